import { expect, test } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { finish } from '../../../src/core/methods/runToEnd';
import { createRandom } from '../../../src/core/random';
import { simulateSide } from '../../../src/core/simulation/compare';
import { compile } from '../../../src/core/simulation/compile';
import { networkOf } from '../../../src/core/simulation/network';
import { Run } from '../../../src/core/simulation/run';
import { UnitGamma } from '../../../src/core/simulation/variates';
import { cellsOf, experimentOn } from '../../support/simulation';

const HOURS = 2400;
const machine = (owned = 1) => ({ hours: HOURS, owned });
const outcomeOf = (cells, dials, side = 'shop', events = 2e5) =>
  finish(simulateSide(experimentOn(cells, dials, events), side));
const measure = (...input) => outcomeOf(...input).measures;

function expectToCover({ mean, halfWidth }, exact, widest = 0.06) {
  expect(Math.abs(mean - exact)).toBeLessThanOrEqual(1.5 * halfWidth + 1e-9);
  expect(halfWidth).toBeLessThanOrEqual(widest * exact);
}

/** The mean wait in M/M/c, by Erlang's formula. */
function erlangWait(copies, rate, service) {
  const offered = rate * service;
  const blocking = range(copies).reduce((before, k) => (offered * before) / (k + 1 + offered * before), 1);
  const delayed = blocking / (1 - (offered / copies) * (1 - blocking));
  return (delayed * service) / (copies - offered);
}

test('three machines with one queue wait as Erlang says, and with a queue each three times as long', () => {
  expect(erlangWait(3, 8.625, 1 / 3)).toBeCloseTo(2.459, 3);
  const part = { demand: 2.875 * HOURS, steps: [[0, 20]] };
  const cells = cellsOf([machine(3)], [part, part, part], [[0], [1], [2]]);
  const [pooled, apart] = ['shop', 'cells'].map((side) => measure(cells, { variability: 1 }, side, 4e5));
  expectToCover(pooled.split.waiting, 2.459, 0.2);
  expectToCover(apart.split.waiting, 7.667, 0.2);
  expectToCover(pooled.stations[0].utilisation, 23 / 24, 0.01);
}, 30_000);

test.each([0, 0.5, 2])('M/G/1 with variability %s waits as Pollaczek and Khinchine say', (variability) => {
  // A batch takes 10 + 4 × 5 minutes, and 1.4 come an hour.
  const cells = cellsOf([machine()], [{ demand: 5.6 * HOURS, batch: 4, steps: [[0, 5, 10]] }]);
  const { split, throughput } = measure(cells, { variability }, 'shop', 3e5 * (1 + variability ** 2));
  expectToCover(split.waiting, (1.4 * 0.25 * (1 + variability ** 2)) / (2 * 0.3));
  expectToCover(split.setup, 1 / 6);
  expectToCover(split.work, 1 / 3);
  expectToCover(throughput, 5.6);
});

test('a Jackson network with a revisit has its product-form lead time, and keeps Little’s law', () => {
  const first = {
    demand: HOURS,
    steps: [
      [0, 15],
      [1, 40],
      [0, 15],
    ],
  };
  const second = {
    demand: HOURS,
    steps: [
      [1, 40],
      [0, 15],
    ],
  };
  const { leadTime, wip, throughput, split } = measure(cellsOf([machine(), machine(2)], [first, second]), {
    variability: 1,
  });
  const [atA, atB] = [erlangWait(1, 3, 1 / 4) + 1 / 4, erlangWait(2, 2, 2 / 3) + 2 / 3];
  expectToCover(leadTime, (3 * atA + 2 * atB) / 2);
  expectToCover(wip, 3 * atA + 2 * atB);
  expect((throughput.mean * leadTime.mean) / wip.mean).toBeCloseTo(1, 2);
  expect(throughput.mean * leadTime.mean).not.toBe(wip.mean);
  expect(sum(Object.values(split).map(({ mean }) => mean))).toBeCloseTo(leadTime.mean, 9);
});

test('lead time is averaged over units, and a machine with fewer hours is slower in proportion', () => {
  const parts = [
    { demand: 900, batch: 9, steps: [[0, 20]] },
    { demand: 100, steps: [[1, 30]] },
  ];
  const { leadTime } = measure(cellsOf([machine(30), { hours: HOURS / 2, owned: 30 }], parts), {
    variability: 0,
  });
  expectToCover(leadTime, 0.9 * 3 + 0.1 * 1, 0.01);
});

test('a move takes distance over speed, and nothing waits at a machine with no hours', () => {
  const cells = cellsOf(
    [machine(), {}],
    [
      {
        demand: HOURS,
        steps: [
          [0, 6],
          [1, 600],
        ],
      },
    ],
  );
  const { split, stations } = measure(cells, { speed: 2 });
  expect(split.moves.mean).toBeCloseTo(5 / 2 / 60, 9);
  expect(stations[1].waiting).toBe(0);
  expect(measure(cells, {}).split.moves.mean).toBe(0);
});

test('a setup is shorter after the same family: by chance on one machine, and by choice among free ones', () => {
  const part = { demand: HOURS / 100, steps: [[0, 1, 60]] };
  const setupOn = (owned, side) =>
    measure(cellsOf([machine(owned)], [part, part], [[0], [1]]), { familySetup: 0.2 }, side).split.setup.mean;
  expect(setupOn(1, 'shop')).toBeCloseTo(0.6, 1.7);
  expect(setupOn(1, 'cells')).toBeCloseTo(0.2, 2);
  expect(setupOn(4, 'shop')).toBeCloseTo(0.2, 2);
});

test('a station loaded to 100% gets no mean, and shorter setups can save it', () => {
  const cells = cellsOf([machine()], [{ demand: HOURS, steps: [[0, 30, 30]] }]);
  expect(outcomeOf(cells, {})).toEqual({ status: 'overloaded', loads: [1], events: 0 });
  expectToCover(measure(cells, { familySetup: 0.5 }).stations[0].utilisation, 0.75);
  expect(outcomeOf(cells, { demandFactor: 0.9999 }).status).toBe('too long');
});

test('one seed gives one result, however the run is sliced', () => {
  const network = compile(
    networkOf(experimentOn(cellsOf([machine(2)], [{ demand: HOURS, steps: [[0, 90]] }])), 'shop'),
  );
  const totalsOf = (seed, slice) => {
    const run = new Run(network, seed);
    while (!run.advance(500, slice));
    return run.totals();
  };
  expect(totalsOf(3, 7)).toEqual(totalsOf(3, Infinity));
  expect(totalsOf(4, 7)).not.toEqual(totalsOf(3, 7));
});

test.each([0.1, 1, 3])('gamma variates have mean 1 and a coefficient of variation of %s', (variability) => {
  const gamma = new UnitGamma(variability, createRandom(1));
  const values = range(200_000).map(() => gamma.next());
  expect(sum(values) / values.length).toBeCloseTo(1, 1.4);
  expect(Math.sqrt(sum(values.map((value) => (value - 1) ** 2)) / values.length) / variability).toBeCloseTo(
    1,
    1.3,
  );
});

test('about 19 in 20 intervals hold the true mean', () => {
  const cells = cellsOf([machine()], [{ demand: HOURS, steps: [[0, 30]] }]);
  const holding = range(100).filter((seed) => {
    const { mean, halfWidth } = measure(cells, { variability: 1, seed }, 'shop', 30_000).leadTime;
    return Math.abs(mean - 1) <= halfWidth;
  });
  expect(holding.length).toBeGreaterThanOrEqual(90);
});
