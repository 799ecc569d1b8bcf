import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ascending, range } from '../../../src/core/arrays';
import { methodById } from '../../../src/core/methods/registry';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { packBlock } from '../../../src/core/model/block';
import { costLayout, sameCost } from '../../../src/core/model/cost';
import { layoutKey, rocLayout, separateLayout } from '../../../src/core/model/layout';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { costBatches } from '../../../src/core/partitions/costBatches';
import { allLayouts, bruteForceOptimum } from '../../support/bruteForce';
import { LITERATURE } from '../../support/literature';
import { resultOf, startMethod } from '../../support/methods';
import { anyProblem, problemOf, REFERENCE, workedProblem } from '../../support/plants';

describe('exhaustive', () => {
  it.each(Object.keys(REFERENCE))('proves the optimum of %s', { timeout: 120_000 }, (file) => {
    const problem = workedProblem(file);
    const result = resultOf('exhaustive', problem);
    expect(result.cost).toBeCloseTo(REFERENCE[file].optimum, 9);
    expect(result.proven).toBe(true);
    expect(BigInt(result.evaluations)).toBe(methodById('exhaustive').plannedEvaluations(problem, {}));
  });

  it.each([
    ['roc-first', 6n],
    ['nine-parts', 21_147n],
    ['fourteen-parts', 190_899_322n],
  ])('plans B(n) evaluations for each block of %s', (name, count) => {
    expect(methodById('exhaustive').plannedEvaluations(workedProblem(name), {})).toBe(count);
  });

  it('costs every partition, in enumeration order, as a recount does', () => {
    fc.assert(
      fc.property(anyProblem(), fc.boolean(), (problem, separate) => {
        const { plant } = problem;
        const expected = allLayouts(plant.parts.length);
        for (const { costs, layoutAt } of costBatches(
          packBlock(problem, range(plant.parts.length)),
          separate,
        )) {
          costs.forEach((cost, index) => {
            const layout = expected.next().value;
            const recount = costLayout(problem, separate ? separateLayout(plant, layout) : layout).cost;
            if (layoutKey(layoutAt(index)) !== layoutKey(layout) || !sameCost(cost, recount))
              throw new Error(`${layoutKey(layout)} costs ${recount}, not ${cost}`);
          });
        }
        expect(expected.next().done).toBe(true);
      }),
      { numRuns: 50 },
    );
  });

  it('equals brute force', () => {
    fc.assert(
      fc.property(anyProblem({ parts: 6 }), fc.boolean(), (problem, separate) =>
        sameCost(resultOf('exhaustive', problem, { separate }).cost, bruteForceOptimum(problem)),
      ),
    );
  });
});

describe.each(['exhaustive', 'uniform', 'polarised'])('%s', (id) => {
  it('starts at the ROC cost, never rises, and reports what its cells cost', () => {
    fc.assert(
      fc.property(anyProblem(), fc.boolean(), (problem, separate) => {
        const reports = [...startMethod(id, problem, { separate, draws: 40 })];
        expect(reports[0].layout).toEqual(rocLayout(problem.plant));
        reports.forEach(({ cost, layout, proven }, index) => {
          expect(layout.flat().sort(ascending)).toEqual(range(problem.plant.parts.length));
          expect(sameCost(cost, costLayout(problem, layout).cost)).toBe(true);
          expect(cost).toBeLessThanOrEqual(reports[index - 1]?.cost ?? Infinity);
          expect(Boolean(proven)).toBe(id === 'exhaustive' && index === reports.length - 1);
        });
        expect(reports.at(-1).fraction).toBe(1);
        expect(BigInt(reports.at(-1).evaluations)).toBe(
          methodById(id).plannedEvaluations(problem, { draws: 40 }),
        );
      }),
    );
  });

  it('can be started and stopped on 200 machines and 5,000 parts', { timeout: 60_000 }, async () => {
    const problem = problemOf(randomPlant({ machines: 200, parts: 5000, groups: 20, noise: 0.1, seed: 1 }));
    let reports = 0;
    const result = await runToEnd(startMethod(id, problem), () => ++reports === 8);
    expect(result.evaluations).toBeGreaterThan(0);
    expect(result.fraction).toBeLessThan(1);
    expect(result.cost).toBeLessThan(costLayout(problem, rocLayout(problem.plant)).cost);
    expect(sameCost(result.cost, costLayout(problem, result.layout).cost)).toBe(true);
  });
});

describe.each(['uniform', 'polarised'])('%s', (id) => {
  it('repeats a run from its seed, and only from that', () => {
    const run = (seed) => [...startMethod(id, workedProblem('fourteen-parts'), {}, seed)];
    expect(run(5)).toEqual(run(5));
    expect(run(5)).not.toEqual(run(6));
  });

  it('has helped every block when stopped early', async () => {
    const problem = problemOf(randomPlant({ machines: 12, parts: 60, groups: 3, noise: 0, seed: 2 }));
    const blocks = rocLayout(problem.plant).map((block) => block.join());
    const { layout } = await runToEnd(startMethod(id, problem, { draws: 1e9 }), (r) => r.evaluations >= 30);
    expect(blocks).toHaveLength(3);
    expect(layout.filter((family) => blocks.includes(family.join()))).toEqual([]);
  });

  it('refuses a number of draws that is not one', () => {
    expect(() => startMethod(id, workedProblem('nine-parts'), { draws: 0 })).toThrow(
      'Draws must be at least 1.',
    );
  });
});

describe('the scale of sampling', () => {
  it.each([
    ['nine-parts', 141],
    ['fourteen-parts', 320],
  ])('puts the median best of 1,000 polarised draws on %s near %i', (name, about) => {
    const bests = range(41).map((seed) => resultOf('polarised', workedProblem(name), {}, seed).cost);
    expect(Math.abs(bests.sort(ascending)[20] / about - 1)).toBeLessThan(0.02);
  });

  it.skipIf(LITERATURE.length === 0)('leaves 10,000 draws near 2180 on A35, whose optimum is 1314', () => {
    const { plant } = LITERATURE.find(({ id }) => id === 'A35');
    expect(Math.abs(resultOf('polarised', problemOf(plant), { draws: 10_000 }).cost / 2180 - 1)).toBeLessThan(
      0.1,
    );
  });
});
