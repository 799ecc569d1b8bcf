import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadSolver } from '../../../src/cli/loadSolver';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { costLayout } from '../../../src/core/model/cost';
import { createPlant } from '../../../src/core/model/plant';
import { scalePrices, turnDial } from '../../../src/core/whatif/dial';
import { costAt } from '../../../src/core/whatif/envelope';
import {
  bandAt,
  bandOfLayout,
  describeFirstDuplicate,
  describeStay,
  firstDuplicate,
  tradeOff,
  valueInside,
} from '../../../src/core/whatif/readSweep';
import { exactSolve } from '../../../src/core/whatif/solving';
import { ignoresBudget, sweepDial } from '../../../src/core/whatif/sweep';
import { bruteForceOptimum } from '../../support/bruteForce';
import { anyProblem, layoutFromText, problemOf, workedPlant, workedProblem } from '../../support/plants';
import { anyLimitedProblem, anyRuledProblem, isClose, keepsLimits } from './support';

const solve = exactSolve(loadSolver);
const sweepOf = (problem, dial, solver = solve) => runToEnd(sweepDial(problem, dial, solver));
const [ALPHA, BETA, PRICES] = [{ kind: 'alpha' }, { kind: 'beta' }, { kind: 'prices' }];
const anyDial = fc.constantFrom(ALPHA, BETA, PRICES, { kind: 'price', machine: 0 });
const SMALL = { machines: 5, parts: 6 };

async function expectExactSweep(problem, dial) {
  const { bands, fit, waiting } = await sweepOf(problem, dial);
  const keepsBudget = dial.kind === 'alpha' || dial.kind === 'beta';
  const limits = { ...problem.limits, ...(keepsBudget ? {} : { budget: undefined }) };
  const fits = keepsLimits({ ...problem, limits });
  expect(waiting).toBe(0);
  if (bruteForceOptimum(problem, fits) === Infinity) {
    expect([fit, bands]).toEqual(['impossible', []]);
    return;
  }

  expect([...bands.map(({ from }) => from), Infinity]).toEqual([0, ...bands.map(({ to }) => to)]);
  for (const band of bands) {
    expect(band.status).toBe('proven');
    expect(band.from).toBeLessThan(band.to);
    const end = band.to === Infinity ? (band.from + 1) * 1e7 : band.to;
    for (const value of [band.from, valueInside(band), (band.from + end) / 2, end]) {
      const turned = turnDial(problem, dial, value);
      const costed = costLayout(turned, band.layout);
      expect(fits(costed)).toBe(true);
      expect(isClose(costed.cost, bruteForceOptimum(turned, fits))).toBe(true);
      expect(isClose(costed.cost, costAt(band, value))).toBe(true);
    }
  }
}

describe('a sweep', () => {
  test('has in every band a layout that is optimal at both its ends and inside', () =>
    fc.assert(fc.asyncProperty(anyProblem(SMALL), anyDial, (p, dial) => expectExactSweep(p, dial))));

  test('is as exact within limits, and says when nothing fits them', () =>
    fc.assert(
      fc.asyncProperty(anyLimitedProblem(SMALL), anyDial, (p, dial) => expectExactSweep(p, dial)),
      { numRuns: 200 },
    ));

  test('is as exact with loads, spare and shared machines, and rules', () =>
    fc.assert(
      fc.asyncProperty(anyRuledProblem({ machines: 4, parts: 5 }), anyDial, (p, dial) =>
        expectExactSweep(p, dial),
      ),
      { numRuns: 120 },
    ));

  test('finds the first duplicate beyond layouts that only use spare machines', async () => {
    const plant = createPlant(
      [{ label: 'Lathe', price: 100, owned: 2 }],
      [...'ABCD'].map((label) => ({ label, needs: [0] })),
    );
    // One cell costs 201 + 16β, two 202 + 8β, three 303 + 6β and four 404 + 4β.
    const problem = problemOf(plant, { beta: 0.01 });
    const { bands } = await sweepOf(problem, BETA);
    expect(firstDuplicate(problem, bands, 0.01)).toMatchObject({
      band: { from: 50.5 },
      end: 'from',
      status: 'proven',
    });
  });

  test('finds the breakpoint that arithmetic gives', async () => {
    // One cell costs 3p + 18, and AB|C costs 4p + 13.
    const problem = workedProblem('one-split');
    const { bands } = await sweepOf(problem, PRICES);
    expect(bands.map(({ from, to }) => [from, to])).toEqual([
      [0, 5],
      [5, Infinity],
    ]);
    const stay = (text) =>
      describeStay(
        problem,
        PRICES,
        bandOfLayout(problem, PRICES, bands, layoutFromText(problem.plant, text)),
      );
    expect(stay('AB|C')).toBe(
      'The present layout stays optimal while the factor on all prices is at most ×5.',
    );
    expect(stay('ABC')).toBe(
      'The present layout stays optimal while the factor on all prices is ×5 or more.',
    );
    expect(bandOfLayout(problem, PRICES, bands, layoutFromText(problem.plant, 'AC|B'))).toBeUndefined();
  });

  test('takes about two solves a band', async () => {
    const { bands, solves } = await sweepOf(workedProblem('nine-parts'), PRICES);
    expect(bands.length).toBeGreaterThan(3);
    expect(solves).toBeLessThanOrEqual(2 * bands.length + 2);
  });

  test('calls a band proven only when the solves at both its ends were', async () => {
    const problem = workedProblem('nine-parts');
    const provingBelowTwo = async function* (posed) {
      const result = await runToEnd(solve(posed));
      yield { ...result, proven: posed.weights.beta < 2 };
    };
    const { bands } = await sweepOf(problem, BETA, provingBelowTwo);
    expect(new Set(bands.map(({ status }) => status))).toEqual(new Set(['proven', 'unproven']));
    for (const { status, to } of bands) expect(status).toBe(to < 2 ? 'proven' : 'unproven');
    expect(describeStay(problem, BETA, bands.at(-1))).toMatch(/best so far .* not proven/);
  });

  test('never takes back a band that it has called proven', async () => {
    const reports = [];
    for await (const report of sweepDial(workedProblem('nine-parts'), ALPHA, solve)) reports.push(report);
    const bands = reports.flatMap((report) => report.bands);
    expect(bands.some(({ status }) => status === 'open')).toBe(true);
    for (const band of bands.filter(({ status }) => status === 'proven'))
      expect(reports.at(-1).bands).toContainEqual(band);
  });

  test('gives up on a solve that outlasts its time limit', async () => {
    let now = 0;
    const hasty = exactSolve(loadSolver, { seconds: 1, nowMs: () => (now += 2000) });
    const { bands } = await sweepOf(workedProblem('fourteen-parts'), BETA, hasty);
    expect(new Set(bands.map(({ status }) => status))).toEqual(new Set(['unproven']));
  });

  test('sets a budget aside for prices only', () => {
    const problem = { ...workedProblem('one-split'), limits: { budget: 0 } };
    const dials = [ALPHA, BETA, PRICES, { kind: 'price', machine: 0 }];
    expect(dials.map((dial) => ignoresBudget(problem, dial))).toEqual([false, false, true, true]);
  });
});

describe('when prices dwarf the weights', () => {
  const problem = problemOf(scalePrices(workedPlant('one-split'), 1_000_000));

  test('the sweep points to where duplicates start to pay', async () => {
    const said = async (dial) =>
      describeFirstDuplicate(problem, dial, firstDuplicate(problem, (await sweepOf(problem, dial)).bands, 1));
    // 3,000,000 + 9 + 9β against 4,000,000 + 8 + 5β.
    expect(await said(BETA)).toBe(
      'Duplicates start to pay when β rises above 250,000, beginning with machine 1.',
    );
    expect(await said(PRICES)).toMatch(/all prices falls below ×0.000005,/);
  });

  test('the value offered there does buy a duplicate', async () => {
    const { bands } = await sweepOf(problem, BETA);
    const { band, end } = firstDuplicate(problem, bands, 1);
    expect(bandAt(bands, valueInside(band, end))).toBe(band);
    expect(firstDuplicate(problem, bands, valueInside(band, end))).toBeUndefined();
  });
});

test('along a price sweep, each further investment buys a lower size cost', async () => {
  const problem = workedProblem('nine-parts');
  const { bands } = await sweepOf(problem, PRICES);
  const points = bands.map(({ layout }) => tradeOff(problem, layout)).reverse();
  expect(points[0]).toEqual({ investment: 0, sizeCost: 162 });
  points.slice(1).forEach((point, before) => {
    expect(point.investment).toBeGreaterThan(points[before].investment);
    expect(point.sizeCost).toBeLessThan(points[before].sizeCost);
  });
  expect(points.at(-1).sizeCost).toBe(bruteForceOptimum(turnDial(problem, PRICES, 0)));
});
