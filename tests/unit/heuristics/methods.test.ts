import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ascending, range } from '../../../src/core/arrays';
import { methodById } from '../../../src/core/methods/registry';
import { costLayout, isCheaper, sameCost } from '../../../src/core/model/cost';
import { layoutKey, rocLayout } from '../../../src/core/model/layout';
import { createPlant } from '../../../src/core/model/plant';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { bruteForceOptimum } from '../../support/bruteForce';
import { reportsOf, resultOf } from '../../support/methods';
import { anyProblem, problemOf, REFERENCE, workedProblem } from '../../support/plants';

const plantOf = (machines, routes) =>
  createPlant(
    range(machines).map((machine) => ({ label: `M${machine}`, price: 1 })),
    routes.map((needs, part) => ({ label: `P${part}`, needs })),
  );

const ODD_PLANTS = {
  'no parts': plantOf(2, []),
  'one part and one machine': plantOf(1, [[0]]),
  'no operations': plantOf(2, [[], [], []]),
  'an idle machine and an idle part': plantOf(3, [[0], [], [0, 1], [1]]),
  'forty identical parts': plantOf(2, Array(40).fill([0, 1])),
  'seventy machines': randomPlant({ machines: 70, parts: 30, groups: 3, noise: 0.2, seed: 1 }),
};

const noisy = problemOf(randomPlant({ machines: 20, parts: 45, groups: 4, noise: 0.3, seed: 2 }));

function expectSoundRun(problem, run) {
  expect(sameCost(run[0].cost, costLayout(problem, rocLayout(problem.plant)).cost)).toBe(true);
  run.forEach((report, index) => {
    const before = run[index - 1];
    if (report.layout !== before?.layout) {
      expect(report.layout.flat().sort(ascending)).toEqual(range(problem.plant.parts.length));
      expect(sameCost(report.cost, costLayout(problem, report.layout).cost)).toBe(true);
    }
    if (!before) return;
    expect(report.cost).toBeLessThanOrEqual(before.cost);
    expect(report.evaluations).toBeGreaterThanOrEqual(before.evaluations);
    expect(report.fraction).toBeGreaterThanOrEqual(before.fraction);
  });
  expect(run.at(-1).fraction).toBe(1);
  expect(run.at(-1).proven).toBeUndefined();
}

describe.each([
  ['greedy', { draws: 20, smallCell: 3 }],
  ['genetic', { population: 6, generations: 4 }],
])('%s', (id, brief) => {
  it('starts from the ROC cost, never gets worse, and reports what a recount gives', () => {
    fc.assert(
      fc.property(anyProblem({ parts: 14 }), fc.boolean(), fc.nat(), (problem, separate, seed) =>
        expectSoundRun(problem, reportsOf(id, problem, { ...brief, separate }, seed)),
      ),
    );
  });

  it.each(Object.keys(ODD_PLANTS))('copes with %s', (name) => {
    const problem = problemOf(ODD_PLANTS[name]);
    expectSoundRun(problem, reportsOf(id, problem, brief));
  });

  it('repeats a run from the same seed, and not from another', () => {
    const story = (seed) =>
      reportsOf(id, noisy, brief, seed).map(({ layout, evaluations }) => [layoutKey(layout), evaluations]);
    expect(story(7)).toEqual(story(7));
    expect(story(8)).not.toEqual(story(7));
  });

  it('duplicates nothing under linear growth', () => {
    const problem = workedProblem('fourteen-parts', { growth: 'linear' });
    expect(costLayout(problem, resultOf(id, problem).layout).duplicateCount).toBe(0);
  });

  it('divides identical parts when the cell is too large', () => {
    const problem = problemOf(ODD_PLANTS['forty identical parts']);
    expect(resultOf(id, problem).layout.length).toBeGreaterThanOrEqual(10);
  });

  it('runs with every option at its least', () => {
    const least = Object.entries(methodById(id).options).map(([name, spec]) => [name, spec.min ?? false]);
    expectSoundRun(noisy, reportsOf(id, noisy, Object.fromEntries(least)));
  });
});

describe('greedy', () => {
  it('equals brute force on a plant that is a small cell already', () => {
    fc.assert(
      fc.property(anyProblem({ parts: 6 }), (problem) =>
        sameCost(resultOf('greedy', problem).cost, bruteForceOptimum(problem)),
      ),
    );
  });

  it('beats ten times as many blind draws', () => {
    const { cost, evaluations } = resultOf('greedy', noisy, { draws: 100 });
    expect(isCheaper(cost, resultOf('polarised', noisy, { draws: 10 * evaluations }).cost)).toBe(true);
  });
});

describe('genetic', () => {
  it.each(Object.keys(REFERENCE))('finds the optimum of %s', (file) => {
    expect(resultOf('genetic', workedProblem(file)).cost).toBeCloseTo(REFERENCE[file].optimum, 9);
  });

  it('does better by breeding than with as many children that have no parents', () => {
    const problem = problemOf(randomPlant({ machines: 30, parts: 90, groups: 4, noise: 0.4, seed: 3 }));
    const bred = resultOf('genetic', problem, { population: 20, generations: 20 });
    const unbred = resultOf('genetic', problem, { population: 400, generations: 1 });
    expect(bred.cost).toBeLessThan(unbred.cost);
  });

  it('refuses a chance of mutation above 1', () => {
    expect(() => resultOf('genetic', noisy, { mutation: 2 })).toThrow(
      'Chance of mutation must be at most 1.',
    );
  });
});
