import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bestLine } from '../../../src/core/flow/bestLine';
import { fromToChart } from '../../../src/core/flow/fromTo';
import { shopFloorFigure } from '../../../src/figures/floor/shopFloorFigure';
import { fromToFigure } from '../../../src/figures/flow/fromToFigure';
import { hollierSteps } from '../../../src/figures/flow/hollierSteps';
import { shapeBox } from '../../../src/figures/kit/bounds';
import { WHOLE_VIEW } from '../../../src/figures/kit/figure';
import { probeAt } from '../../../src/figures/kit/probe';
import { THEMES } from '../../../src/figures/kit/theme';
import { withoutAnswer } from '../../../src/figures/matrix/withoutAnswer';
import { referenceCells, TEXTBOOK_CHART } from '../../support/flow';
import { productionPlant } from '../../support/production';
import { sheetFor, textsIn } from '../figures/support';

const SCREEN = {
  x: 0,
  y: 0,
  width: 1000,
  height: 520,
  fontSize: 14,
  theme: THEMES.light,
  camera: WHOLE_VIEW,
};
const GEAR_SHOP = fromToChart(productionPlant('gear-shop'), 'demand');
const longNames = JSON.parse(readFileSync('tests/fixtures/shops/long-names.json', 'utf8')).plant.machines.map(
  ({ label }) => label,
);
const CHARTS = {
  'a textbook': TEXTBOOK_CHART,
  'the gear shop': GEAR_SHOP,
  'long names': { ...GEAR_SHOP, machines: longNames.slice(0, GEAR_SHOP.machines.length) },
  '25 machines': fromToChart(productionPlant('hundred-twenty'), 'batches'),
};

function expectClean(figure, preset) {
  const sheet = sheetFor(figure, preset, preset === 'slide' ? 'light' : 'greyscale');
  expect(sheet.flaws.overlapping, figure.title).toBe(0);
  expect(JSON.stringify(sheet.shapes)).not.toMatch(/NaN|null|…/);
  expect(new Set(sheet.shapes.map(({ type, key }) => `${type} ${key}`)).size).toBe(sheet.shapes.length);
  return sheet;
}

describe.each(Object.entries(CHARTS))('the figures of %s', (_, chart) => {
  const best = bestLine(chart);
  const steps = ['hollier1', 'hollier2'].flatMap((method) =>
    hollierSteps(chart, method, best, 'it').filter((_, step, all) => step === 2 || step === all.length - 1),
  );
  const figures = [fromToFigure(chart, 'The chart'), ...steps.map((step) => step().figure)];

  test.each(['slide', 'column', 'page'])('fit a %s with no text cut or overprinted', (preset) => {
    for (const figure of figures) expectClean(figure, preset);
  });

  test('show every name on a laptop', () => {
    for (const figure of figures) {
      const texts = figure
        .draw(SCREEN)
        .shapes.flatMap(({ text }) => text ?? [])
        .join(' ');
      expect(
        chart.machines.filter((name) => !texts.includes(name)),
        figure.title,
      ).toEqual([]);
    }
  });
});

test.each(['slide', 'column', 'page'])('the floors of real plants fit a %s', (preset) => {
  for (const name of ['gear-shop', 'hundred-twenty'])
    expectClean(shopFloorFigure(referenceCells(name)), preset);
});

test('with the answer hidden, the floor gives no cell away and a chart keeps the names of its machines', () => {
  const cells = referenceCells('gear-shop');
  expect(withoutAnswer(shopFloorFigure(cells), cells).kind).toBe('matrix');
  const texts = textsIn(sheetFor(withoutAnswer(fromToFigure(TEXTBOOK_CHART, 'The chart'), cells)));
  expect(texts.filter((text) => /\d/.test(text))).toEqual([...'12341234']);
});

test('the chart has its sums, in the figure and in its table', () => {
  const figure = fromToFigure(TEXTBOOK_CHART, 'The chart');
  expect(figure.table().rows.slice(2)).toEqual([
    ['3', '10', '40', '', '', '50', '+50'],
    ['4', '10', '', '', '', '10', '−30'],
    ['To', '50', '45', '0', '40', '', ''],
  ]);
  expect(textsIn(sheetFor(figure))).toEqual(expect.arrayContaining(['+50', '−30', '135']));
});

test('pointing at an entry lists its parts', () => {
  const drawing = fromToFigure(GEAR_SHOP, 'The chart').draw(SCREEN);
  const { tip, target } = probeAt(
    drawing,
    drawing.shapes.find(({ key, type }) => type === 'text' && key === 'entry 3 2'),
  );
  expect(tip).toBe('Drill → Mill: 3,500\nBearing block: 2,600\nGearbox case: 900');
  expect(target.parts).toHaveLength(2);
});

test('arrows are as wide as their amounts, with backtracking below the line and bypassing above', () => {
  const { shapes, locate } = hollierSteps(TEXTBOOK_CHART, 'hollier1', bestLine(TEXTBOOK_CHART), 'it')
    .at(-1)()
    .figure.draw(SCREEN);
  const arrow = (name) => shapes.find(({ key }) => key === `line 0 ${name}`);
  const row = locate({ line: 0, machine: 0 });
  expect(arrow('inSequence 2 1').strokeWidth / arrow('backtracking 3 0').strokeWidth).toBeCloseTo(40 / 10);
  expect(shapeBox(arrow('backtracking 3 0')).y).toBeCloseTo(row.y + row.height, 1);
  const bypass = shapeBox(arrow('bypassing 2 0'));
  expect(bypass.y + bypass.height).toBeCloseTo(row.y, 1);
});
