import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ascending } from '../../../src/core/arrays';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { createPlant } from '../../../src/core/model/plant';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { createRandom } from '../../../src/core/random';
import { bruteForceOptimum } from '../../support/bruteForce';
import { LITERATURE } from '../../support/literature';
import { anyProblem, problemOf, workedProblem } from '../../support/plants';
import { PROBLEM_FOR_SOLVER } from '../../support/solver';
import { anyTangledProblem, expectProof, reportsOf, search } from './problems';

const noSolver = { loadSolver: () => Promise.reject(new Error('The network is down.')) };
const generated = (machines, parts, groups, weights = {}) =>
  problemOf(randomPlant({ machines, parts, groups, noise: 0.2, seed: 1 }), weights);

test('small plants are proven without the solver', async () => {
  const solve = (problem) => runToEnd(search(problem, {}, noSolver));
  expect(await solve(workedProblem('nine-parts'))).toMatchObject({ evaluations: 511, proven: true });
  expect((await solve(workedProblem('fourteen-parts'))).cost).toBeCloseTo(295);
  expect(await solve(problemOf(createPlant([], [])))).toMatchObject({ cost: 0, proven: true });
});

test.each([
  ['growth is linear', generated(30, 200, 5, { growth: 'linear' })],
  ['size costs nothing', generated(30, 200, 5, { alpha: 0, beta: 0 })],
  ['prices dwarf the weights', generated(30, 200, 5, { alpha: 1e-6, beta: 1e-6 })],
])('one shop is proven best without the solver when %s', async (_, problem) => {
  const result = await runToEnd(search(problem, {}, noSolver));
  expect(result.proven).toBe(true);
  expect(result.layout).toHaveLength(1);
});

describe.each([
  ['by subsets', {}],
  ['by column generation', { subsetParts: 0 }],
])('%s it equals brute force, and no bound exceeds that', (_, options) => {
  test.each([
    ['with decimal, zero and very large amounts', anyProblem()],
    ['with tangled and repeated routes', anyTangledProblem({ parts: 7 })],
    ['with more than 32 machines', anyTangledProblem({ parts: 6, leastMachines: 33, machines: 70 })],
  ])('%s', (_, problems) =>
    fc.assert(
      fc.asyncProperty(problems, async (problem) =>
        expectProof(problem, await reportsOf(problem, options), bruteForceOptimum(problem)),
      ),
    ),
  );
});

test('column generation equals the subset programme on plants too large for brute force', () =>
  fc.assert(
    fc.asyncProperty(anyTangledProblem({ leastParts: 11, parts: 14, machines: 12 }), async (problem) => {
      const { cost } = await runToEnd(search(problem));
      expectProof(problem, await reportsOf(problem, { subsetParts: 0 }), cost);
    }),
  ));

test('the cost falls and the bound rises until they meet, the same way for the same seed', async () => {
  const problem = generated(20, 50, 4);
  const run = (seed) => reportsOf(problem, {}, { random: createRandom(seed) });
  const reports = await run(5);
  const costs = reports.map(({ cost }) => cost);
  const bounds = reports.flatMap(({ lowerBound }) => (lowerBound ? [Number(lowerBound.toFixed(8))] : []));
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(bounds).toEqual(bounds.toSorted(ascending));
  expect(new Set(bounds).size).toBeGreaterThan(2);
  expect(new Set(reports.filter(({ proven }) => proven).map(({ cost }) => cost))).toEqual(
    new Set([costs.at(-1)]),
  );
  expect(await run(5)).toEqual(reports);
  expectProof(problem, await run(6), costs.at(-1));
});

test('a solver that fails to load gives a message, after a layout that fits', async () => {
  let last;
  await expect(
    runToEnd(search(PROBLEM_FOR_SOLVER, {}, noSolver), (report) => !(last = report)),
  ).rejects.toThrow(/solver could not be loaded.*network is down/);
  expect(last.proven).toBeFalsy();
  expect(last.fit).toBeUndefined();
});

test('a plain plant of any size needs no HiGHS', async () => {
  expect(await runToEnd(search(generated(20, 50, 4), {}, noSolver))).toMatchObject({ proven: true });
});

test.skipIf(LITERATURE.length === 0)(
  'every literature instance is proven, at the reference cost where that has a proof',
  async () => {
    for (const { plant, bestCost, costProven } of LITERATURE) {
      const reports = await reportsOf(problemOf(plant));
      expect(reports.at(-1).cost).toBeLessThanOrEqual(bestCost);
      expectProof(problemOf(plant), reports, costProven ? bestCost : reports.at(-1).cost);
    }
  },
  120_000,
);
