import { readdirSync, readFileSync } from 'node:fs';
import { textsOf } from '../../src/figures/export/legibility';
import { attributesOf } from '../../src/figures/kit/attributes';
import { overprintingIn, SETTINGS } from '../support/overprinting';
import { GALLERY } from '../unit/figures/gallery';
import { figuresOf, NAMED_PLANTS } from '../unit/figures/plantFigures';
import { expect, openApp, test } from './app';

/** Read from the source, so that a new kind of figure cannot go unchecked. */
function kindsOfFigure() {
  const folder = new URL('../../src/figures/', import.meta.url);
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [
      ...readFileSync(new URL(file, folder), 'utf8').matchAll(
        /kind: '(.+)',\s+title\b|(?:sideBySide|layoutPair)\(\s*'(.+?)'/g,
      ),
    ])
    .map(([, own, paired]) => own ?? paired);
}

const lookOf = ({ text, size, bold }) => `${size.toFixed(2)} ${!!bold} ${text}`;

/** The widths of these texts as the browser sets them in the app's own figure, by their look. */
async function measure(page, texts) {
  const distinct = [...new Map(texts.map((shape) => [lookOf(shape), shape]))];
  const widths = await page.locator('[data-figure] svg[role=img]').evaluate(
    async (svg, json) => {
      await Promise.all([400, 600].map((weight) => document.fonts.load(`${weight} 1em Inter`)));
      const nodes = JSON.parse(json).map(([text, size, weight]) => {
        const node = document.createElementNS(svg.namespaceURI, 'text');
        node.setAttribute('font-size', size);
        node.setAttribute('font-weight', weight ?? '400');
        node.textContent = text;
        return svg.appendChild(node);
      });
      const measured = nodes.map((node) => node.getBBox().width);
      nodes.forEach((node) => node.remove());
      return JSON.stringify(measured);
    },
    JSON.stringify(distinct.map(([, shape]) => [shape.text, shape.size, attributesOf(shape)['font-weight']])),
  );
  return new Map(JSON.parse(widths).map((width, index) => [distinct[index][0], width]));
}

test('no text of any figure overlaps another, is cut off or is shortened, on a screen or on paper', async ({
  page,
}) => {
  test.slow();
  const figures = [];
  for (const [name, create] of Object.entries(GALLERY)) figures.push([name, await create()]);
  for (const [plant, problem] of Object.entries(NAMED_PLANTS))
    for (const [name, figure] of Object.entries(await figuresOf(problem)))
      figures.push([`${name} of ${plant}`, figure]);
  const drawn = new Set(figures.map(([, { kind }]) => kind));
  expect(
    kindsOfFigure().filter((kind) => !drawn.has(kind)),
    'kinds missing from the gallery',
  ).toEqual([]);
  const drawings = figures.flatMap(([name, figure]) =>
    Object.entries(SETTINGS).map(([setting, draw]) => ({ name: `${name}, ${setting}`, ...draw(figure) })),
  );

  await openApp(page);
  const widths = await measure(
    page,
    drawings.flatMap(({ shapes }) => textsOf(shapes)),
  );
  const widthOf = (shape) => widths.get(lookOf(shape));
  const faults = drawings.flatMap((drawing) =>
    overprintingIn(drawing, widthOf).map((fault) => `${drawing.name}: ${fault}`),
  );
  expect(faults).toEqual([]);

  const label = (x, text = 'Lathe', angle = 0) => ({ type: 'text', x, y: 80, text, size: 20, angle });
  const spoilt = [label(10), label(50), label(150, 'La…e', -90), label(280)];
  const spoiltWidths = await measure(page, spoilt);
  const crop = { x: 0, y: 0, width: 300, height: 100 };
  expect(overprintingIn({ shapes: spoilt, crop }, (shape) => spoiltWidths.get(lookOf(shape)))).toEqual([
    '“Lathe” overlaps “Lathe”',
    '“La…e” is shortened',
    '“Lathe” is cut off',
  ]);
});
