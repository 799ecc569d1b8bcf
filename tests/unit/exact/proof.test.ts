import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadSolver } from '../../../src/cli/loadSolver';
import { range, sum } from '../../../src/core/arrays';
import { costStep } from '../../../src/core/methods/exact/costStep';
import { isInfeasibleByCounting, reduceBlock } from '../../../src/core/methods/exact/presolve';
import { createColumn, keepApart, keepTogether, profitOf } from '../../../src/core/methods/exact/node';
import { Pricer } from '../../../src/core/methods/exact/pricing/pricer';
import { boundBeforeDuplicates, boundByShares } from '../../../src/core/methods/exact/costShares';
import { Incumbent } from '../../../src/core/methods/exact/incumbent';
import { branchAndPrice } from '../../../src/core/methods/exact/branchAndPrice';
import { finish, runToEnd } from '../../../src/core/methods/runToEnd';
import { packBlock } from '../../../src/core/model/block';
import { costLayout, isCheaper, sameCost } from '../../../src/core/model/cost';
import { packLimits } from '../../../src/core/model/limits';
import { createPlant, letterLabel } from '../../../src/core/model/plant';
import { createRandom } from '../../../src/core/random';
import { allLayouts, bruteForceOptimum } from '../../support/bruteForce';
import { problemOf } from '../../support/plants';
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

/** Every family that a node allows, as items. */
function allFamilies(reduction, items) {
  let families = [[]];
  items.forEach(({ lots }, item) => {
    const takes = range(lots.length + 1).map((count) => Array(count).fill(item));
    families = families.flatMap((family) => takes.map((taken) => [...family, ...taken]));
  });
  const { partsPerCell, machinesPerCell } = reduction.limits;
  return families
    .filter((family) => family.length > 0 && sum(family.map((item) => items[item].size)) <= partsPerCell)
    .filter(
      (family) => !family.some((a, i) => family.slice(i + 1).some((b) => items[a].conflicts.includes(b))),
    )
    .map((family) => createColumn(reduction, items, family))
    .filter(({ machines }) => machines.length <= machinesPerCell);
}

test('pricing finds a profitable family just when there is one, whatever was branched on', () =>
  fc.assert(
    fc.property(
      anyLimitedProblem(anyTangledProblem({ parts: 9, machines: 10 })),
      fc.nat(1e6),
      (problem, seed) => {
        const { block, reduction } = prepare(problem);
        fc.pre(!isInfeasibleByCounting(reduction));
        const random = createRandom(seed);
        let node = { items: reduction.items, columns: [], duals: { itemDuals: [] } };
        for (let decisions = random.below(5); decisions > 0; decisions--) {
          const pairs = allFamilies(reduction, node.items).filter(({ items }) => items.length === 2);
          if (pairs.length === 0) break;
          const decide = random.below(2) ? keepApart : keepTogether;
          node = decide(reduction, node, ...pairs[random.below(pairs.length)].items);
        }
        const unit = block.cost / block.parts.length;
        const duals = {
          itemDuals: Float64Array.from(
            node.items,
            ({ size }) => size * unit * (random.below(8) ? 0.3 + random.fraction() : -0.1),
          ),
          machineDuals: reduction.prices.map(() => (random.below(4) ? 0 : unit * (random.fraction() - 0.6))),
        };
        const families = allFamilies(reduction, node.items);
        const most = Math.max(0, ...families.map((column) => profitOf(column, duals)));
        const pricer = new Pricer(reduction, node.items, { work: 0, evaluations: 0 });
        expect(finish(pricer.price(duals, most + unit * 1e-9))).toEqual([]);
        if (most === 0) return;
        const found = finish(pricer.price(duals, most * (1 - 1e-9)));
        expect(profitOf(found[0], duals) / most).toBeCloseTo(1, 6);
        expect(families).toContainEqual(found[0]);
      },
    ),
    { numRuns: 300 },
  ));

/** Without annealing, the tree has to find the optimum as well as prove it. */
async function expectTreeToFind(problem, optimum) {
  const { block, reduction } = prepare(problem);
  if (isInfeasibleByCounting(reduction)) return void expect(optimum).toBe(Infinity);
  const incumbent = new Incumbent(problem, block);
  const effort = { work: 0, evaluations: 0 };
  incumbent.step = costStep(reduction, problem.weights);
  incumbent.raiseBound(boundByShares(reduction));
  if (!incumbent.isSolved)
    finish(branchAndPrice({ highs: await loadSolver(), reduction, incumbent, effort }));
  expect(incumbent.isSolved).toBe(true);
  expect(sameCost(incumbent.layout ? incumbent.fixedCost + incumbent.cost : Infinity, optimum)).toBe(true);
  return effort;
}

test('branch and price alone equals brute force within limits', () =>
  fc.assert(
    fc.asyncProperty(anyLimitedProblem(anyTangledProblem({ parts: 7 })), async (problem) => {
      await expectTreeToFind(problem, bruteForceOptimum(problem, fitting(problem)));
    }),
  ));

test('branch and price alone equals the subset programme', () =>
  fc.assert(
    fc.asyncProperty(anyTangledProblem({ leastParts: 11, parts: 14, machines: 12 }), async (problem) => {
      await expectTreeToFind(problem, (await runToEnd(search(problem))).cost);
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
  expect((await expectTreeToFind(problem, cost)).work).toBeLessThan(1e8);
});
