import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { arrangeGrouping } from '../../../src/core/grouping/bridge';
import { groupingFrom } from '../../../src/core/grouping/grouping';
import { arrange } from '../../../src/core/model/arrange';
import { gapInMoney } from '../../../src/core/model/explain';
import { familiesOf, rocLayout } from '../../../src/core/model/layout';
import { countOperations } from '../../../src/core/model/plant';
import { setSharedApart } from '../../../src/core/model/sharedApart';
import { bridgeSteps } from '../../../src/figures/grouping/bridgeSteps';
import { storySteps } from '../../../src/figures/matrix/storySteps';
import { markedScene } from '../../../src/figures/whatif/markedScene';
import { frameOf } from '../../support/frames';
import { anyProductionProblem, productionPlant } from '../../support/production';

const FRAME = frameOf(900, 600, 14);

const weights = { alpha: 1000, beta: 1000, growth: 'quadratic' };
const gearShop = (shared = []) => ({ plant: productionPlant('gear-shop', shared), weights });

test('shared machines tie no blocks together, and are a band in every step of the story', () => {
  const problem = gearShop(['Saw', 'Drill', 'Mill', 'Furnace', 'Paint']);
  const blocks = rocLayout(problem.plant);
  expect(blocks.length).toBeGreaterThan(1);
  const steps = storySteps(arrange(problem, blocks), false).map((step) => step());
  expect(steps.at(-2).sentence).toContain(`finds ${blocks.length} cells`);
  for (const { figure } of steps) {
    expect(figure.legend.map(({ label }) => label)).toContain('Shared by all cells');
    const lastRows = figure.table().rows.map(([label]) => label);
    expect(lastRows).toEqual(expect.arrayContaining(['Saw', 'Mill ×3', 'Furnace']));
  }
});

test('the story and the bridge show every operation once, on any plant and either axis', () => {
  const cells = fc.array(fc.nat(2), { minLength: 7, maxLength: 7 });
  const rowAxes = fc.constantFrom('machines', 'parts');
  const showsAll = fc.property(anyProductionProblem(), cells, rowAxes, (given, cellOf, rowAxis) => {
    const problem = { ...given, plant: { ...given.plant, rowAxis } };
    const { machines, parts } = setSharedApart(problem.plant);
    const layout = arrange(problem, familiesOf(cellOf, range(parts.length)));
    const grouping = groupingFrom({
      machines: cellOf.slice(0, machines.length),
      parts: cellOf.slice(0, parts.length),
    });
    const bridge = bridgeSteps(
      { grouping, madeBy: '' },
      arrangeGrouping(problem, grouping),
      undefined,
      rowAxis,
    );
    for (const { sentence, figure } of [...storySteps(layout, false), ...bridge].map((step) => step())) {
      const { shapes } = figure.draw(FRAME);
      expect(sentence + JSON.stringify(shapes)).not.toMatch(/undefined|NaN|null/);
      expect(shapes.filter(({ key }) => /^\d+:\d+$/.test(key))).toHaveLength(countOperations(problem.plant));
    }
  });
  fc.assert(showsAll, { seed: 1, numRuns: 60 });
});

test('over a budget, only the duplicates are marked, and never a machine that the plant owns', () => {
  const problem = { ...gearShop(), limits: { budget: 0 } };
  const layout = arrange(problem, [range(8), range(8).map((part) => part + 8)]);
  const marked = markedScene(layout, '').rows.filter(({ colour }) => colour === 'bad');
  expect(marked).toHaveLength(layout.duplicateCount);
  for (const { label } of marked) expect(label).toMatch(/ (\(b\)|\+ b)$/);
});

test('a gap in money is rounded up', () => {
  expect(gapInMoney({}, 2_040_001, 2_000_000)).toBe('at most 41,000 above the best possible');
  expect(gapInMoney({ currency: '€' }, 135.8, 135.5)).toBe('at most €0.30 above the best possible');
});
