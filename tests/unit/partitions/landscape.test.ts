import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ascending, range, sum } from '../../../src/core/arrays';
import { tidy } from '../../../src/core/format';
import { costLayout, isCheaper, sameCost } from '../../../src/core/model/cost';
import { separateLayout } from '../../../src/core/model/layout';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { CostTally } from '../../../src/core/partitions/costTally';
import { bestShare, costAtRank, rankOfCost } from '../../../src/core/partitions/ranks';
import { polarisedChance } from '../../../src/core/partitions/samplers';
import { createRandom } from '../../../src/core/random';
import { allLayouts } from '../../support/bruteForce';
import { landscapeOf } from '../../support/methods';
import { anyProblem, problemOf, workedProblem } from '../../support/plants';

describe('the landscape of nine-parts', () => {
  it.each([
    [
      true,
      '135.8 135.8 136.9 138.1 140.4 140.4 140.4 140.4 140.5 140.5 140.5 141.5 141.6 141.6 142.3 142.3 142.8 143.8 143.8 143.8 143.8',
      248.3,
    ],
    [
      false,
      '135.8 136.9 138.1 140.4 140.5 141.5 141.6 141.6 142.3 142.8 143.8 143.9 144.3 144.3 144.6 144.9 145.0 145.1 145.4 145.8 146.1',
      294.2,
    ],
  ])('has the known 21 cheapest layouts and the dearest, with separation %s', (separate, list, dearest) => {
    const landscape = landscapeOf(workedProblem('nine-parts'), separate);
    const expected = list.split(' ').map(Number);
    expect(landscape).toMatchObject({ exact: true, total: 21_147, stride: 1, merged: false });
    expect(landscape.cheapest.map(({ cost }) => tidy(cost))).toEqual(expected);
    expect(range(21).map((i) => tidy(costAtRank({ ...landscape, cheapest: [] }, i + 1)))).toEqual(expected);
    expect(tidy(costAtRank(landscape, 21_147))).toBe(dearest);
  });

  it('gives tied layouts the same rank', () => {
    const landscape = landscapeOf(workedProblem('nine-parts'));
    expect([135.8, 136.9, 140.4, 140.5].map((cost) => rankOfCost(landscape, cost))).toEqual([1, 3, 5, 9]);
  });
});

describe('an exact landscape', () => {
  it('has the ranks, thresholds and chances of a plain recount', () => {
    const anyShare = fc.constantFrom(1e-9, 0.01, 0.1, 0.5, 1);
    fc.assert(
      fc.property(anyProblem(), fc.boolean(), anyShare, (problem, separate, share) => {
        const landscape = landscapeOf(problem, separate);
        const layouts = [...allLayouts(problem.plant.parts.length)];
        const costs = layouts.map(
          (l) => costLayout(problem, separate ? separateLayout(problem.plant, l) : l).cost,
        );
        expect(costs.every((cost, index) => sameCost(cost, landscape.points[index]))).toBe(true);

        const threshold = costs.toSorted(ascending)[Math.ceil(share * costs.length) - 1];
        const among = layouts.filter((_, index) => !isCheaper(threshold, costs[index]));
        const best = bestShare(landscape, share);
        expect(sameCost(best.threshold, threshold)).toBe(true);
        expect(best.chances.uniform).toBe(among.length / layouts.length);
        expect(best.chances.polarised).toBeCloseTo(sum(among.map(polarisedChance)), 12);
        expect(rankOfCost(landscape, threshold)).toBe(
          costs.filter((c) => isCheaper(c, threshold)).length + 1,
        );
      }),
      { numRuns: 40 },
    );
  });

  it('keeps a thinned set of points and the cheapest layouts of eleven parts', () => {
    const problem = problemOf(randomPlant({ machines: 8, parts: 11, groups: 3, noise: 0.3, seed: 4 }));
    const { total, upTo, weightUpTo, points, cheapest } = landscapeOf(problem, false);
    expect([total, upTo.at(-1)]).toEqual([678_570, 678_570]);
    expect(weightUpTo.at(-1)).toBeCloseTo(1, 9);
    expect(points.length).toBeLessThanOrEqual(21_147);
    expect(points.every((cost) => cost >= cheapest[0].cost)).toBe(true);
    for (const { layout, cost } of cheapest) expect(costLayout(problem, layout).cost).toBeCloseTo(cost, 9);
  });
});

describe('an estimated landscape', () => {
  const problem = problemOf(randomPlant({ machines: 10, parts: 15, groups: 3, noise: 0.2, seed: 1 }));

  it('says so, and two seeds agree on the best 1%', () => {
    const [first, second] = [1, 2].map((seed) => landscapeOf(problem, false, seed));
    const best = bestShare(first, 0.01);
    expect(best).toMatchObject({ exact: false, chances: { polarised: undefined } });
    expect(first.upTo.at(-1)).toBe(first.total);
    expect(rankOfCost(second, best.threshold) / second.total).toBeCloseTo(0.01, 2);
    for (const { layout, cost } of first.cheapest)
      expect(costLayout(problem, layout).cost).toBeCloseTo(cost, 9);
  });
});

describe('the tally', () => {
  it('merges neighbours when costs are too many, and still counts exactly up to each that it keeps', () => {
    const random = createRandom(1);
    const costs = Float64Array.from(range(300_000), () => 100 + 50 * random.fraction());
    const tally = new CostTally(1000);
    tally.addAll(costs, new Float64Array(costs.length));
    const counts = tally.counts();
    costs.sort();
    expect(counts.merged).toBe(true);
    expect(counts.costs.length).toBeGreaterThan(10_000);
    expect(counts.costs.every((cost, step) => cost === costs[counts.upTo[step] - 1])).toBe(true);
    expect(counts.upTo.at(-1)).toBe(300_000);
  });
});
