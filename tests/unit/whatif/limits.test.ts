import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadSolver } from '../../../src/cli/loadSolver';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { listLimits, withLimit } from '../../../src/core/whatif/limitList';
import { exactSolve } from '../../../src/core/whatif/solving';
import { culpritsIn, describeCulprit } from '../../../src/core/whatif/culprits';
import {
  describeLimitsCost,
  weighLimits,
} from '../../../src/core/whatif/weighLimits';
import { bruteForceOptimum } from '../../support/bruteForce';
import { workedProblem } from '../../support/plants';
import { anyLimitedProblem, isClose, keepsLimits } from './support';

const solve = exactSolve(loadSolver);
const weigh = (problem) => runToEnd(weighLimits(problem, solve));
const optimumWithin = (problem) => bruteForceOptimum(problem, keepsLimits(problem));
const oneSplit = (limits) => ({ ...workedProblem('one-split'), limits });

test('the limited optimum, the free one and each limit lifted agree with brute force', async () => {
  let impossible = 0;
  await fc.assert(
    fc.asyncProperty(anyLimitedProblem({ machines: 5, parts: 6 }), async (problem) => {
      const limited = await runToEnd(solve(problem));
      const weighed = await weigh(problem);
      const without = (limit) => optimumWithin({ ...problem, limits: withLimit(problem, limit, undefined) });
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
    'No single limit is to blame: at least two must give way.',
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
