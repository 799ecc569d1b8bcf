import { describe, expect, it } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { bipartitionsOf } from '../../../src/core/partitions/bipartitions';
import { tallyDraws, tracePolarisedDraw, traceUniformDraw } from '../../../src/core/partitions/drawTraces';
import { firstParts, partitionText, searchedLayout } from '../../../src/core/partitions/firstParts';
import { confidenceOf } from '../../../src/core/partitions/ordinal';
import { checkGuarantee, successRate } from '../../../src/core/partitions/guaranteeCheck';
import { bestShare } from '../../../src/core/partitions/ranks';
import { measureRunningTimes } from '../../../src/core/partitions/runningTimes';
import { createRandom } from '../../../src/core/random';
import { divide, unsplit } from '../../../src/core/splitting/splitPlant';
import { landscapeOf } from '../../support/methods';
import { layoutFromText, problemOf, workedProblem } from '../../support/plants';

describe('repeated runs', () => {
  const problem = workedProblem('nine-parts');
  const landscape = landscapeOf(problem);
  const check = (share, maxDraws) =>
    [
      ...checkGuarantee(
        { problem, separate: true, best: bestShare(landscape, share), maxDraws },
        createRandom(1),
      ),
    ].at(-1);

  it.each(['uniform', 'polarised'])('succeed as often as the exact chance of %s says', (id) => {
    const { planned, firstHits } = check(0.01, 300);
    expect([planned, firstHits[id].length]).toEqual([1000, 1000]);
    for (const draws of [10, 50, 300]) {
      const chance = confidenceOf(bestShare(landscape, 0.01).chances[id], draws);
      const error = Math.sqrt((chance * (1 - chance)) / planned);
      expect(Math.abs(successRate(firstHits[id], draws) - chance)).toBeLessThan(3.3 * error);
    }
  });

  it('are not started when even ten would take too long', () => {
    const best = { threshold: 0, exact: false, count: 1, chances: { uniform: 1e-9 } };
    const reports = [...checkGuarantee({ problem, separate: true, best, maxDraws: 1e9 }, createRandom(1))];
    expect(reports.at(-1)).toEqual({ planned: 0, firstHits: { uniform: [], polarised: [] } });
  });
});

describe('one draw', () => {
  it.each(range(20))('walks the Stirling table from row 9 to its tip, with seed %i', (seed) => {
    const steps = traceUniformDraw(9, seed);
    expect(steps.map(({ parts }) => parts)).toEqual([9, 8, 7, 6, 5, 4, 3, 2, 1]);
    steps.forEach(({ families, opens, family }, index) => {
      expect(steps[index + 1]?.families ?? 0).toBe(families - Number(opens));
      expect(opens ? family === families - 1 : family < families).toBe(true);
    });
  });

  it('cuts a shuffled row into runs', () => {
    const row = tracePolarisedDraw(9, 3);
    expect(row.map(({ part }) => part).sort()).toEqual(range(9));
    expect(row.map(({ part }) => part)).not.toEqual(range(9));
    row.forEach(({ family }, place) => expect([0, 1]).toContain(family - (row[place - 1]?.family ?? 0)));
  });
});

it.each(['uniform', 'polarised'])('a histogram of %s fills towards its exact chances', (id) => {
  const { chances, counts } = tallyDraws(id, 4, [0, 10, 30_000], 1);
  expect(counts.map(sum)).toEqual([0, 10, 30_000]);
  counts[2].forEach((count, place) => expect(count / 30_000).toBeCloseTo(chances[place], 2));
});

describe('the bipartitions of a machine', () => {
  it.each(['one-split', 'interleaved', 'bottleneck'])('cost what making the split costs on %s', (name) => {
    const problem = workedProblem(name);
    for (const machine of range(problem.plant.machines.length)) {
      const { parts, count, listed } = bipartitionsOf(problem, machine, 63);
      expect([Number(count), new Set(listed.map(({ moved }) => moved.join())).size]).toEqual(
        range(2).fill(2 ** (parts.length - 1) - 1),
      );
      for (const { moved, cost } of listed) {
        expect(cost).toBeCloseTo(divide(problem, unsplit(problem), { machine, parts: moved }).after.cost, 9);
      }
    }
  });

  it('are counted in full, and listed in part, for a long row', () => {
    const plant = randomPlant({ machines: 1, parts: 100, groups: 1, noise: 0, seed: 1 });
    const { count, listed } = bipartitionsOf(problemOf(plant), 0, 63);
    expect([count, listed.length]).toEqual([2n ** 99n - 1n, 63]);
  });
});

it('times each search at each size, and gives up on exhaustive search once it is slow', () => {
  let now = 0;
  const times = [
    ...measureRunningTimes(workedProblem('three-parts'), createRandom(1), () => (now += 0.005)),
  ].at(-1);
  const sizesOf = (id) => times.filter(({ method }) => method === id).map(({ parts }) => parts);
  expect(sizesOf('uniform')).toEqual(range(21).slice(2));
  expect(sizesOf('polarised')).toEqual(range(21).slice(2));
  expect(sizesOf('exhaustive')).toEqual(range(11).slice(2));
});

it('names and separates a partition of the first parts', () => {
  const problem = firstParts(workedProblem('nine-parts'), 4);
  const layout = layoutFromText(problem.plant, 'AD|BC');
  expect(partitionText(problem.plant.parts, layout)).toBe('AD|BC');
  expect(partitionText([{ label: 'Hub' }, { label: 'Pin' }, { label: 'Rod' }], [[0, 2], [1]])).toBe(
    'Hub Rod | Pin',
  );
  expect(searchedLayout(problem, layout, true)).toHaveLength(4);
  expect(searchedLayout(problem, layout, false)).toBe(layout);
});
