import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { addBoundary, canSplit, dropBoundary } from '../../../src/core/grouping/boundaries';
import { arrangeGrouping, layoutOfGrouping } from '../../../src/core/grouping/bridge';
import {
  cornersOf,
  groupingFromIds,
  groupingToIds,
  moveBoundary,
  moveToPlace,
  reassign,
  removeBoundary,
  withCorners,
} from '../../../src/core/grouping/editGrouping';
import { formulasOf } from '../../../src/core/grouping/formulas';
import { orderOf } from '../../../src/core/grouping/grouping';
import { measureGrouping } from '../../../src/core/grouping/measures';
import { costLayout } from '../../../src/core/model/cost';
import { cutDendrogram, readableCut } from '../../../src/core/ordering/cutDendrogram';
import { clusterMachines, LINKAGES } from '../../../src/core/ordering/similarity';
import {
  anyGroupedPlant,
  expectNothingDropped,
  groupingAsText,
  groupingFromText,
  recount,
} from '../../support/groupings';
import { anyPlant, problemOf, workedPlant } from '../../support/plants';

const plant = workedPlant('bottleneck');
const textbook = groupingFromText(plant, '15:AH 47:BDFG 236:CEI');
const text = (grouping) => groupingAsText(plant, grouping);

describe('changing a grouping by hand', () => {
  test('a boundary moves along either axis, stops at its neighbour and then swallows the cell', () => {
    expect(text(moveBoundary(textbook, 1, { parts: 4 }))).toBe('15:ABDH 236:CEI 47:FG');
    expect(text(moveBoundary(textbook, 1, { machines: 99 }))).toBe('1457:AH 236:CEI :BDFG');
    expect(text(moveBoundary(textbook, 1, { machines: 99, parts: 99 }))).toBe('1457:ABDFGH 236:CEI');
    expect(text(removeBoundary(textbook, 2))).toBe('15:AH 23467:BCDEFGI');
  });

  test('a machine or part goes to another cell, to a new one, or to a place', () => {
    expect(text(reassign(textbook, 'machines', 0, 1))).toBe('147:BDFG 236:CEI 5:AH');
    expect(text(reassign(textbook, 'parts', 6, 3))).toBe('15:AH 236:CEI 47:BDF :G');
    const moved = moveToPlace(textbook, 'machines', 0, 5);
    expect(text(moved)).toBe('1236:CEI 47:BDFG 5:AH');
    expect(moved[2].machines).toEqual([1, 0, 2, 5]);
  });

  test('no edit drops anything or leaves an empty cell', () => {
    const choices = [fc.constantFrom('machines', 'parts'), fc.nat(), fc.integer({ min: -2, max: 9 })];
    fc.assert(
      fc.property(anyGroupedPlant(), ...choices, ({ plant, grouping }, axis, pick, place) => {
        const item = pick % plant[axis].length;
        const results = [
          moveToPlace(grouping, axis, item, place),
          reassign(grouping, axis, item, pick % (grouping.length + 1)),
          addBoundary(plant, grouping),
          dropBoundary(plant, grouping),
        ];
        if (grouping.length > 1)
          results.push(moveBoundary(grouping, 1 + (pick % (grouping.length - 1)), { [axis]: place }));
        for (const result of results) {
          expectNothingDropped(plant, result);
          expect(result.filter(({ machines, parts }) => machines.length + parts.length === 0)).toEqual([]);
        }
      }),
    );
  });

  test('one cell more is the best of all single divisions, and keeps the order', () => {
    fc.assert(
      fc.property(anyGroupedPlant(), ({ plant, grouping }) => {
        const corners = cornersOf(grouping);
        const divisions = grouping.flatMap(({ machines, parts }, cell) =>
          range(machines.length)
            .slice(1)
            .flatMap((down) =>
              range(parts.length)
                .slice(1)
                .map((across) => {
                  const corner = {
                    machines: corners[cell].machines + down,
                    parts: corners[cell].parts + across,
                  };
                  return recount(plant, withCorners(grouping, corners.toSpliced(cell + 1, 0, corner)))
                    .efficacy;
                }),
            ),
        );
        const divided = addBoundary(plant, grouping);
        expect(canSplit(grouping)).toBe(divisions.length > 0);
        expect(orderOf(divided)).toEqual(orderOf(grouping));
        if (divisions.length > 0) expect(recount(plant, divided).efficacy).toBe(Math.max(...divisions));
      }),
    );
  });

  test('one cell fewer joins the two that lose least', () => {
    expect(text(dropBoundary(plant, textbook))).toBe('1457:ABDFGH 236:CEI');
  });
});

describe('a saved grouping', () => {
  test('comes back as it was', () => {
    fc.assert(
      fc.property(anyGroupedPlant(), ({ plant, grouping }) => {
        expect(groupingFromIds(plant, groupingToIds(plant, grouping))).toEqual(grouping);
      }),
    );
  });

  test('puts a new machine or part with most of its operations', () => {
    const saved = groupingToIds(plant, groupingFromText(plant, '1:AH 47:BDG 236:CEI'));
    expect(text(groupingFromIds(plant, saved))).toBe(text(textbook));
  });

  test('holds everything once, whatever ids it names', () => {
    const ids = fc.array(fc.nat(9));
    fc.assert(
      fc.property(anyPlant(), fc.array(fc.record({ machines: ids, parts: ids })), (plant, saved) =>
        expectNothingDropped(plant, groupingFromIds(plant, saved)),
      ),
    );
  });
});

test('the formulas are filled in with the reference counts', () => {
  const { efficacy, efficiency, utilisation } = formulasOf(measureGrouping(plant, textbook));
  expect([efficacy.filled, efficiency.filled, utilisation.filled]).toEqual([
    '(19 − 2) / (19 + 4)',
    '½ (19 − 2) / 21 + ½ (1 − 2 / (63 − 21))',
    '(19 − 2) / 21',
  ]);
});

test('a readable cut leaves the same cells as its threshold', () => {
  fc.assert(
    fc.property(anyPlant({ machines: 9, parts: 14 }), fc.constantFrom(...LINKAGES), (plant, linkage) => {
      const tree = clusterMachines(plant, linkage);
      for (const threshold of [1, 0, ...tree.merges.map(({ similarity }) => similarity)])
        expect(cutDendrogram(plant, tree, readableCut(tree, threshold))).toEqual(
          cutDendrogram(plant, tree, threshold),
        );
    }),
  );
});

describe('a grouping as a layout', () => {
  test('keeps the original in its own cell and buys the copy for the other', () => {
    const { cells, cost } = arrangeGrouping(
      problemOf(plant),
      groupingFromText(plant, '47:BDFG 15:AH 236:CEI'),
    );
    expect(cells.map(({ copies }) => copies.map(({ label }) => label).join())).toEqual([
      '4,7,1b',
      '1,5',
      '2,3,6',
    ]);
    expect(cost).toBe(59);
  });

  test('costs what its families cost, and names every copy once', () => {
    fc.assert(
      fc.property(anyGroupedPlant(), ({ plant, grouping }) => {
        const { cells, cost } = arrangeGrouping(problemOf(plant), grouping);
        const labels = cells.flatMap(({ copies }) => copies.map(({ label }) => label));
        expect(cells.map(({ parts }) => parts)).toEqual(layoutOfGrouping(grouping));
        expect(cost).toBeCloseTo(costLayout(problemOf(plant), layoutOfGrouping(grouping)).cost, 6);
        expect(new Set(labels).size).toBe(labels.length);
      }),
    );
  });
});
