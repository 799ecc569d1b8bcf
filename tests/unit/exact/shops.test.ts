import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { plainExact, searchLayouts } from '../../../src/core/methods/exact/exact';
import { EquippedCells } from '../../../src/core/methods/machineSearch/equippedCells';
import { MachineSearch } from '../../../src/core/methods/machineSearch/machineSearch';
import { finish, runToEnd } from '../../../src/core/methods/runToEnd';
import { packBlock } from '../../../src/core/model/block';
import { costLayout } from '../../../src/core/model/cost';
import { familiesOf } from '../../../src/core/model/layout';
import { packLimits } from '../../../src/core/model/limits';
import { createRandom } from '../../../src/core/random';
import { readDocumentJson } from '../../../src/io/document/json';
import { bruteForceOptimum } from '../../support/bruteForce';
import { resultOf } from '../../support/methods';
import { sometimes } from '../../support/plants';
import { runs } from '../../support/runs';
import { anyTangledProblem, expectProof, fitting, reportsOf, search } from './problems';

function shop(name) {
  const text = readFileSync(new URL(`../../fixtures/shops/${name}.json`, import.meta.url), 'utf8');
  const { plant, weights, limits } = readDocumentJson(text).document;
  return { plant, weights, limits };
}

/** Prices of tens and hundreds of thousands, weights to match, and limits that bind. */
const anyRealProblem = fc
  .record({
    tangle: anyTangledProblem({ parts: 7 }),
    seed: fc.nat(1e6),
    beta: fc.constantFrom(2604.2, 30_000, 100_000 * Math.SQRT2),
    limits: fc.record({
      budget: sometimes(fc.constantFrom(50_000, 300_000, 1_000_000)),
      copies: sometimes(fc.constantFrom({ 0: 1 }, { 0: 2, 1: 2, 2: 2 })),
      partsPerCell: sometimes(fc.integer({ min: 3, max: 5 })),
      machinesPerCell: sometimes(fc.integer({ min: 4, max: 6 })),
    }),
  })
  .map(({ tangle: { plant }, seed, beta, limits }) => {
    const random = createRandom(seed);
    const machines = plant.machines.map((machine) => ({
      ...machine,
      price: 1000 * Math.round(15 * 60 ** random.fraction()),
    }));
    return { plant: { ...plant, machines }, weights: { alpha: 2000, beta, growth: 'quadratic' }, limits };
  });

test('with real prices and limits, no bound is above the optimum and no proof is false', () =>
  fc.assert(
    fc.asyncProperty(anyRealProblem, async (problem) =>
      expectProof(
        problem,
        await reportsOf(problem, { subsetParts: 0 }),
        bruteForceOptimum(problem, fitting(problem)),
      ),
    ),
    { numRuns: runs(50) },
  ));

test('the plain search keeps to a number of cells, even where unconnected parts must share one', () =>
  fc.assert(
    fc.property(anyRealProblem, fc.integer({ min: 1, max: 3 }), (free, mostCells) => {
      const problem = { ...free, limits: { ...free.limits, mostCells } };
      const reports = [...plainExact.run(problem, { subsetParts: 0 }, { random: createRandom(1) })];
      expectProof(problem, reports, bruteForceOptimum(problem, fitting(problem)));
    }),
    { numRuns: runs(40) },
  ));

test('machine moves report a layout that fits, at its avoidable cost', () =>
  fc.assert(
    fc.property(anyRealProblem, (problem) => {
      const block = packBlock(problem, range(problem.plant.parts.length));
      const machines = new MachineSearch(block, createRandom(1), packLimits(problem, block));
      finish(machines.walk(block.parts, { perturbations: 20, temperature: 0.1 }));
      fc.pre(machines.bestCost < Infinity);
      const costed = costLayout(problem, familiesOf(machines.best, block.parts));
      expect(fitting(problem)(costed)).toBe(true);
      expect(machines.bestCost).toBeCloseTo(costed.cost - sum(block.prices), 4);
    }),
    { numRuns: runs(50) },
  ));

test('balancing passes a part through a cell that gains nothing itself', () => {
  const routes = [[0], [0], [0, 1], [0, 1], [1, 2], [0, 1, 3], [0, 1, 3], [2, 4], [0]];
  const plant = { ...shop('s80').plant, parts: routes.map((needs, id) => ({ id, label: `P${id}`, needs })) };
  const problem = { plant, weights: { alpha: 0, beta: 1, growth: 'quadratic' } };
  const block = packBlock(problem, range(routes.length));
  const cells = new EquippedCells(block, packLimits(problem, block), [0, 0, 0, 1, 1, 0, 0, 2, 1]);
  cells.toggle(2, 1);
  cells.balance();
  expect([...cells.sizes.subarray(0, 3)].sort()).toEqual([2, 3, 4]);
});

test.each([
  ['s80', 15_455_500],
  ['long-names', 11_787_000],
  ['long-names-budget', 14_214_000],
])('%s is proven at its best known cost', async (name, cost) => {
  const problem = shop(name);
  expectProof(problem, await reportsOf(problem), cost);
});

test('400 parts come within 1.5% of their bound', async () => {
  const isTight = ({ cost, lowerBound = 0 }) => lowerBound > 0.985 * cost;
  const result = await runToEnd(
    search(shop('s400')),
    (report) => isTight(report) || report.evaluations > 1e6,
  );
  expect(isTight(result)).toBe(true);
  expect(result.lowerBound).toBeLessThan(34_000_400);
});

test.each([
  ['anneal', { coolings: 1, movesPerPart: 300 }],
  ['genetic', { population: 20, generations: 15 }],
])('%s comes within a hundredth of the optimum of a shop with large cells', (id, options) => {
  expect(resultOf(id, shop('s200'), options).cost).toBeLessThan(1.01 * 19_960_900);
});

test('a run starts from an earlier layout and duals, after an edit and a trip to a worker', async () => {
  const before = shop('long-names');
  const { layout, duals } = structuredClone(await runToEnd(search(before)));
  expect(Object.keys(duals.parts)).toHaveLength(120);
  const problem = { ...before, weights: { ...before.weights, beta: 510 } };
  const reports = await reportsOf(problem, {}, { start: layout, duals });
  expect(reports[0].cost).toBe(costLayout(problem, layout).cost);
  const { cost } = await runToEnd(search(problem));
  expectProof(problem, reports, cost);
  const nonsense = { parts: { 0: 1e30, 1: NaN, 999: 5 }, budget: 7 };
  expectProof(problem, await reportsOf(problem, {}, { start: [[0, 1]], duals: nonsense }), cost);
});

test('a layout that another search finds is taken up, and one of another plant is not', async () => {
  const problem = shop('s200');
  const found = await runToEnd(
    searchLayouts(problem, { random: createRandom(2) }),
    ({ cost }) => cost < 20_000_000,
  );
  const offers = [[[0, 1, 500]], found.layout];
  let reports = 0;
  const { cost } = await runToEnd(
    search(problem, {}, { takeOffers: () => offers.splice(0) }),
    () => ++reports === 3,
  );
  expect(cost).toBe(found.cost);
});
