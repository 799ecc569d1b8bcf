import { describe, expect, test } from 'vitest';
import { searchEfficacy } from '../../../src/core/grouping/bestEfficacy';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { createRandom } from '../../../src/core/random';
import { rocTrace } from '../../../src/core/roc/rankOrder';
import { drawAxes } from '../../../src/figures/charts/axes';
import { warningsOn } from '../../../src/figures/export/legibility';
import { POINTS_PER_MM, PRESETS } from '../../../src/figures/export/presets';
import { sheetOf } from '../../../src/figures/export/sheet';
import { shopFloorFigure } from '../../../src/figures/floor/shopFloorFigure';
import { shapeBox } from '../../../src/figures/kit/bounds';
import { wrap } from '../../../src/figures/kit/text';
import { matrixFigure } from '../../../src/figures/matrix/matrixFigure';
import { passSteps } from '../../../src/figures/matrix/rocSteps';
import { layoutScene } from '../../../src/figures/matrix/scenes';
import { frameOf } from '../../support/frames';
import { problemOf, workedPlant } from '../../support/plants';
import { annealed, NINE_PARTS, optionsFor, sheetFor, textsIn } from './support';

function numbered(machines, parts, groups) {
  const plant = randomPlant({ machines, parts, groups, noise: 0.08, seed: 1 });
  return { ...plant, parts: plant.parts.map((part, index) => ({ ...part, label: String(index + 1) })) };
}

const lengthened = (items, words) => items.map((item) => ({ ...item, label: `${words} ${item.label}` }));
const nine = workedPlant('nine-parts');
const PLANTS = {
  '3 × 3': workedPlant('one-split'),
  '14 × 14': workedPlant('fourteen-parts'),
  '16 × 43': numbered(16, 43, 6),
  '40 × 100': numbered(40, 100, 10),
  'long labels': {
    machines: lengthened(nine.machines, 'Fünfachsiges Bearbeitungszentrum with pallet changer, bay'),
    parts: lengthened(nine.parts, 'Gearbox housing, left-hand, cast iron, revision'),
  },
};

const layoutFigure = (arrangement) => matrixFigure(layoutScene(arrangement, 'The layout'));

describe.each(Object.entries(PLANTS))('a plant of %s', async (_, plant) => {
  const best = await annealed(problemOf(plant));
  const [first] = searchEfficacy(plant, createRandom(1));
  const passes = passSteps(plant, rocTrace(plant));
  const figures = [
    ...[passes[0], passes.at(-1), passes.at(-2)].map((step) => step().figure),
    layoutFigure(best),
    shopFloorFigure(best),
    shopFloorFigure({ plant, grouping: first.grouping }),
  ];

  test('keeps to the slide when zoomed', () => {
    const camera = { x: [0.4, 0.6], y: [0.4, 0.6] };
    const { crop } = sheetOf(layoutFigure(best), { ...optionsFor('slide'), camera });
    expect(crop.width / POINTS_PER_MM).toBeLessThan(PRESETS.slide.width + 0.3);
  });

  test.each(['slide', 'column', 'page'])('fits a %s with nothing clipped or overlapping', (preset) => {
    const { width, height, tallest = height } = PRESETS[preset];
    for (const figure of figures) {
      const { crop, shapes, flaws } = sheetFor(figure, preset, preset === 'slide' ? 'light' : 'greyscale');
      expect(flaws.overlapping, figure.title).toBe(0);
      expect(crop.width / POINTS_PER_MM, figure.title).toBeLessThan(width + 0.3);
      expect(crop.height / POINTS_PER_MM, figure.title).toBeLessThan(tallest + 0.3);
      const outside = shapes
        .map(shapeBox)
        .filter(
          (box) =>
            box &&
            !(
              box.x >= crop.x &&
              box.y >= crop.y &&
              box.x + box.width <= crop.x + crop.width &&
              box.y + box.height <= crop.y + crop.height
            ),
        );
      expect(outside).toEqual([]);
      expect(new Set(shapes.map(({ type, key }) => `${type} ${key}`)).size).toBe(shapes.length);
    }
  });
});

test('a 16 × 43 layout keeps every label and cell name in one journal column, at 6 pt or more', async () => {
  const best = await annealed(problemOf(PLANTS['16 × 43']));
  const sheet = sheetFor(layoutFigure(best), 'column', 'greyscale');
  expect(warningsOn(sheet.flaws, 6)).toEqual([]);
  const names = best.cells.flatMap(({ name, copies }) => [name, ...copies.map(({ label }) => label)]);
  expect(textsIn(sheet)).toEqual(
    expect.arrayContaining([...names, ...PLANTS['16 × 43'].parts.map(({ label }) => label)]),
  );
});

test('what does not fit is reported', async () => {
  const warningsFor = async (name) =>
    warningsOn(sheetFor(layoutFigure(await annealed(problemOf(PLANTS[name]))), 'column').flaws, 6).join(' ');
  expect(await warningsFor('40 × 100')).toContain('every column’s label');
  const small = sheetOf(layoutFigure(NINE_PARTS), {
    ...optionsFor(),
    size: { ...PRESETS.slide, fontSize: 8 },
  });
  expect(warningsOn(small.flaws, 12)).toEqual([
    'The smallest text is 7.2 pt, and below 12 pt it will be hard to read.',
  ]);
});

test('a matrix that names only some of its parts says so', async () => {
  const best = await annealed(problemOf(PLANTS['40 × 100']));
  const texts = textsIn(sheetFor(layoutFigure(best), 'column'));
  const every = Number(texts.join('\n').match(/^Parts \(1 in (\d+) named\)$/m)[1]);
  const { shapes } = sheetFor(layoutFigure(best), 'column');
  const named = shapes.filter(({ type, key }) => type === 'text' && /^part \d+$/.test(key));
  expect(named).toHaveLength(Math.ceil(100 / every));
});

test('long names are wrapped where there is room, and otherwise listed by their keys', async () => {
  const plant = PLANTS['long labels'];
  const figure = layoutFigure(await annealed(problemOf(plant)));
  const [wide, narrow] = [figure.draw(frameOf(1500, 800, 14)), sheetFor(figure, 'column')].map(textsIn);
  for (const { label } of [...plant.machines, ...plant.parts])
    for (const texts of [wide, narrow]) expect(texts.join(' ')).toContain(label);
  expect(wide).not.toContain('M1');
  expect(narrow).toContain('M6 (b)');
  expect(narrow.join(' ')).toContain(`M6 ${plant.machines[5].label}`);
});

test('a word that is wider than its line breaks at a hyphen, or else anywhere, and loses nothing', () => {
  expect(wrap('Mazak QT-250MSY', 55, 10)).toEqual(['Mazak QT-', '250MSY']);
  expect(wrap('Bearbeitungszentrum', 30, 10).join('')).toBe('Bearbeitungszentrum');
  expect(wrap('数控车床一号', 30, 10)).toEqual(['数控车', '床一号']);
});

test('an axis that runs into millions is written short, unless that would hide the differences', () => {
  const ticksFor = (domain) =>
    textsIn(drawAxes(frameOf(600, 300, 14), { title: '', domain: [0, 1], ticks: [] }, { title: '', domain }));
  expect(ticksFor([0, 2_000_000])).toEqual(expect.arrayContaining(['500k', '1.5M']));
  expect(ticksFor([4_330_400, 4_330_480])).toContain('4,330,420');
});

test('texts that run into each other are counted', () => {
  const text = (key, x) => ({ type: 'text', key, x, y: 50, text: 'Lathe', size: 20, fill: '#000' });
  const figure = { title: '', draw: () => ({ shapes: [text('a', 50), text('b', 70), text('c', 300)] }) };
  expect(sheetFor(figure).flaws.overlapping).toBe(2);
});

test('a small figure is cropped to what it shows', () => {
  const sheet = sheetFor(layoutFigure(NINE_PARTS), 'slide');
  const left = Math.min(...sheet.shapes.map((shape) => shapeBox(shape).x));
  expect(sheet.crop.width / POINTS_PER_MM).toBeLessThan(PRESETS.slide.width / 2);
  expect(left - sheet.crop.x).toBeLessThan(PRESETS.slide.fontSize / 2);
});
