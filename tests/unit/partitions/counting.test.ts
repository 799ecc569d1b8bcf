import { describe, expect, it } from 'vitest';
import { range } from '../../../src/core/arrays';
import { formatCount } from '../../../src/core/format';
import { layoutKey } from '../../../src/core/model/layout';
import {
  bell,
  bellTriangle,
  countByBlock,
  log10Bell,
  quickBell,
  stirlingTable,
} from '../../../src/core/partitions/counting';
import { allPartitions } from '../../../src/core/partitions/enumerate';
import {
  confidenceOf,
  drawsFor,
  ruleOfThumbConfidence,
  shareFor,
} from '../../../src/core/partitions/ordinal';
import { allLayouts } from '../../support/bruteForce';

describe('counting', () => {
  it('gives row 8 of the Stirling table', () => {
    expect(stirlingTable(8)[8].map(Number)).toEqual([0, 1, 127, 966, 1701, 1050, 266, 28, 1]);
  });

  it('gives the Bell numbers', () => {
    expect([0, 1, 5, 9, 14].map(bell)).toEqual([1n, 1n, 52n, 21_147n, 190_899_322n]);
  });

  it('agrees between the formula, the Stirling rows and the triangle', () => {
    const table = stirlingTable(120);
    const triangle = bellTriangle(120);
    for (let n = 1; n <= 120; n++) {
      expect(table[n].reduce((a, b) => a + b)).toBe(bell(n));
      expect(triangle[n - 1].at(-1)).toBe(bell(n));
    }
  });

  it('stays exact where a double overflows', () => {
    expect(Number(bell(218))).toBeLessThan(Infinity);
    expect(Number(bell(219))).toBe(Infinity);
    expect(bell(219)).toBe(bellTriangle(219).at(-1).at(-1));
  });

  it('grows faster than 2ⁿ and slower than nⁿ', () => {
    for (const n of [5, 9, 14, 300]) {
      expect(bell(n) > 2n ** BigInt(n) && bell(n) < BigInt(n) ** BigInt(n)).toBe(true);
    }
  });

  it('gives the leading digits for plants too large to count at once', () => {
    expect(log10Bell(14)).toBeCloseTo(Math.log10(190_899_322), 12);
    expect(formatCount(quickBell(700))).toBe(formatCount(bell(700)));
    expect(String(quickBell(700)).slice(0, 7)).toBe(String(bell(700)).slice(0, 7));
  });

  it('adds the blocks, where one plant multiplies', () => {
    expect(countByBlock([3, 1])).toBe(6n);
    expect(bell(4)).toBe(15n);
  });
});

describe('enumeration', () => {
  it('places each part in every family, then in a new one', () => {
    const asText = (layout) => layout.map((family) => family.map((part) => part + 1).join('')).join('|');
    expect(allPartitions(3).map(asText)).toEqual(['123', '12|3', '13|2', '1|23', '1|2|3']);
  });

  it.each(range(8))('lists the partitions of %i parts', (n) => {
    expect(allPartitions(n).map(layoutKey)).toEqual([...allLayouts(n)].map(layoutKey));
  });
});

describe('ordinal arithmetic', () => {
  it('gives the chance of missing the best share', () => {
    expect(1 - confidenceOf(0.1, 50)).toBeCloseTo(0.005154, 6);
    expect(confidenceOf(0.001, 10_000)).toBeCloseTo(0.99995, 5);
    expect(confidenceOf(1, 1)).toBe(1);
    expect(confidenceOf(1, 0)).toBe(0);
  });

  it('asks for the fewest draws that give the confidence', () => {
    for (const share of [0.5, 0.1, 0.01, 1e-5]) {
      for (const confidence of [0.51, 0.95, 0.9999]) {
        const draws = drawsFor(share, confidence);
        expect(confidenceOf(share, draws)).toBeGreaterThanOrEqual(confidence);
        expect(confidenceOf(share, draws - 1)).toBeLessThan(confidence);
      }
    }
    expect(drawsFor(0.1, 0.19)).toBe(2);
    expect(drawsFor(1, 0.99)).toBe(1);
  });

  it('finds the share that a number of draws reaches', () => {
    expect(shareFor(50, confidenceOf(0.1, 50))).toBeCloseTo(0.1, 12);
  });

  it('counts three polarised draws as one, by the rule of thumb', () => {
    expect(ruleOfThumbConfidence(0.1, 150)).toBe(confidenceOf(0.1, 50));
  });
});
