import { describe, expect, it } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { familiesOf, layoutKey } from '../../../src/core/model/layout';
import { bell, log10Bell, stirlingTable } from '../../../src/core/partitions/counting';
import { allPartitions } from '../../../src/core/partitions/enumerate';
import {
  createUniformSampler,
  polarisedChance,
  polarisedOutcomes,
  polarisedWays,
  SAMPLERS,
} from '../../../src/core/partitions/samplers';
import { createRandom } from '../../../src/core/random';

const chiSquare = (observed, chances) => {
  const draws = sum(observed);
  return sum(observed.map((count, i) => (count - draws * chances[i]) ** 2 / (draws * chances[i])));
};

/** Exceeded by one fair sample in a thousand, by degrees of freedom. */
const CRITICAL = { 14: 36.12, 16: 39.25, 51: 87.97 };

const ratio = (a, b) => Number((a * 10n ** 15n) / b) / 1e15;

function tally(id, n) {
  const counts = new Map(allPartitions(n).map((layout) => [layoutKey(layout), 0]));
  const [draw, random] = [SAMPLERS[id](n), createRandom(n)];
  for (let i = 0; i < 30_000; i++) {
    const key = layoutKey(familiesOf(draw(random), range(n)));
    counts.set(key, counts.get(key) + 1);
  }
  return [...counts.values()];
}

describe.each([4, 5])('30,000 draws of %i parts', (n) => {
  const layouts = allPartitions(n);
  const chances = { uniform: layouts.map(() => 1 / layouts.length), polarised: layouts.map(polarisedChance) };

  it.each([
    ['uniform', 'polarised'],
    ['polarised', 'uniform'],
  ])('fit the exact probabilities of %s, and not those of %s', (id, other) => {
    const observed = tally(id, n);
    expect(chiSquare(observed, chances[id])).toBeLessThan(CRITICAL[layouts.length - 1]);
    expect(chiSquare(observed, chances[other])).toBeGreaterThan(10 * CRITICAL[layouts.length - 1]);
  });
});

describe('the uniform sampler', () => {
  const [draw, random] = [createUniformSampler(300), createRandom(7)];
  const draws = range(10_000).map(() => draw(random).slice());

  it('draws the number of families by S(n,k)/B(n) at 300 parts', () => {
    const binOf = (k) => Math.min(16, Math.max(0, k - 62));
    const chances = range(17).fill(0);
    const observed = range(17).fill(0);
    const total = bell(300);
    stirlingTable(300)[300].forEach((count, k) => (chances[binOf(k)] += ratio(count, total)));
    for (const assignment of draws) observed[binOf(Math.max(...assignment) + 1)]++;
    expect(chiSquare(observed, chances)).toBeLessThan(CRITICAL[16]);
  });

  it.each([0, 150, 299])('gives part %i of 300 a family of the right size', (part) => {
    const binOf = (size) => Math.min(9, size - 1);
    const chances = range(10).fill(0);
    const observed = range(10).fill(0);
    let companions = 1n;
    for (let size = 1; size <= 30; size++) {
      chances[binOf(size)] += ratio(companions * bell(300 - size), bell(300));
      companions = (companions * BigInt(300 - size)) / BigInt(size);
    }
    for (const assignment of draws)
      observed[binOf(assignment.filter((f) => f === assignment[part]).length)]++;
    expect(chiSquare(observed, chances)).toBeLessThan(27.88);
  });

  it('has the right mean number of families, B(n+1)/B(n) − 1, at 5,000 parts', () => {
    const large = createUniformSampler(5000);
    const mean = sum(range(400).map(() => new Set(large(random)).size)) / 400;
    // The standard error is 0.5.
    expect(Math.abs(mean - (10 ** (log10Bell(5001) - log10Bell(5000)) - 1))).toBeLessThan(2);
  });
});

describe('the polarised sampler', () => {
  it('gives each extreme of five parts 1/16, and all partitions 1 together', () => {
    const chances = allPartitions(5).map(polarisedChance);
    expect([chances[0], chances.at(-1)]).toEqual([1 / 16, 1 / 16]);
    expect(sum(chances)).toBeCloseTo(1, 12);
  });

  function* sizeLists(parts, most = parts) {
    if (parts === 0) yield [];
    for (let size = Math.min(parts, most); size > 0; size--) {
      for (const rest of sizeLists(parts - size, size)) yield [size, ...rest];
    }
  }

  it.each([
    [5, '0.65'],
    [9, '0.26'],
    [14, '0.083'],
  ])('gives the least likely partition of %i parts %s of the uniform probability', (n, share) => {
    const least = Math.min(...[...sizeLists(n)].map(polarisedWays)) / polarisedOutcomes(n);
    expect((least * Number(bell(n))).toPrecision(2)).toBe(share);
  });
});

it.each(['uniform', 'polarised'])('%s draws the only partition of one part', (id) => {
  expect([...SAMPLERS[id](1)(createRandom(1))]).toEqual([0]);
});
