import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { searchEfficacy } from '../../../src/core/grouping/bestEfficacy';
import { orderOf } from '../../../src/core/grouping/grouping';
import { createPlant, givenOrder } from '../../../src/core/model/plant';
import { directClustering } from '../../../src/core/ordering/directClustering';
import { createRandom } from '../../../src/core/random';
import { allLayouts } from '../../support/bruteForce';
import { boundariesOf, expectNothingDropped, groupingAsText, recount } from '../../support/groupings';
import { LITERATURE } from '../../support/literature';
import { anyPlant, workedPlant } from '../../support/plants';

const reportsOf = (plant, seed = 1) => [...searchEfficacy(plant, createRandom(seed))];
const isWhole = ({ machines, parts }) => machines.length > 0 && parts.length > 0;
const highest = (plant, groupings) => Math.max(...[...groupings].map((one) => recount(plant, one).efficacy));

function* allChains({ machines, parts }) {
  yield [{ machines, parts }];
  for (let rows = 1; rows < machines.length; rows++)
    for (let columns = 1; columns < parts.length; columns++)
      for (const rest of allChains({ machines: machines.slice(rows), parts: parts.slice(columns) }))
        yield [{ machines: machines.slice(0, rows), parts: parts.slice(0, columns) }, ...rest];
}

function* allGroupings(plant) {
  for (const families of allLayouts(plant.parts.length))
    for (let code = 0; code < families.length ** plant.machines.length; code++) {
      const cellOf = (machine) => Math.floor(code / families.length ** machine) % families.length;
      const cells = families.map((parts, cell) => ({
        parts,
        machines: range(plant.machines.length).filter((machine) => cellOf(machine) === cell),
      }));
      if (cells.every(isWhole)) yield cells;
    }
}

test('the boundaries along the direct clustering of bottleneck are the textbook cells', () => {
  const plant = workedPlant('bottleneck');
  expect(groupingAsText(plant, boundariesOf(plant, directClustering(plant).order))).toBe(
    '15:AH 236:CEI 47:BDFG',
  );
});

test('no boundaries along an order beat the proposed ones', () => {
  fc.assert(
    fc.property(anyPlant(), (plant) => {
      const order = givenOrder(plant);
      const grouping = boundariesOf(plant, order);
      expect(orderOf(grouping)).toEqual(order);
      expect(grouping.every(isWhole)).toBe(true);
      expect(recount(plant, grouping).efficacy).toBe(highest(plant, allChains(order)));
    }),
  );
});

test('the search finds the best efficacy of small plants, and drops nothing', () => {
  fc.assert(
    fc.property(anyPlant({ machines: 4, parts: 5 }), (plant) => {
      const { grouping, efficacy } = reportsOf(plant).at(-1);
      expectNothingDropped(plant, grouping);
      expect(grouping.every(isWhole)).toBe(true);
      expect(efficacy).toBe(highest(plant, allGroupings(plant)));
    }),
    { numRuns: 40 },
  );
});

test('every report equals a recount and none is worse than the last', () => {
  const plant = workedPlant('fourteen-parts');
  const reports = reportsOf(plant);
  reports.forEach(({ grouping, efficacy }, index) => {
    expect(efficacy).toBe(recount(plant, grouping).efficacy);
    expect(efficacy).toBeGreaterThanOrEqual(reports[index - 1]?.efficacy ?? 0);
  });
  expect([reports[0].fraction, reports.at(-1).fraction]).toEqual([0, 1]);
});

test('a seed gives the same run again', () => {
  const plant = workedPlant('nine-parts');
  expect(reportsOf(plant, 7)).toEqual(reportsOf(plant, 7));
});

test('a plant without machines is one cell', () => {
  const plant = createPlant([], [{ label: 'A', needs: [] }]);
  expect(reportsOf(plant)).toMatchObject([{ grouping: [{ machines: [], parts: [0] }], efficacy: 0 }]);
});

test.skipIf(LITERATURE.length === 0).each(['A09', 'A12', 'A16'])('%s reaches its published record', (id) => {
  const { plant, bestEfficacy } = LITERATURE.find((instance) => instance.id === id);
  expect(recount(plant, reportsOf(plant).at(-1).grouping).efficacy).toBeCloseTo(bestEfficacy, 4);
});
