import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { costLayout, sameCost } from '../../../src/core/model/cost';
import { allLayouts } from '../../support/bruteForce';
import { resultOf } from '../../support/methods';
import { problemOf, workedPlant } from '../../support/plants';
import { anyLimitedProblem, anyTangledProblem, fitting, search } from './problems';

const avoidable = ({ duplicatePrice, machineTerm, partTerm }) => duplicatePrice + machineTerm + partTerm;
const avoidableCost = (problem, { layout }) => avoidable(costLayout(problem, layout));

function leastAvoidableCost(problem) {
  const layouts = [...allLayouts(problem.plant.parts.length)].map((layout) => costLayout(problem, layout));
  return Math.min(...layouts.filter(fitting(problem)).map(avoidable));
}

const repriced = (problem, prices) => ({
  ...problem,
  plant: {
    ...problem.plant,
    machines: problem.plant.machines.map((machine, m) => ({ ...machine, price: prices[m] ?? machine.price })),
  },
});

const ONE_HUGE_PRICE = problemOf(workedPlant('../shops/one-huge-price'));
const HUGE = [1e9, 1e12, 987_654_321_987.65, 1e15, 1e20];

test.each(HUGE)('a machine at %d that every layout buys hides no better layout', async (price) => {
  const problem = repriced(ONE_HUGE_PRICE, [price]);
  const result = await runToEnd(search(problem));
  expect(result.proven).toBe(true);
  const others = costLayout(repriced(problem, [0]), result.layout).cost;
  expect(others).toBeCloseTo(516.98, 8);
});

test.each([{}, { partsPerCell: 9 }])('nor does one that several parts share, within %o', async (limits) => {
  const solve = async (price) => {
    const problem = { ...repriced(ONE_HUGE_PRICE, { 0: price, 10: price }), limits };
    const result = await runToEnd(search(problem));
    expect(result.proven).toBe(true);
    return avoidableCost(problem, result);
  };
  const optimum = await solve(10_000);
  for (const price of HUGE) expect(await solve(price)).toBeCloseTo(optimum, 8);
});

const withHugePrices = (problems) =>
  fc
    .tuple(problems, fc.array(fc.constantFrom(...HUGE), { minLength: 1, maxLength: 2 }))
    .map(([problem, prices]) => repriced(problem, prices));

test.each([{}, { subsetParts: 0 }])('with huge prices and %o, no proof is false', (options) =>
  fc.assert(
    fc.asyncProperty(withHugePrices(anyLimitedProblem(anyTangledProblem({ parts: 7 }))), async (problem) => {
      const optimum = leastAvoidableCost(problem);
      const result = await runToEnd(search(problem, options));
      if (optimum < 1e8) expect(result.proven).toBe(true);
      if (result.proven)
        expect(avoidableCost(problem, result) - optimum).toBeLessThan(1e-6 + 2e-14 * optimum);
      if (result.fit === 'impossible') expect(optimum).toBe(Infinity);
    }),
  ),
);

test('exhaustive search sees past huge prices too', () =>
  fc.assert(
    fc.property(withHugePrices(anyTangledProblem({ parts: 6 })), (problem) => {
      const result = resultOf('exhaustive', problem);
      expect(sameCost(result.cost, costLayout(problem, result.layout).cost)).toBe(true);
      if (problem.weights.alpha + problem.weights.beta > 0)
        expect(avoidableCost(problem, result)).toBeCloseTo(leastAvoidableCost(problem), 4);
    }),
  ));
