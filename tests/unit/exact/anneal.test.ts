import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { anneal } from '../../../src/core/methods/anneal/anneal';
import { LocalSearch } from '../../../src/core/methods/anneal/localSearch';
import { packBlock } from '../../../src/core/model/block';
import { costLayout, sameCost } from '../../../src/core/model/cost';
import { familiesOf } from '../../../src/core/model/layout';
import { brokenLimits, packLimits } from '../../../src/core/model/limits';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { createRandom } from '../../../src/core/random';
import { bruteForceOptimum } from '../../support/bruteForce';
import { reportsOf } from '../../support/methods';
import { anyProblem, problemOf, workedProblem } from '../../support/plants';
import { anyLimitedProblem } from './problems';

test('annealing finds the optimum of the worked plants', () => {
  expect(reportsOf('anneal', workedProblem('nine-parts')).at(-1).cost).toBeCloseTo(135.8);
  expect(reportsOf('anneal', workedProblem('fourteen-parts')).at(-1).cost).toBeCloseTo(295);
  expect(reportsOf('anneal', workedProblem('double-split')).at(-1).cost).toBe(34);
});

test('it reports partitions at their true cost, ends at the optimum of tiny plants and claims no proof', () =>
  fc.assert(
    fc.property(anyProblem({ parts: 6 }), (problem) => {
      const reports = reportsOf('anneal', problem, { movesPerPart: 100 });
      for (const { layout, cost, proven } of reports) {
        expect(layout.flat().toSorted()).toEqual(range(problem.plant.parts.length));
        expect(sameCost(cost, costLayout(problem, layout).cost)).toBe(true);
        expect(proven).toBeUndefined();
      }
      expect(sameCost(reports.at(-1).cost, bruteForceOptimum(problem))).toBe(true);
    }),
  ));

test('a seed fixes the run, which takes exactly the planned evaluations', () => {
  const problem = problemOf(randomPlant({ machines: 40, parts: 60, groups: 5, noise: 0.3, seed: 2 }));
  const options = { coolings: 2, movesPerPart: 20 };
  const reports = reportsOf('anneal', problem, options);
  expect(reportsOf('anneal', problem, options)).toEqual(reports);
  expect(reportsOf('anneal', problem, options, 2)).not.toEqual(reports);
  expect(BigInt(reports.at(-1).evaluations)).toBe(anneal.plannedEvaluations(problem, options));
  expect(reports.at(-1).fraction).toBe(1);
});

test('the running cost and the excess over the limits agree with a recount after every move', () =>
  fc.assert(
    fc.property(anyLimitedProblem(), (problem) => {
      const block = packBlock(problem, range(problem.plant.parts.length));
      const search = new LocalSearch(block, createRandom(1), packLimits(problem, block), 0.4);
      search.cells.load(block.parts);
      for (let move = 0; move < 60; move++) {
        search.step(1e7);
        const costed = costLayout(problem, familiesOf(search.cells.cellOf, block.parts));
        expect(search.cells.cost).toBeCloseTo(costed.cost, 4);
        expect(search.cells.excess > 0).toBe(brokenLimits(problem, costed).length > 0);
      }
    }),
  ));

test('improvements are reported as they come, from the first moves on', () => {
  const problem = problemOf(randomPlant({ machines: 20, parts: 40, groups: 4, noise: 0.2, seed: 1 }));
  const early = reportsOf('anneal', problem, { coolings: 1 }).filter(({ evaluations }) => evaluations < 500);
  expect(new Set(early.map(({ cost }) => cost)).size).toBeGreaterThan(10);
});
