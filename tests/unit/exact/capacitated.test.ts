import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadSolver } from '../../../src/cli/loadSolver';
import { firstDuals, generateColumns } from '../../../src/core/methods/capacitated/columnGeneration';
import { enumerateLayouts } from '../../../src/core/methods/capacitated/enumeration';
import { priceExactly } from '../../../src/core/methods/capacitated/exactPricing';
import { boundByMachineSets } from '../../../src/core/methods/capacitated/machineSetBound';
import { buildModel } from '../../../src/core/methods/capacitated/model';
import { relaxToPlain } from '../../../src/core/methods/capacitated/relaxation';
import { SearchState } from '../../../src/core/methods/capacitated/searchState';
import { TrialCell } from '../../../src/core/methods/capacitated/trialCell';
import { methodById } from '../../../src/core/methods/registry';
import { finish, runToEnd } from '../../../src/core/methods/runToEnd';
import { costLayout, oneShopLayout } from '../../../src/core/model/cost';
import { brokenLimits, limitsBrokenBy } from '../../../src/core/model/limits';
import { createRandom } from '../../../src/core/random';
import { bruteForceOptimum } from '../../support/bruteForce';
import { anyPlant, anyWeights, problemOf } from '../../support/plants';
import { anyProductionPlant, productionPlant } from '../../support/production';
import { runs } from '../../support/runs';

const groups = fc.array(fc.uniqueArray(fc.nat(6), { minLength: 2, maxLength: 3 }), {
  minLength: 1,
  maxLength: 2,
});
const upTo = (max) => fc.integer({ min: 1, max });
const LIMITS = {
  mostCells: upTo(3),
  fewestParts: upTo(3),
  together: groups,
  apart: groups,
  machinesApart: groups,
  partsPerCell: upTo(4),
  machinesPerCell: upTo(4),
  budget: fc.constantFrom(0, 1, 3.5, 1_000_001),
  copies: fc.record({ 0: upTo(4), 1: upTo(4) }),
};
const anyLimits = fc.subarray(Object.keys(LIMITS), { maxLength: 3 }).chain((kinds) => limitsOf(...kinds));
const limitsOf = (...kinds) => fc.record(Object.fromEntries(kinds.map((kind) => [kind, LIMITS[kind]])));
const anyProblem = (limits = anyLimits) =>
  fc.record({
    plant: fc.oneof(anyProductionPlant(), anyProductionPlant(), anyPlant()),
    weights: anyWeights(),
    limits,
  });

const optimumOf = (problem) =>
  bruteForceOptimum(problem, (costed) => brokenLimits(problem, costed).length === 0);
const tolerance = (cost) => 1e-8 + 1e-12 * cost;
const solve = (problem) => methodById('exact').run(problem, {}, { random: createRandom(1), loadSolver });

async function expectOptimum(problem) {
  const optimum = optimumOf(problem);
  const last = await runToEnd(solve(problem), ({ lowerBound = 0 }) => {
    expect(lowerBound).toBeLessThanOrEqual(optimum + tolerance(optimum));
    return false;
  });
  if (optimum === Infinity) return void expect(last.fit).toBe('impossible');
  expect(last.proven).toBe(true);
  expect(limitsBrokenBy(problem, last.layout)).toEqual([]);
  expect(Math.abs(costLayout(problem, last.layout).cost - optimum)).toBeLessThan(tolerance(optimum));
}

describe('exact against exhaustion', () => {
  test.each(Object.keys(LIMITS))('with %s', (kind) =>
    fc.assert(fc.asyncProperty(anyProblem(limitsOf(kind)), expectOptimum), { numRuns: runs(25) }),
  );

  test('with several limits at once, or none', () =>
    fc.assert(fc.asyncProperty(anyProblem(), expectOptimum), { numRuns: runs(120) }));

  test('a machine that every layout buys hides no saving, however much it costs', async () => {
    const plant = productionPlant('gear-shop');
    const dear = { ...plant, machines: plant.machines.with(6, { ...plant.machines[6], price: 1e12 }) };
    const { cost, proven } = await runToEnd(solve(problemOf(dear)));
    expect([cost - 1e12, proven]).toEqual([2_484_400 - 480_000, true]);
  });
});

/** The stages that larger plants reach, here on plants that exhaustion can check. */
describe('each stage', () => {
  const eachModel = (check, numRuns) =>
    fc.assert(
      fc.asyncProperty(anyProblem(), fc.nat(), async (problem, seed) => {
        const model = buildModel(problem);
        if (model.isPlainlyInfeasible) return void expect(optimumOf(problem)).toBe(Infinity);
        await check(model, new SearchState(model, oneShopLayout(problem.plant)), createRandom(seed));
      }),
      { numRuns: runs(numRuns) },
    );
  const randomDuals = ({ items, block, budget }, random) => ({
    items: Float64Array.from(items, () => 30 * random.fraction() - 5),
    machines: block.prices.map(() => random.below(3) * 4 * random.fraction()),
    cell: random.below(2) * 3,
    budget: budget < Infinity ? random.fraction() : 0,
  });
  const expectValid = ({ problem }, state) => {
    const optimum = optimumOf(problem);
    const { lowerBound = 0, proven, cost, fit } = state.progress();
    expect(lowerBound).toBeLessThanOrEqual(optimum + tolerance(optimum));
    if (fit === 'impossible') expect(optimum).toBe(Infinity);
    if (proven) expect(cost).toBeLessThan(optimum + tolerance(optimum));
  };

  test('enumeration finds the optimum whatever the duals', () =>
    eachModel((model, state, random) => {
      finish(enumerateLayouts(model, state, randomDuals(model, random)));
      expect(state.isSolved).toBe(true);
      expectValid(model, state);
    }, 150));

  const partlyRounded = (model, random) => ({
    ...model,
    isRounded: model.isRounded.map(() => Math.min(1, random.below(3))),
  });

  function leastReducedCost(model, duals) {
    const cell = new TrialCell(model, duals);
    let least = Infinity;
    for (let set = 1; set < 1 << model.items.length; set++)
      if (
        cell.load([...model.items.keys()].filter((item) => (set >> item) & 1)) &&
        cell.parts >= model.minParts
      )
        least = Math.min(least, cell.reducedCost);
    return least;
  }

  test('pricing lowers the duals until no cell gains, and only if one does', () =>
    eachModel((whole, state, random) => {
      const model = partlyRounded(whole, random);
      const given = randomDuals(model, random);
      const { duals, columns } = finish(
        priceExactly(model, state, given, { slack: 0, widening: 0, patience: Infinity }),
      );
      expect(leastReducedCost(model, duals)).toBeGreaterThan(-1e-8);
      expect(columns.length > 0).toBe(leastReducedCost(model, given) < 0);
    }, 400));

  test('column generation gives a valid bound', async () => {
    const highs = await loadSolver();
    await eachModel((model, state, random) => {
      const start = { duals: firstDuals(model, state), cells: [] };
      finish(generateColumns(highs, partlyRounded(model, random), state, random, 1e-6, start));
      expectValid(model, state);
    }, 100);
  });

  test('machine sets give a valid bound', () =>
    eachModel((model, state, random) => {
      if (state.upperBound > 0 && state.upperBound < Infinity)
        finish(boundByMachineSets(model, state, random));
      expectValid(model, state);
    }, 60));

  test('the plain relaxation costs no more than the model', () =>
    eachModel((model) => {
      const { problem, offset } = relaxToPlain(model);
      const optimum = optimumOf(model.problem);
      expect(optimumOf(problem) + offset + model.fixedCost).toBeLessThanOrEqual(optimum + tolerance(optimum));
    }, 60));
});
