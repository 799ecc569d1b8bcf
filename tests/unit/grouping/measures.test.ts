import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layoutOfGrouping } from '../../../src/core/grouping/bridge';
import { oneCellGrouping } from '../../../src/core/grouping/grouping';
import { exceptionalOperations, measureGrouping } from '../../../src/core/grouping/measures';
import { costLayout } from '../../../src/core/model/cost';
import { anyGroupedPlant, expectNothingDropped, groupingFromText, recount } from '../../support/groupings';
import { problemOf, workedPlant } from '../../support/plants';

const bottleneck = workedPlant('bottleneck');
const textbook = groupingFromText(bottleneck, '15:AH 47:BDFG 236:CEI');

test('the three cells of bottleneck have their textbook measures', () => {
  const measures = measureGrouping(bottleneck, textbook);
  expect(measures).toMatchObject({ operations: 19, exceptional: 2, voids: 4, efficacy: 17 / 23 });
  expect(measures.utilisation).toBeCloseTo(0.8095, 4);
  expect(measures.efficiency).toBeCloseTo(0.881, 4);
});

test('parts B and D travel to machine 1, the bottleneck', () => {
  expect(exceptionalOperations(bottleneck, textbook)).toEqual([
    { machine: 0, part: 1 },
    { machine: 0, part: 3 },
  ]);
  expect(measureGrouping(bottleneck, textbook).bottlenecks).toEqual([0]);
});

test('one cell leaves nothing outside, so the second half of its efficiency is whole', () => {
  expect(measureGrouping(bottleneck, oneCellGrouping(bottleneck)).efficiency).toBeCloseTo(
    19 / 63 / 2 + 0.5,
    12,
  );
});

test('every measure equals a recount', () => {
  fc.assert(
    fc.property(anyGroupedPlant(), ({ plant, grouping }) => {
      expectNothingDropped(plant, grouping);
      const counted = recount(plant, grouping);
      const { operations: e, exceptional: E, blockArea: B, matrixArea: N } = counted;
      const measures = measureGrouping(plant, grouping);
      expect(measures).toMatchObject(counted);
      expect(measures.utilisation).toBe((e - E) / B || 0);
      expect(measures.efficiency).toBeCloseTo(0.5 * ((e - E) / B || 0) + 0.5 * (1 - (E / (N - B) || 0)), 12);
    }),
  );
});

test('removing the exceptions of bottleneck buys one more machine 1', () => {
  const costed = costLayout(problemOf(bottleneck), layoutOfGrouping(textbook));
  expect(costed.duplicates).toEqual([{ machine: 0, extra: 1, price: 1 }]);
  expect(costed.cost).toBe(2 + 4 + 4 + (3 + 9 + 16) + (3 + 9 + 9));
});

test('the bridge keeps every part, and buys only bottleneck machines', () => {
  fc.assert(
    fc.property(anyGroupedPlant(), ({ plant, grouping }) => {
      const layout = layoutOfGrouping(grouping);
      expect(layout.flat().sort()).toEqual([...plant.parts.keys()]);
      expect(layout.every((family) => family.length > 0)).toBe(true);
      const { bottlenecks } = measureGrouping(plant, grouping);
      for (const { machine } of costLayout(problemOf(plant), layout).duplicates)
        expect(bottlenecks).toContain(machine);
    }),
  );
});
