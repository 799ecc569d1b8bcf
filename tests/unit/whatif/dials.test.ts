import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadSolver } from '../../../src/cli/loadSolver';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { costLayout } from '../../../src/core/model/cost';
import { formatDialValue, sameApartFrom, scalePrices, turnDial } from '../../../src/core/whatif/dial';
import { findThresholds } from '../../../src/core/whatif/findThresholds';
import { nearestStep, sliderSteps } from '../../../src/core/whatif/sliderSteps';
import { exactSolve } from '../../../src/core/whatif/solving';
import { bruteForceOptimum } from '../../support/bruteForce';
import { anyAmount, anyProblem, problemOf, workedPlant, workedProblem } from '../../support/plants';
import { isClose } from './support';
import { runs } from '../../support/runs';

const solve = exactSolve(loadSolver);
const [ALPHA, BETA, PRICE] = [{ kind: 'alpha' }, { kind: 'beta' }, { kind: 'price', machine: 0 }];
const dear = problemOf(scalePrices(workedPlant('one-split'), 1_000_000));

describe('a slider', () => {
  test('keeps its steps while its own dial turns, and finds each of them again', () =>
    fc.assert(
      fc.property(anyProblem(), fc.constantFrom(ALPHA, BETA, PRICE), anyAmount, (problem, dial, value) => {
        const steps = sliderSteps(problem, dial);
        expect(sliderSteps(turnDial(problem, dial, value), dial)).toEqual(steps);
        expect(steps.map((step) => nearestStep(steps, step))).toEqual([...steps.keys()]);
      }),
    ));

  test('reaches the weight at which duplicates pay, however large the prices', () => {
    expect(sliderSteps(dear, BETA).at(-1)).toBeGreaterThan(250_000);
    expect(sliderSteps(dear, { kind: 'prices' })[1]).toBeLessThan(0.000005);
  });
});

test('a sweep outlasts a turn of its own dial, and of no other', () => {
  const problem = workedProblem('nine-parts');
  const dials = [ALPHA, BETA, PRICE, { kind: 'price', machine: 1 }];
  for (const swept of dials)
    for (const turned of dials)
      expect(sameApartFrom(swept, problem, turnDial(problem, turned, 7))).toBe(swept === turned);
  expect(sameApartFrom(ALPHA, problem, { ...problem, limits: { budget: 1 } })).toBe(false);
});

test('breakpoints get as many figures as tell them apart', () => {
  expect(formatDialValue(BETA, 25_000.71)).toBe('25,001');
  expect(formatDialValue(BETA, 25_000.71, [25_001.33, Infinity])).toBe('25,000.7');
  expect(formatDialValue({ kind: 'prices' }, 20 / 27)).toBe('×0.7407');
});

describe('the thresholds at which duplicates start to pay', () => {
  test('are those that arithmetic gives', async () => {
    // 3,000,000 + 9α + 9β against 4,000,000 + 8α + 5β.
    const found = await runToEnd(findThresholds(dear, solve));
    expect(found.map(({ dial, band, end, status }) => [dial.kind, band[end], status])).toEqual([
      ['alpha', 999_996, 'proven'],
      ['beta', 249_999.75, 'proven'],
      ['prices', 0.000005, 'proven'],
    ]);
  });

  test('leave out the prices under a budget, and every dial where the limits forbid duplicates', async () => {
    const kindsUnder = async (limits) =>
      (await runToEnd(findThresholds({ ...dear, limits }, solve))).map(({ dial }) => dial.kind);
    expect(await kindsUnder({ budget: 1_000_000 })).toEqual(['alpha', 'beta']);
    expect(await kindsUnder({ budget: 0 })).toEqual([]);
  });

  test('are where, by brute force, buying nothing ties with the duplicates', async () => {
    let checked = 0;
    await fc.assert(
      fc.asyncProperty(anyProblem({ machines: 5, parts: 5 }), async ({ plant }) => {
        const problem = problemOf(scalePrices(plant, 1000));
        for (const { dial, band, end } of await runToEnd(findThresholds(problem, solve))) {
          checked++;
          const there = turnDial(problem, dial, band[end]);
          const bought = costLayout(there, band.layout);
          expect(bought.duplicateCount).toBeGreaterThan(0);
          expect(isClose(bought.cost, bruteForceOptimum(there))).toBe(true);
          expect(
            isClose(
              bought.cost,
              bruteForceOptimum(there, ({ duplicateCount }) => duplicateCount === 0),
            ),
          ).toBe(true);
        }
      }),
    );
    expect(checked).toBeGreaterThan(runs(20));
  });
});
