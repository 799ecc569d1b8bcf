import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { costLayout } from '../../../src/core/model/cost';
import { layoutKey, rocLayout } from '../../../src/core/model/layout';
import { givenOrder } from '../../../src/core/model/plant';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { findCells, partsIn } from '../../../src/core/roc/findCells';
import { binaryValue, placesOfOnes, rankOrder } from '../../../src/core/roc/rankOrder';
import { LITERATURE } from '../../support/literature';
import { anyPlant, orderAsText, problemOf, REFERENCE, workedPlant } from '../../support/plants';

test.each(Object.entries(REFERENCE))('%s ends in its reference order', (file, reference) => {
  const plant = workedPlant(file);
  expect(orderAsText(plant, rankOrder(plant).order)).toEqual({
    machines: reference.rocMachines,
    parts: reference.rocParts,
  });
});

test('the first row values of three-cells are read as binary numbers', () => {
  const plant = workedPlant('three-cells');
  const values = placesOfOnes(plant, givenOrder(plant), 'machines').map((ones) =>
    Number(binaryValue(ones, 9)),
  );
  expect(values).toEqual([290, 17, 81, 136, 258, 65, 140]);
});

test('columns first gives nine-parts another order', () => {
  const plant = workedPlant('nine-parts');
  expect(orderAsText(plant, rankOrder(plant, 'parts').order)).toEqual({
    machines: '8 1 2 6 5 4 9 3 7',
    parts: 'A C E I H F B G D',
  });
});

test('rows end in falling order of their exact values, 200 columns wide', () => {
  const plant = randomPlant({ machines: 30, parts: 200, groups: 3, noise: 0.01, seed: 1 });
  const { order } = rankOrder(plant);
  const ones = placesOfOnes(plant, order, 'machines');
  const values = order.machines.map((machine) => binaryValue(ones[machine], 200));
  expect(values).toEqual(values.toSorted((a, b) => (a < b ? 1 : -1)));
});

test('the grown blocks are the connected components', () => {
  const sparse = fc
    .record({
      machines: fc.integer({ min: 1, max: 20 }),
      parts: fc.integer({ min: 1, max: 20 }),
      seed: fc.nat(),
    })
    .map((size) => randomPlant({ ...size, groups: 6, noise: 0.1 }));
  fc.assert(
    fc.property(fc.oneof(anyPlant(), sparse), fc.constantFrom('machines', 'parts'), (plant, first) => {
      const { order } = rankOrder(plant, first);
      const grown = findCells(plant, order).cells.map((area) => partsIn(order, area));
      expect(layoutKey(grown)).toBe(layoutKey(rocLayout(plant)));
    }),
    { numRuns: 500 },
  );
});

describe.skipIf(LITERATURE.length === 0)('the literature', () => {
  test('every instance has its reference order and ROC cost', () => {
    expect(LITERATURE).toHaveLength(35);
    for (const { id, plant, rocOrder, rocCost } of LITERATURE) {
      expect(orderAsText(plant, rankOrder(plant).order), id).toEqual(rocOrder);
      expect(costLayout(problemOf(plant), rocLayout(plant)).cost, id).toBe(rocCost);
    }
  });
});
