import { expect, test, vi } from 'vitest';
import { simulate } from '../../../src/cli/simulate';
import { sum } from '../../../src/core/arrays';
import { finish, runToEnd } from '../../../src/core/methods/runToEnd';
import { arrange, layoutOf } from '../../../src/core/model/arrange';
import { oneShopLayout } from '../../../src/core/model/cost';
import { measuresFor } from '../../../src/core/plans/describePlan';
import { floorsToMeasure, measureFlow } from '../../../src/core/plans/planFlow';
import { compare } from '../../../src/core/simulation/compare';
import { DEFAULT_DIALS } from '../../../src/core/simulation/dials';
import { traceCurve } from '../../../src/core/simulation/curves';
import {
  explainComparison,
  formatEstimate,
  formatTime,
  formatTimeEstimate,
} from '../../../src/core/simulation/describe';
import { missingData, noticesOf } from '../../../src/core/simulation/missingData';
import { record, visitsDuring } from '../../../src/core/simulation/recording';
import { productionPath } from '../../support/production';
import {
  cellsOf,
  experimentOn,
  GEAR_SHOP_CELLS,
  gearShopRun,
  SIMULATION_REFERENCE,
} from '../../support/simulation';

const plain = (text) => text.replaceAll('\u00a0', ' ');
const explained = (experiment, comparison = finish(compare(experiment))) =>
  plain(explainComparison(experiment, comparison));
const HOURS = { hours: 2000 };

test.each(SIMULATION_REFERENCE)(
  'the gear shop agrees with a separate simulation at $dials',
  ({ dials, oneShop, cells }) => {
    const { comparison } = gearShopRun(dials);
    for (const [{ measures }, known] of [
      [comparison.shop, oneShop],
      [comparison.cells, cells],
    ]) {
      const { mean, halfWidth } = measures.leadTime;
      expect(Math.abs(mean - known.leadTime)).toBeLessThanOrEqual(1.5 * (halfWidth + known.halfWidth));
      expect(halfWidth).toBeLessThanOrEqual(0.06 * mean);
      expect(measures.wip.mean / known.wip).toBeCloseTo(1, 1);
      expect(sum(measures.stations.map(({ waiting }) => waiting)) / measures.split.waiting.mean).toBeCloseTo(
        1,
        2,
      );
    }
  },
  20_000,
);

test('the sentence says who wins and why, with the numbers that were measured', () => {
  const [start, , smaller] = SIMULATION_REFERENCE.map(({ dials }) => gearShopRun(dials));
  const gap = ({ comparison: { shop, cells } }, part) =>
    Math.abs(cells.measures.split[part].mean.toFixed(1) - shop.measures.split[part].mean.toFixed(1)).toFixed(
      1,
    );
  const lost = explained(start.experiment, start.comparison);
  expect(lost).toMatch(/^Cells lose: 5\d\.\d h against 33\.\d h in one shop\./);
  expect(lost).toContain(`Waiting takes ${gap(start, 'waiting')} h more`);
  expect(lost).toContain('each cell has its own queue');
  const won = explained(smaller.experiment, smaller.comparison);
  expect(won).toMatch(/^Cells win: 2[12]\.\d h against 30\.\d h/);
  expect(won).toContain(`Work on a smaller batch takes ${gap(smaller, 'work')} h less`);
}, 20_000);

test('a tie is no win, and lost spares are not blamed on divided queues', () => {
  const part = { demand: 2000, steps: [[0, 30]] };
  expect(explained(experimentOn(cellsOf([HOURS], [part])))).toContain('neither clearly wins');
  expect(explained(experimentOn(cellsOf([{ ...HOURS, owned: 3 }], [part])))).toMatch(
    /at A, where the cells have 1 and one shop has 3\.$/,
  );
});

test('an overloaded station is named, and runs that would be too long say what would help', () => {
  const cells = cellsOf([HOURS], [{ demand: 2000, steps: [[0, 0, 30]] }]);
  expect(explained(experimentOn(cells, { batchFactor: 0.4 }))).toMatch(
    /^In the cells, A in Cell 1 \(125%\) is overloaded.* One shop takes 0\.(79|8[0-3])\d h\.$/,
  );
  expect(explained(experimentOn(cells, { demandFactor: 1.999 }))).toContain(
    'A in Cell 1 is loaded to 99.95%',
  );
  const mixed = cellsOf(
    [HOURS, HOURS],
    [
      { demand: 1e8, steps: [[0, 1e-4]] },
      { demand: 1e6, batch: 1e5, steps: [[1, 0.05]] },
    ],
  );
  expect(explained(experimentOn(mixed))).toContain(
    'one batch of 2 is made. Use larger batches, above all for 1',
  );
});

test('a half-width never reads as none unless it is', () => {
  expect(plain(formatEstimate({ mean: 33.66, halfWidth: 0.01 }))).toBe('33.7 ± 0.1');
  expect(plain(formatEstimate({ mean: 0.25, halfWidth: 0 }))).toBe('0.250 ± 0.000');
});

test('what is missing is named, and so is what is left out', () => {
  const plantOf = (machine, ...parts) => cellsOf([machine, {}], parts).problem.plant;
  const whole = { demand: 5, steps: [[0, 1]] };
  expect(missingData(plantOf(HOURS, whole))).toEqual([]);
  expect(missingData(plantOf({}, { steps: [[0]] }))).toEqual(['times', 'demand', 'hours']);
  expect(missingData(plantOf(HOURS, { ...whole, unordered: true }))).toEqual(['routes']);
  const plant = plantOf(HOURS, whole, { ...whole, unordered: true }, { steps: [[1]] });
  expect(noticesOf({ plant, dials: { batchFactor: 0.5 } })).toEqual([
    'No route is known for part 2, so that work is left out.',
    'No time is known for part 3, so those steps take none.',
    'No demand is known for part 3, so it counts as 1.',
    'No hours are known for machine B, so nothing waits there.',
    'The batch factor makes a batch less than one unit for parts 1 and 3.',
  ]);
});

test('a curve passes through the results beside it, and stops where a station is overloaded', async () => {
  const experiment = experimentOn(cellsOf([HOURS], [{ demand: 2000, batch: 10, steps: [[0, 6, 100]] }]));
  const { points, xs } = await runToEnd(traceCurve(experiment, 'batch'));
  expect(points.map(({ x }) => x)).toEqual(xs);
  expect(points.find(({ x }) => x === 1).cells).toEqual(finish(compare(experiment)).cells);
  expect(points.filter(({ shop }) => shop.status === 'overloaded').map(({ x }) => x)).toEqual([0.125, 0.18]);
}, 20_000);

test('a recording gives both floors the same orders, and never two batches one machine', () => {
  const experiment = experimentOn(GEAR_SHOP_CELLS, { speed: 20 });
  const { visits, steps, hoursPerStep } = finish(record(experiment));
  const orders = (side) =>
    visitsDuring(visits[side], 0, steps * hoursPerStep)
      .filter(({ fromStation, leaves }) => fromStation < 0 && leaves > 0)
      .map(({ part, leaves }) => [part, leaves]);
  expect(orders('shop').length).toBeGreaterThan(50);
  expect(orders('cells')).toEqual(orders('shop'));
  for (const side of ['shop', 'cells'])
    for (let hour = 0; hour < steps * hoursPerStep; hour += 7) {
      const now = visitsDuring(visits[side], hour, hour);
      const served = now.filter(({ starts }) => starts <= hour);
      expect(new Set(served.map(({ station, copy }) => `${station} ${copy}`)).size).toBe(served.length);
      for (const { station } of now.filter(({ arrives, starts }) => arrives <= hour && starts > hour))
        expect(served.filter((visit) => visit.station === station)).toHaveLength(
          experiment.floors[side].stations[station].copies,
        );
    }
});

async function command(...words) {
  const [out, error] = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  await simulate(words);
  const result = {
    stdout: out.mock.calls.join('\n'),
    stderr: error.mock.calls.join('\n'),
    status: process.exitCode ?? 0,
  };
  vi.restoreAllMocks();
  process.exitCode = undefined;
  return result;
}

test('the command prints JSON with no mean for an overloaded side, and refuses a plant without hours', async () => {
  const [routing, machines] = ['gear-shop.csv', 'gear-shop.machines.csv'].map(productionPath);
  const flags = '--alpha 1000 --beta 1000 --shared Furnace --shared Paint --batch-factor 0.2 --json'.split(
    ' ',
  );
  const { stdout, stderr, status } = await command(routing, '--machines', machines, ...flags);
  const { oneShop, cells, families } = JSON.parse(stdout);
  expect([status, families.length]).toEqual([0, 4]);
  expect(Math.abs(oneShop.leadTime - 33.66)).toBeLessThan(1.5 * (oneShop.halfWidth + 0.14));
  expect(((oneShop.throughput / 1800) * oneShop.leadTime) / oneShop.wip).toBeCloseTo(1, 2);
  expect(cells).toMatchObject({
    status: 'overloaded',
    leadTime: null,
    halfWidth: null,
    wip: null,
    throughput: null,
  });
  expect(stderr).toContain(`${cells.overloaded[0]} (`);
  expect(await command(routing)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('needs the hours that a machine works. (See --machines.)'),
  });
}, 20_000);

test('a lead time of a few minutes is given in minutes, and so are the times beside it', () => {
  const texts = [
    formatTimeEstimate({ mean: 0.142, halfWidth: 0.001 }),
    formatTime(0.01, 0.142),
    formatTime(0.01, 33.4),
  ];
  expect(texts.map((text) => text.replaceAll('\u00a0', ' '))).toEqual([
    '8.52 ± 0.06 min',
    '0.60 min',
    '0.0 h',
  ]);
});

test('a plan gets the travel and lead time that Flow shows, and only those that it has the data for', () => {
  const part = {
    demand: 2000,
    steps: [
      [0, 30],
      [1, 6],
    ],
  };
  const titlesOf = (arrangement, flow) => measuresFor({ arrangement, flow }).map(({ title }) => title);
  const flowOf = (cells, dials) =>
    finish(
      measureFlow({
        problem: cells.problem,
        layout: [[0]],
        side: 'cells',
        floorOptions: {},
        dials: { ...DEFAULT_DIALS, ...dials },
      }),
    );
  const [timed, bare] = [cellsOf([HOURS, HOURS], [part]), cellsOf([{}, {}], [part])];
  expect(flowOf(timed, { demandFactor: 2 })).toEqual({ travel: 2 * 2000 * 5, leadTime: 'overloaded' });
  expect(flowOf(bare)).toEqual({ travel: 2000 * 5 });
  expect(titlesOf(timed, {})).toEqual(['Size', 'Lead time', 'Travel']);
  expect(titlesOf(bare, {})).toEqual(['Size', 'Travel']);
  expect(titlesOf(bare)).toEqual(['Size']);
});

test('a plan that keeps one shop shares setups within the families of a plan with cells, not among all parts', () => {
  const { problem } = GEAR_SHOP_CELLS;
  const whole = oneShopLayout(problem.plant);
  const halves = [whole[0].slice(0, 7), whole[0].slice(7)];
  const plans = [arrange(problem, whole), arrange(problem, halves), GEAR_SHOP_CELLS];
  const floorsFor = (chosen, familySetup) =>
    floorsToMeasure(plans, plans[chosen], { ...DEFAULT_DIALS, familySetup });
  const inShop = (plan) => ({ layout: layoutOf(plan), side: 'shop' });

  const { oneShop, ofPlans } = floorsFor(2, 0.25);
  expect(oneShop).toEqual(inShop(plans[2]));
  expect(ofPlans).toEqual([oneShop, ...plans.slice(1).map((plan) => ({ ...inShop(plan), side: 'cells' }))]);
  expect(floorsFor(0, 0.25).ofPlans[0]).toEqual(inShop(plans[1]));
  // Without shared setups one run serves whichever plan is chosen.
  expect(floorsFor(2, 1).oneShop).toEqual(floorsFor(0, 1).oneShop);
});
