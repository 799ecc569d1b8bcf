import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadSolver } from '../../../src/cli/loadSolver';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { layoutOf } from '../../../src/core/model/arrange';
import { costLayout, sameCost } from '../../../src/core/model/cost';
import { EXAMPLES, exampleById } from '../../../src/core/model/examples';
import { limitsBrokenBy } from '../../../src/core/model/limits';
import { withoutCapacity } from '../../../src/core/model/capacity';
import { DEFAULT_WEIGHTS } from '../../../src/core/model/problem';
import { comparePlan } from '../../../src/core/plans/describePlan';
import { unitWeights } from '../../../src/core/plans/frontier';
import { listPlans } from '../../../src/core/plans/plan';
import { hasPlans, leadsWithPlans } from '../../../src/core/plans/realPrices';
import { searchPlans } from '../../../src/core/plans/searchPlans';
import { exactSolve } from '../../../src/core/whatif/solving';
import { anyProductionProblem, productionPlant } from '../../support/production';

const search = (problem, solve = exactSolve(loadSolver)) =>
  runToEnd(searchPlans({ ...problem, weights: unitWeights(problem.weights) }, solve));
const plansOf = async (problem, solve) => listPlans(problem, await search(problem, solve));
const gearShop = { plant: productionPlant('gear-shop'), weights: DEFAULT_WEIGHTS };
const spent = ({ shopping }) => shopping.forCells.price;

/** A solver that runs out of time at once. */
const givesUp = (problem, start) => [
  { layout: start, cost: costLayout(problem, start).cost, evaluations: 0 },
];

const partitionsOf = (count) =>
  count === 0
    ? [[]]
    : partitionsOf(count - 1).flatMap((layout) => [
        [...layout, [count - 1]],
        ...layout.map((family, at) => layout.with(at, [...family, count - 1])),
      ]);

describe('the gear shop, whose best layout at α = β = 1 is one shop', async () => {
  const found = await search(gearShop);
  const list = listPlans(gearShop, found);

  test('gets proven plans from buying nothing to small cells', () => {
    expect(list.plans.map((plan) => [plan.arrangement.cells.length, spent(plan), plan.isProven])).toEqual([
      [1, 0, true],
      [2, 22_000, true],
      [3, 234_000, true],
      [4, 394_000, true],
      [4, 754_000, true],
    ]);
    expect(list.plans[0].title).toMatch(/^Buy nothing/);
    expect(list.plans.at(-1).title).toBe('Independent small cells');
    expect(comparePlan(list, list.plans[1])).toBe(
      'Plan B makes 2 cells with 1 duplicate, for 22,000. Their size is 58% of one shop’s, and one shop is the best layout that buys no duplicate.',
    );
  });

  test('keeps its list when a plan is adopted', () => {
    for (const { weights, arrangement, letter } of list.plans) {
      const layout = layoutOf(arrangement);
      const after = listPlans({ ...gearShop, weights }, found, [{ layout, weights, isProven: true }], layout);
      expect(after.plans.map(spent)).toEqual(list.plans.map(spent));
      expect(after.present.letter).toBe(letter);
    }
  });

  test('shows a layout that is not on the list in its place by price, with no claim', () => {
    const alone = gearShop.plant.parts.map((_, part) => [part]);
    const { plans, present } = listPlans(gearShop, found, [], alone);
    expect(present).toMatchObject({ letter: undefined, isProven: false });
    expect(plans.at(-1)).toBe(present);
  });

  test('keeps to a budget, and says when no layout fits', async () => {
    const { plans } = await plansOf({ ...gearShop, limits: { budget: 100_000 } });
    expect(Math.max(...plans.map(spent))).toBeLessThanOrEqual(100_000);
    expect(plans.at(-1).title).toBe('Smallest cells within the limits');
    const clash = await search({ ...gearShop, limits: { mostCells: 2, partsPerCell: 3 } });
    expect(clash).toMatchObject({ stretches: [], fit: 'impossible' });
  });
});

test('a large plant gets a short list, compared with its best layout without duplicates, and nothing is called proven', async () => {
  const list = await plansOf({ plant: productionPlant('hundred-twenty'), weights: DEFAULT_WEIGHTS }, givesUp);
  const { plans } = list;
  expect(plans).toHaveLength(6);
  expect(spent(plans[0])).toBe(0);
  expect(plans[0].arrangement.cells.length).toBeGreaterThan(1);
  expect(plans.some(({ isProven }) => isProven)).toBe(false);
  expect(comparePlan(list, plans[2])).toMatch(
    /of one shop’s, against \d+% for plan A, the best layout found that buys no duplicate\.$/,
  );
});

test('each plan keeps the limits and is optimal at its weights, and the first spends least', async () => {
  const anyLimits = fc.record(
    {
      budget: fc.constantFrom(0, 2, 50),
      partsPerCell: fc.integer({ min: 2, max: 4 }),
      mostCells: fc.integer({ min: 2, max: 3 }),
      apart: fc.constant([[0, 1]]),
    },
    { requiredKeys: [], noNullPrototype: true },
  );
  await fc.assert(
    fc.asyncProperty(anyProductionProblem({ parts: 6 }), anyLimits, async (given, limits) => {
      const problem = { ...given, limits };
      const fitting = partitionsOf(problem.plant.parts.length).filter(
        (layout) => limitsBrokenBy(problem, layout).length === 0,
      );
      const { plans } = await plansOf(problem);
      expect(plans.length > 0).toBe(fitting.length > 0);
      for (const { arrangement, weights, isProven } of plans) {
        const least = Math.min(...fitting.map((layout) => costLayout({ ...problem, weights }, layout).cost));
        expect(limitsBrokenBy(problem, layoutOf(arrangement))).toEqual([]);
        expect(arrangement.problem.plant).toBe(problem.plant);
        expect([isProven, sameCost(arrangement.cost, least)]).toEqual([true, true]);
      }
      if (plans[0])
        expect(spent(plans[0])).toBeCloseTo(
          Math.min(...fitting.map((layout) => costLayout(problem, layout).duplicatePrice)),
        );
    }),
    { numRuns: 40 },
  );
});

test('plans are for real plants, and never for the classroom examples', () => {
  expect(EXAMPLES.filter(({ plant }) => hasPlans(plant)).map(({ id }) => id)).toEqual(['gear-shop']);
  expect(leadsWithPlans(exampleById('gear-shop').plant)).toBe(true);
  const large = withoutCapacity(productionPlant('hundred-twenty'));
  const unpriced = { ...large, machines: large.machines.map((machine) => ({ ...machine, price: 1 })) };
  const matrix = { ...unpriced, parts: unpriced.parts.map((part) => ({ ...part, steps: undefined })) };
  expect([leadsWithPlans(unpriced), hasPlans(matrix), leadsWithPlans(matrix)]).toEqual([true, true, false]);
});
