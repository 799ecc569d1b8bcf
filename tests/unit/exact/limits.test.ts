import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { costLayout } from '../../../src/core/model/cost';
import { createPlant, letterLabel } from '../../../src/core/model/plant';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { bruteForceOptimum } from '../../support/bruteForce';
import { problemOf, workedProblem } from '../../support/plants';
import { anyLimitedProblem, anyTangledProblem, expectProof, fitting, reportsOf, search } from './problems';

/** Two plants side by side that share no machine. */
function sideBySide(first, second) {
  const shift = (part) => ({ ...part, needs: part.needs.map((machine) => machine + first.machines.length) });
  return createPlant(
    [...first.machines, ...second.machines],
    [...first.parts, ...second.parts.map(shift)].map((part, index) => ({
      ...part,
      label: letterLabel(index),
    })),
  );
}

const anyHalf = anyTangledProblem({ leastParts: 3, parts: 4, leastMachines: 2, machines: 4 });
const anyTwoBlocks = fc
  .tuple(anyHalf, anyHalf, fc.constantFrom(0, 1, 1.4, 2, 3, 4.7))
  .map(([first, second, budget]) => ({
    plant: sideBySide(first.plant, second.plant),
    weights: { ...first.weights, beta: 7 },
    limits: { budget },
  }));

describe.each([
  ['by default', {}],
  ['by column generation', { subsetParts: 0 }],
])('%s the limited optimum equals brute force', (_, options) => {
  test.each([
    ['with any amounts', anyLimitedProblem()],
    ['with tangled routes', anyLimitedProblem(anyTangledProblem({ parts: 7 }))],
    ['with a budget that two blocks share', anyTwoBlocks],
  ])('%s', (_, problems) =>
    fc.assert(
      fc.asyncProperty(problems, async (problem) =>
        expectProof(problem, await reportsOf(problem, options), bruteForceOptimum(problem, fitting(problem))),
      ),
    ),
  );
});

test('limits that each can be met, but not together, are proven impossible', async () => {
  const solve = (limits) => runToEnd(search({ ...workedProblem('fourteen-parts'), limits }));
  expect(await solve({ budget: 8 })).toMatchObject({ proven: true });
  expect(await solve({ partsPerCell: 5 })).toMatchObject({ proven: true });
  const result = await solve({ budget: 8, partsPerCell: 5 });
  expect(result.fit).toBe('impossible');
  expect(result.proven).toBeUndefined();
});

test('a budget is kept to the last digit, beside prices a million times larger', async () => {
  const machines = [1_000_000, 0.1].map((price, index) => ({ label: String(index + 1), price }));
  const parts = ['A', 'B', 'C', 'D'].map((label) => ({ label, needs: [0, 1] }));
  const cellsFor = async (budget) => {
    const problem = { ...problemOf(createPlant(machines, parts), { beta: 1e7 }), limits: { budget } };
    const { layout, proven } = await runToEnd(search(problem));
    return proven && layout.length;
  };
  expect(await cellsFor(2_000_000.2)).toBe(3);
  expect(await cellsFor(2_000_000.19)).toBe(2);
});

test('a plant beyond the subset programme is proven within all four limits', async () => {
  const free = problemOf(randomPlant({ machines: 16, parts: 32, groups: 4, noise: 0.1, seed: 3 }));
  const unlimited = await runToEnd(search(free));
  const budget = 0.7 * costLayout(free, unlimited.layout).duplicatePrice;
  const problem = {
    ...free,
    limits: { budget, copies: { 0: 2, 1: 2 }, partsPerCell: 8, machinesPerCell: 8 },
  };
  const { layout, cost, proven } = await runToEnd(search(problem));
  expect(proven).toBe(true);
  expect(fitting(problem)(costLayout(problem, layout))).toBe(true);
  expect(cost).toBeGreaterThan(unlimited.cost);
});
