import { zoomIdentity } from 'd3';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { textsOf } from '../../../src/figures/export/legibility';
import { moveCamera, scaleOf } from '../../../src/figures/kit/camera';
import { compose } from '../../../src/figures/kit/compose';
import { WHOLE_VIEW } from '../../../src/figures/kit/figure';
import { matrixFigure } from '../../../src/figures/matrix/matrixFigure';
import { layoutScene } from '../../../src/figures/matrix/scenes';
import { storySteps } from '../../../src/figures/matrix/storySteps';
import { frameOf } from '../../support/frames';
import { figuresOf, NAMED_PLANTS } from './plantFigures';
import { annealed } from './support';

const best = await annealed(NAMED_PLANTS['long-names'], 3000);

describe.each(['machines', 'parts'])('a crowded layout with %s as rows', (rowAxis) => {
  const figure = matrixFigure({ ...layoutScene(best, 'The layout'), rowAxis });
  const drawn = (camera, zoomsOnClick = true) =>
    figure.draw({ ...frameOf(1300, 900, 14), camera, zoomsOnClick });
  const wordsIn = (drawing) => textsOf(drawing.shapes).map(({ text }) => text);
  const placeOf = (drawing, name) => textsOf(drawing.shapes).find(({ text }) => text === name);
  const whole = drawn(WHOLE_VIEW);

  test('shows all the names of a cell on a click, and the whole on another', () => {
    expect(wordsIn(whole).join()).toMatch(/named: click a cell/);
    for (const cell of best.cells) {
      const opened = drawn(whole.viewAt(placeOf(whole, cell.name)));
      const names = [...cell.copies, ...cell.parts.map((part) => best.problem.plant.parts[part])];
      for (const { label } of names) expect(wordsIn(opened).join(' ')).toContain(label);
      expect(opened.viewAt(placeOf(opened, cell.name))).toBe(WHOLE_VIEW);
    }
  });

  test('keeps the view of a cell while it is panned', () => {
    const view = whole.viewAt(placeOf(whole, best.cells[1].name));
    const before = zoomIdentity.scale(scaleOf(view));
    const { x, y } = moveCamera(view, drawn(view).zoom, before, before.translate(5, 5));
    expect(x[0]).toBeLessThan(view.x[0]);
    expect(x[1] - x[0]).toBeCloseTo(view.x[1] - view.x[0], 1);
    expect(y[1] - y[0]).toBeCloseTo(view.y[1] - view.y[0], 1);
  });

  test('offers no click where a click means something else', () => {
    const drawing = drawn(WHOLE_VIEW, false);
    expect(drawing.viewAt).toBeUndefined();
    expect(wordsIn(drawing).join()).toMatch(/named: zoom in or point/);
  });
});

test('no right-to-left name runs into the number or the name after it', async () => {
  const problem = NAMED_PLANTS['gear-shop'];
  const renamed = (items, word) => items.map((item, index) => ({ ...item, label: `${word} ${index + 1}` }));
  const { machines, parts } = problem.plant;
  const plant = { ...problem.plant, machines: renamed(machines, 'מחרטה'), parts: renamed(parts, 'ترس') };
  const animations = new Set([storySteps(await annealed({ ...problem, plant }, 3000), false)]);
  const figures = Object.values(await figuresOf({ ...problem, plant }, animations));
  const steps = [...animations].flatMap((steps) => steps.slice(0, 40).map((step) => step()));

  const points = range(400).map((at) => ({ x: (at % 20) * 50 + 25, y: Math.floor(at / 20) * 30 + 15 }));
  const texts = [
    ...steps.flatMap(({ sentence, figure }) => [sentence, figure.title]),
    ...figures.flatMap((figure) => {
      const { shapes, probe } = compose(figure, frameOf(1000, 600, 14), { title: true });
      return [
        ...shapes.flatMap(({ text, tip }) => [text, tip]),
        ...points.map((point) => probe?.(point)?.tip),
        ...figure.table().rows.flat(),
      ];
    }),
  ].filter((text) => /מחרטה|ترس/.test(text));
  expect(texts.length).toBeGreaterThan(1000);
  const runsOn = /(מחרטה|ترس) \d+[^\p{L}\d\u200e\n]+(\d|מחרטה|ترس)/u;
  expect(new Set(texts.filter((text) => runsOn.test(text)).map((text) => text.replace(/\d+/g, '0')))).toEqual(
    new Set(),
  );
});
