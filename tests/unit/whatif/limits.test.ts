import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadSolver } from '../../../src/cli/loadSolver';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { limitKey, listLimits, withLimit, withoutLimit, withRule } from '../../../src/core/whatif/limitList';
import { exactSolve } from '../../../src/core/whatif/solving';
import { culpritsIn, describeCulprit, findContradiction } from '../../../src/core/whatif/culprits';
import { describeLimitsCost, weighLimits } from '../../../src/core/whatif/weighLimits';
import { bruteForceOptimum } from '../../support/bruteForce';
import { problemOf, workedProblem } from '../../support/plants';
import { productionPlant } from '../../support/production';
import { anyLimitedProblem, anyRuledProblem, isClose, keepsLimits } from './support';

const solve = exactSolve(loadSolver);
const weigh = (problem) => runToEnd(weighLimits(problem, solve));
const optimumWithin = (problem) => bruteForceOptimum(problem, keepsLimits(problem));
function optimumUnder(problem, kept) {
  const lifted = listLimits(problem).filter(
    (limit) => !kept.some((other) => limitKey(other) === limitKey(limit)),
  );
  return optimumWithin(
    lifted.reduceRight((eased, limit) => ({ ...eased, limits: withoutLimit(eased, limit) }), problem),
  );
}
const oneSplit = (limits) => ({ ...workedProblem('one-split'), limits });

test.each([
  ['limits', anyLimitedProblem({ machines: 5, parts: 6 })],
  ['loads and rules', anyRuledProblem({ machines: 4, parts: 5 })],
])('with %s, the optimum, the free one and each limit lifted agree with brute force', async (_, problems) => {
  let impossible = 0;
  await fc.assert(
    fc.asyncProperty(problems, async (problem) => {
      const limited = await runToEnd(solve(problem));
      const weighed = await weigh(problem);
      const without = (limit) => optimumWithin({ ...problem, limits: withoutLimit(problem, limit) });
      expect(isClose(weighed.free.cost, bruteForceOptimum(problem))).toBe(true);
      for (const { limit, cost, fit } of weighed.lifted)
        expect(without(limit) === Infinity ? fit === 'impossible' : isClose(cost, without(limit))).toBe(true);
      if (optimumWithin(problem) < Infinity) {
        expect([limited.proven, isClose(limited.cost, optimumWithin(problem))]).toEqual([true, true]);
        return;
      }
      impossible++;
      expect(limited.fit).toBe('impossible');
      expect(culpritsIn(weighed)).toEqual(listLimits(problem).filter((limit) => without(limit) < Infinity));
      if (weighed.clash) {
        expect(optimumUnder(problem, weighed.clash)).toBe(Infinity);
        for (const spared of weighed.clash)
          expect(
            optimumUnder(
              problem,
              weighed.clash.filter((limit) => limit !== spared),
            ),
          ).toBeLessThan(Infinity);
      }
    }),
    { numRuns: 150 },
  );
  expect(impossible).toBeGreaterThan(10);
});

test('what the limits cost is said against the free optimum', async () => {
  const said = async (problem) =>
    describeLimitsCost(await runToEnd(solve(problem)), (await weigh(problem)).free);
  expect(await said(oneSplit({ copies: { 0: 1 } }))).toBe(
    'The limits cost 4 (23.5%): 21 with them, 17 without.',
  );
  expect(await said(oneSplit({ budget: 1 }))).toMatch(/^The limits cost nothing:/);
  expect(describeLimitsCost({ cost: 21 }, { cost: 17, proven: true })).toMatch(/not proven/);
});

test.each([
  [
    { machinesPerCell: 1 },
    'The culprit is “at most 1 machine in a cell”: parts A, B and C need up to 2 machines.',
  ],
  [
    { copies: { 0: 1 }, budget: 0, partsPerCell: 2 },
    'The culprit is “at most 2 parts in a cell”: lift it and a layout fits.',
  ],
  [
    { copies: { 0: 1 }, partsPerCell: 2 },
    'The limits “no second machine 1” and “at most 2 parts in a cell” clash: lift any one of them and a layout fits.',
  ],
  [
    { copies: { 0: 1 }, budget: 0, partsPerCell: 2, machinesPerCell: 2 },
    'No single limit is to blame: at least two must give way. Start with “no second machine 1” and “at most 2 machines in a cell”, which cannot hold together.',
  ],
])('the limits %j are explained', async (limits, sentence) => {
  expect(describeCulprit(oneSplit(limits), await weigh(oneSplit(limits)))).toBe(sentence);
});

test('lifting the last limit leaves no trace, and a limit on a removed machine is not listed', () => {
  expect(withLimit(oneSplit({ copies: { 1: 2 } }), { kind: 'copies', machine: 1 }, undefined)).toStrictEqual(
    {},
  );
  expect(listLimits(oneSplit({ copies: { 99: 1 }, budget: 0 }))).toEqual([{ kind: 'budget', most: 0 }]);
});

test('limits that are blamed without a search are impossible by themselves', () => {
  let blamed = 0;
  fc.assert(
    fc.property(anyRuledProblem({ machines: 4, parts: 5 }), (problem) => {
      const contradiction = findContradiction(problem);
      if (!contradiction) return;
      blamed++;
      expect(optimumUnder(problem, contradiction.limits)).toBe(Infinity);
    }),
    { numRuns: 600 },
  );
  expect(blamed).toBeGreaterThan(50);
});

const gearShop = (limits, shared = []) => ({ ...problemOf(productionPlant('gear-shop', shared)), limits });

test.each([
  [
    { copies: { 1: 1 } },
    'The culprit is “no second machine Lathe”: its load needs 3 copies, even in one shop.',
  ],
  [{ fewestParts: 17 }, 'The culprit is “at least 17 parts in a cell”: the plant has only 16 parts.'],
  [
    { machinesApart: [[5, 7]] },
    'The culprit is “machines Broach and Grinder apart”: part Spur gear needs both.',
  ],
  [
    { mostCells: 3, partsPerCell: 5 },
    'The limits “at most 3 cells” and “at most 5 parts in a cell” clash: they hold only 15 of the 16 parts.',
  ],
  [
    {
      together: [
        [0, 1],
        [1, 2],
      ],
      apart: [[0, 2]],
    },
    'The limits “parts Input shaft and Spur gear together”, “parts Spur gear and Gearbox case together” and “parts Input shaft and Gearbox case apart” clash: one cell would hold Input shaft and Gearbox case.',
  ],
])('%j is explained at once', (limits, sentence) => {
  expect(describeCulprit(gearShop(limits), undefined)).toBe(sentence);
});

test('a shared machine does not count among the machines that a part brings to its cell', () => {
  expect(findContradiction(gearShop({ machinesPerCell: 5 }))).toBeDefined();
  expect(findContradiction(gearShop({ machinesPerCell: 5 }, ['Furnace']))).toBeUndefined();
});

test('a rule is not added twice, and replaces those that it covers', () => {
  const limits = {
    apart: [
      [0, 1],
      [2, 3],
    ],
  };
  expect(withRule(limits, 'apart', [1, 0])).toBe(limits);
  expect(withRule(limits, 'apart', [1, 0, 4])).toEqual({
    apart: [
      [2, 3],
      [1, 0, 4],
    ],
  });
});
