import fc from 'fast-check';
import { expect } from 'vitest';
import { loadSolver } from '../../../src/cli/loadSolver';
import { ascending, range } from '../../../src/core/arrays';
import { exact } from '../../../src/core/methods/exact/exact';
import { costLayout, isCheaper, sameCost } from '../../../src/core/model/cost';
import { brokenLimits } from '../../../src/core/model/limits';
import { createPlant, letterLabel } from '../../../src/core/model/plant';
import { DEFAULT_WEIGHTS } from '../../../src/core/model/problem';
import { createRandom } from '../../../src/core/random';
import { anyProblem, anyWeights, sometimes } from '../../support/plants';

const anyLimits = fc.record({
  copies: sometimes(fc.dictionary(fc.nat(6).map(String), fc.integer({ min: 1, max: 3 }), { maxKeys: 4 })),
  budget: sometimes(fc.constantFrom(0, 0.3, 1, 2.4, 3.75, 8, 1_000_001)),
  machinesPerCell: sometimes(fc.integer({ min: 2, max: 6 })),
  partsPerCell: sometimes(fc.integer({ min: 1, max: 4 })),
});

export const anyLimitedProblem = (problems = anyProblem()) =>
  fc.tuple(problems, anyLimits).map(([problem, limits]) => ({ ...problem, limits }));

/** Plants that need real proofs: tangled routes, some of them repeated, and mostly ordinary prices. */
export const anyTangledProblem = ({ leastParts = 5, parts = 8, leastMachines = 4, machines = 8 } = {}) =>
  fc
    .record({
      seed: fc.nat(),
      partCount: fc.integer({ min: leastParts, max: parts }),
      machineCount: fc.integer({ min: leastMachines, max: machines }),
      density: fc.constantFrom(0.2, 0.3, 0.5),
      repeats: fc.constantFrom(0, 0.3, 0.6),
      prices: fc.constantFrom([1], [0, 1.4, 2.35], [0.1, 1, 3, 7, 1_000_000], [Math.PI, Math.SQRT2, 11]),
      weights: fc.oneof(
        anyWeights(['quadratic', 'quadratic', 'quadratic', 'linear']),
        fc.constant(DEFAULT_WEIGHTS),
      ),
    })
    .map(({ seed, partCount, machineCount, density, repeats, prices, weights }) => {
      const random = createRandom(seed % 2 ** 31);
      const routes = [];
      while (routes.length < partCount) {
        const isRepeat = routes.length > 0 && random.fraction() < repeats;
        const fresh = range(machineCount).filter(() => random.fraction() < density);
        routes.push(isRepeat ? routes[random.below(routes.length)] : fresh);
      }
      const plant = createPlant(
        range(machineCount).map((m) => ({
          label: String(m + 1),
          price: prices[random.below(prices.length)],
        })),
        routes.map((needs, part) => ({ label: letterLabel(part), needs })),
      );
      return { plant, weights };
    });

export const fitting = (problem) => (costed) => brokenLimits(problem, costed).length === 0;

export const search = (problem, options = {}, context = {}) =>
  exact.run(problem, options, { random: createRandom(1), loadSolver, ...context });

export async function reportsOf(...args) {
  const reports = [];
  for await (const report of search(...args)) reports.push(report);
  return reports;
}

/** Every report is true to the optimum, which is Infinity when nothing fits, and the last one proves it. */
export function expectProof(problem, reports, optimum) {
  for (const { layout, cost, lowerBound = 0, fit, proven } of reports) {
    const costed = costLayout(problem, layout);
    expect(layout.flat().toSorted(ascending)).toEqual(range(problem.plant.parts.length));
    expect(sameCost(cost, costed.cost)).toBe(true);
    expect(fit === undefined).toBe(fitting(problem)(costed));
    expect(lowerBound).not.toBeNaN();
    expect(isCheaper(optimum, lowerBound)).toBe(false);
    if (proven) expect(sameCost(cost, optimum)).toBe(true);
    if (fit === 'impossible') expect(optimum).toBe(Infinity);
  }
  expect(reports.at(-1)).toMatchObject(optimum < Infinity ? { proven: true } : { fit: 'impossible' });
}
