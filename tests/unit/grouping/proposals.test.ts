import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { countOperations, createPlant } from '../../../src/core/model/plant';
import { runOrdering } from '../../../src/core/ordering/orderings';
import { LINKAGES } from '../../../src/core/ordering/similarity';
import { rocOrder } from '../../../src/core/roc/rankOrder';
import { boundariesOf, expectNothingDropped, groupingAsText, recount } from '../../support/groupings';
import { anyPlant, workedPlant } from '../../support/plants';

const ROWS = ['01001010', '10100100', '00010001', '11001010', '10000100', '00010001'];

const interleaved = (rows = range(6), columns = range(8)) =>
  createPlant(
    rows.map((row) => ({ label: String(row + 1), price: 1 })),
    columns.map((column) => ({
      label: 'ABCDEFGH'[column],
      needs: range(6).filter((place) => ROWS[rows[place]][column] === '1'),
    })),
  );

const propose = (plant, choice) => [...runOrdering(plant, choice)].at(-1).grouping;
const permutations = (count) => fc.shuffledSubarray(range(count), { minLength: count });

describe.each([
  { method: 'roc', first: 'machines' },
  { method: 'roc', first: 'parts' },
  { method: 'direct' },
  { method: 'bond' },
  ...LINKAGES.map((linkage) => ({ method: 'similarity', linkage })),
])('the cells proposed by %o', (choice) => {
  test('are the three that a student draws where one operation ties two blocks, in whatever order they are given', () => {
    const check = (plant) => {
      const grouping = propose(plant, choice);
      expect(groupingAsText(plant, grouping)).toBe('14:BEG 25:ACF 36:DH');
      expect(recount(plant, grouping).efficacy).toBe(15 / 17);
    };
    check(interleaved());
    fc.assert(
      fc.property(permutations(6), permutations(8), (rows, columns) => check(interleaved(rows, columns))),
    );
  });

  test('each hold an operation, and together every machine and part', () => {
    fc.assert(
      fc.property(anyPlant({ machines: 10, parts: 12 }), (plant) => {
        const grouping = propose(plant, choice);
        expectNothingDropped(plant, grouping);
        if (countOperations(plant) === 0) expect(grouping).toHaveLength(1);
        else
          for (const { machines, parts } of grouping)
            expect(
              parts.some((part) => plant.parts[part].needs.some((need) => machines.includes(need))),
            ).toBe(true);
      }),
    );
  });
});

test.each(['three-cells', 'bottleneck', 'interleaved'])(
  '%s has no stray, so its rank order is kept',
  (name) => {
    const plant = workedPlant(name);
    expect(propose(plant, { method: 'roc', first: 'machines' })).toEqual(
      boundariesOf(plant, rocOrder(plant)),
    );
  },
);
