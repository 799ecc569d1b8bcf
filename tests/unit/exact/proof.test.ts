import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { branchAndPrice } from '../../../src/core/methods/exact/branchAndPrice';
import { boundBeforeDuplicates, boundByShares } from '../../../src/core/methods/exact/costShares';
import { costStep } from '../../../src/core/methods/exact/costStep';
import { chargeOf, repairDuals } from '../../../src/core/methods/exact/duals';
import { enumerate } from '../../../src/core/methods/exact/enumeration';
import { Incumbent } from '../../../src/core/methods/exact/incumbent';
import { createMachineSet, createSetModel } from '../../../src/core/methods/exact/machineSets';
import { isInfeasibleByCounting, reduceBlock } from '../../../src/core/methods/exact/presolve';
import { ExactPricing } from '../../../src/core/methods/exact/pricing/exactPricing';
import { finish, runToEnd } from '../../../src/core/methods/runToEnd';
import { packBlock } from '../../../src/core/model/block';
import { costLayout, isCheaper, sameCost } from '../../../src/core/model/cost';
import { packLimits } from '../../../src/core/model/limits';
import { createPlant, letterLabel } from '../../../src/core/model/plant';
import { createRandom } from '../../../src/core/random';
import { allLayouts, bruteForceOptimum } from '../../support/bruteForce';
import { problemOf } from '../../support/plants';
import { runs } from '../../support/runs';
import { anyLimitedProblem, anyTangledProblem, fitting, search } from './problems';

function prepare(problem) {
  const block = packBlock(problem, range(problem.plant.parts.length));
  return { block, reduction: reduceBlock(block, packLimits(problem, block)) };
}

test('no layout undercuts the bounds from shares, and all differ by multiples of the step', () =>
  fc.assert(
    fc.property(anyTangledProblem({ parts: 6 }), (problem) => {
      const { block, reduction } = prepare(problem);
      const step = costStep(reduction, problem.weights);
      const [shares, floor] = [boundByShares(reduction), boundBeforeDuplicates(reduction)];
      expect([step, shares, floor].filter((value) => !Number.isFinite(value))).toEqual([]);
      for (const layout of allLayouts(block.parts.length)) {
        const { cost, duplicatePrice } = costLayout(problem, layout);
        const steps = step > 0 ? (cost - block.cost) / step : 0;
        expect(isCheaper(cost, sum(block.prices) + Math.max(shares, floor + duplicatePrice))).toBe(false);
        expect(steps).toBeCloseTo(Math.round(steps), 4);
      }
    }),
  ));

/** Random duals, with charges and credits on machines and on groups of them, and every set of machines. */
const anyPricing = fc
  .tuple(anyLimitedProblem(anyTangledProblem({ parts: 14, machines: 8 })), fc.nat(1e6))
  .map(([problem, seed]) => ({ ...prepare(problem), random: createRandom(seed) }))
  .filter(({ block, reduction }) => block.cost > 0 && !isInfeasibleByCounting(reduction))
  .map(({ block, reduction, random }) => {
    const model = createSetModel(reduction);
    const machines = range(model.prices.length);
    const unit = (sum(model.prices) + block.cost - sum(block.prices) || 1) / block.parts.length;
    const charge = () => unit * (random.fraction() - 0.6);
    const items = Float64Array.from(
      model.weights,
      () => unit * (random.below(8) ? 0.3 + random.fraction() : 0),
    );
    const duals = {
      items,
      machines: model.prices.map(() => (random.below(4) ? 0 : charge())),
      subsets: range(random.below(4))
        .map(() => ({ machines: machines.filter(() => random.below(3) === 0), charge: charge() }))
        .filter(({ machines }) => machines.length > 1),
      value: sum(items.map((dual, item) => dual * model.weights[item])),
    };
    const sets = range(2 ** machines.length)
      .map((bits) => machines.filter((machine) => (bits >> machine) & 1))
      .filter(({ length }) => length <= model.maxMachines)
      .map((chosen) => createMachineSet(model, chosen));
    return { model, duals, sets, unit, partsPerCell: reduction.limits.partsPerCell };
  });

/** What each set's best family of each size earns and costs. */
const familiesOf = ({ model, sets, partsPerCell }, duals) =>
  sets.flatMap((set) => {
    const parts = [...set.served].flatMap((item) => Array(model.weights[item]).fill(duals.items[item]));
    parts.sort((a, b) => b - a);
    return range(Math.min(parts.length, partsPerCell) + 1).map((size) => ({
      earned: sum(parts.slice(0, size)) - chargeOf(set.machines, duals),
      cost: set.cost + model.partTerm[size],
    }));
  });

test('pricing ends at the largest scale at which no family is profitable, whatever was branched on', () =>
  fc.assert(
    fc.property(anyPricing, (pricing) => {
      const { model, duals, unit } = pricing;
      const request = { duals, scale: 1, minScale: 0, slack: unit * 1e-10, plannedWork: Infinity };
      const { scale } = finish(new ExactPricing(model, { work: 0, evaluations: 0 }).search(request));
      const ratios = familiesOf(pricing, duals).map(({ earned, cost }) =>
        earned > cost ? cost / earned : 1,
      );
      expect(scale).toBeCloseTo(Math.min(...ratios), 7);
    }),
    { numRuns: runs(300) },
  ));

test('repaired duals are feasible for the sets given, and their value is true', () =>
  fc.assert(
    fc.property(anyPricing, (pricing) => {
      const { model, sets, unit } = pricing;
      const duals = repairDuals(model, sets, pricing.duals, 0, { work: 0, evaluations: 0 });
      const most = Math.max(...familiesOf(pricing, duals).map(({ earned, cost }) => earned - cost));
      expect(most).toBeLessThan(unit * 1e-9);
      expect(sum(duals.items.map((dual, item) => dual * model.weights[item])) / unit).toBeCloseTo(
        duals.value / unit,
        9,
      );
    }),
  ));

/** Without local search, the tree has to find the optimum as well as prove it. */
function expectTreeToFind(problem, optimum) {
  const { block } = prepare(problem);
  const incumbent = new Incumbent(problem, block);
  const reduction = reduceBlock(block, packLimits(problem, block), 1.001 * incumbent.cost);
  if (isInfeasibleByCounting(reduction)) return void expect(optimum).toBe(Infinity);
  const effort = { work: 0, evaluations: 0 };
  incumbent.step = costStep(reduction, problem.weights);
  incumbent.raiseBound(boundByShares(reduction));
  if (!incumbent.isSolved) finish(branchAndPrice({ reduction, incumbent, effort, random: createRandom(1) }));
  expect(incumbent.isSolved).toBe(true);
  expect(sameCost(incumbent.layout ? incumbent.fixedCost + incumbent.cost : Infinity, optimum)).toBe(true);
  return effort;
}

test('branch and price alone equals brute force within limits', () =>
  fc.assert(
    fc.property(anyLimitedProblem(anyTangledProblem({ parts: 7 })), (problem) => {
      expectTreeToFind(problem, bruteForceOptimum(problem, fitting(problem)));
    }),
  ));

test('branch and price alone equals the subset programme', () =>
  fc.assert(
    fc.asyncProperty(anyTangledProblem({ leastParts: 11, parts: 14, machines: 12 }), async (problem) => {
      expectTreeToFind(problem, (await runToEnd(search(problem))).cost);
    }),
  ));

test('asking for more copies of a machine cannot be met for ever by covering a part twice', async () => {
  const prices = [7, 7, 3, 0.1, 1000000];
  const routes = [
    [0, 2, 3, 4],
    [1, 2],
    [0, 1, 4],
    [0, 2, 3, 4],
    [0, 2, 3],
    [0, 1, 2, 3],
    [2, 3, 4],
    [0, 1, 2, 4],
    [0, 2, 3, 4],
    [0, 1, 3, 4],
    [0, 1, 2, 3, 4],
    [1, 2, 4],
    [0, 1, 2, 3, 4],
    [0, 1, 2, 3, 4],
    [0, 1, 2, 3, 4],
  ];
  const plant = createPlant(
    prices.map((price, index) => ({ label: String(index + 1), price })),
    routes.map((needs, index) => ({ label: letterLabel(index), needs })),
  );
  const problem = { ...problemOf(plant, { beta: 0 }), limits: { partsPerCell: 3 } };
  const { cost } = await runToEnd(search(problem));
  expect(expectTreeToFind(problem, cost).work).toBeLessThan(1e8);
});

test('enumeration alone equals brute force within limits, whatever the multiplier of the budget', () =>
  fc.assert(
    fc.property(
      anyLimitedProblem(anyTangledProblem({ parts: 7 })),
      fc.constantFrom(0, 0.3, 5),
      (problem, dual) => {
        const { block, reduction } = prepare(problem);
        fc.pre(!isInfeasibleByCounting(reduction));
        const incumbent = new Incumbent(problem, block);
        finish(enumerate(reduction, incumbent, dual, { work: 0, evaluations: 0 }));
        const cost = incumbent.layout ? incumbent.fixedCost + incumbent.cost : Infinity;
        expect(sameCost(cost, bruteForceOptimum(problem, fitting(problem)))).toBe(true);
      },
    ),
  ));
