import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { givenOrder } from '../../../src/core/model/plant';
import { bondEnergy, countBonds, gainOf, sequenceAfter } from '../../../src/core/ordering/bondEnergy';
import { bestThreshold, cutDendrogram } from '../../../src/core/ordering/cutDendrogram';
import { directClustering } from '../../../src/core/ordering/directClustering';
import { clusterMachines, groupsAfter, LINKAGES } from '../../../src/core/ordering/similarity';
import { expectNothingDropped, expectPermutation, groupingAsText } from '../../support/groupings';
import { anyPlant, orderAsText, workedPlant } from '../../support/plants';

const bottleneck = workedPlant('bottleneck');
const has = (plant, machine, part) => plant.parts[part]?.needs.includes(machine) ?? false;

describe('direct clustering', () => {
  test.each([
    ['bottleneck', '6 2 3 7 4 1 5', 'I C E B F G D H A'],
    ['nine-parts', '1 9 4 5 8 6 2 3 7', 'C A G D H E I F B'],
  ])('%s ends in its reference order', (name, machines, parts) => {
    const plant = workedPlant(name);
    expect(orderAsText(plant, directClustering(plant).order)).toEqual({ machines, parts });
  });

  test('every pass gives a permutation, and the last moves nothing', () => {
    fc.assert(
      fc.property(anyPlant({ machines: 12, parts: 12 }), (plant) => {
        const { passes } = directClustering(plant);
        for (const { after } of passes) expectPermutation(plant, after);
        expect(passes.at(-1).moved).toBe(false);
      }),
    );
  });
});

describe('bond energy', () => {
  const pairs = (plant, { machines, parts }, down, across) =>
    sum(
      machines.flatMap((machine, row) =>
        parts.map((part, column) =>
          Number(has(plant, machine, part) && has(plant, machines[row + down], parts[column + across])),
        ),
      ),
    );
  const recountBonds = (plant, order) => pairs(plant, order, 1, 0) + pairs(plant, order, 0, 1);

  test.each([
    ['bottleneck', 4],
    ['nine-parts', 16],
  ])('%s as given has %i bonds', (name, bonds) => {
    const plant = workedPlant(name);
    expect(countBonds(plant, givenOrder(plant))).toBe(bonds);
  });

  test('the order is a permutation whose bonds are the sum of the gains, or more', () => {
    fc.assert(
      fc.property(anyPlant({ machines: 9, parts: 9 }), (plant) => {
        const { insertions, inserted, order } = bondEnergy(plant);
        expectPermutation(plant, order);
        const gained = sum([...insertions.parts, ...insertions.machines].map(gainOf));
        expect(recountBonds(plant, inserted)).toBe(gained);
        expect(countBonds(plant, order)).toBe(recountBonds(plant, order));
        expect(countBonds(plant, order)).toBeGreaterThanOrEqual(gained);
      }),
    );
  });

  test('no other part or place would gain more than the chosen one', () => {
    fc.assert(
      fc.property(anyPlant(), (plant) => {
        const { parts } = bondEnergy(plant).insertions;
        const across = (columns) => pairs(plant, { ...givenOrder(plant), parts: columns }, 0, 1);
        parts.forEach((insertion, done) => {
          const sequence = sequenceAfter(parts, done);
          const placed = sequence.slice(0, done);
          const tried = sequence
            .slice(done)
            .flatMap((part) => range(done + 1).map((place) => across(placed.toSpliced(place, 0, part))));
          expect(gainOf(insertion)).toBe(Math.max(...tried) - across(placed));
        });
      }),
    );
  });
});

describe('similarity clustering', () => {
  const single = clusterMachines(bottleneck, 'single');

  test('single linkage merges bottleneck at its reference similarities', () => {
    expect(single.merges.map(({ similarity }) => similarity)).toEqual([2 / 3, 2 / 3, 1 / 2, 1 / 2, 2 / 5, 0]);
  });

  test('the best cut of bottleneck is at one half, and each part joins the cell with most of its operations', () => {
    expect(bestThreshold(bottleneck, single)).toBe(0.5);
    expect(groupingAsText(bottleneck, cutDendrogram(bottleneck, single, 0.5))).toBe('15:ADH 236:CEI 47:BFG');
  });

  test.each(LINKAGES)('%s linkage always merges the two most similar groups', (linkage) => {
    fc.assert(
      fc.property(anyPlant(), (plant) => {
        const count = (wanted) => plant.parts.filter(({ needs }) => wanted(needs)).length;
        const jaccard = (a, b) =>
          count((needs) => needs.includes(a) && needs.includes(b)) /
            count((needs) => needs.includes(a) || needs.includes(b)) || 0;
        const between = (first, second) => {
          const all = first.flatMap((a) => second.map((b) => jaccard(a, b)));
          return { single: Math.max(...all), complete: Math.min(...all), average: sum(all) / all.length }[
            linkage
          ];
        };
        const dendrogram = clusterMachines(plant, linkage);
        dendrogram.merges.forEach(({ first, second, similarity }, done) => {
          const groups = groupsAfter(dendrogram, done);
          expect(groups).toEqual(expect.arrayContaining([first, second]));
          expect(similarity).toBeCloseTo(between(first, second), 10);
          const all = groups.flatMap((a, index) => groups.slice(index + 1).map((b) => between(a, b)));
          expect(similarity).toBeCloseTo(Math.max(...all), 10);
        });
      }),
    );
  });

  test('no cut drops an idle machine or an empty part, or parts a part from most of its operations', () => {
    fc.assert(
      fc.property(anyPlant(), fc.constantFrom(...LINKAGES), fc.nat(10), (plant, linkage, tenths) => {
        const grouping = cutDendrogram(plant, clusterMachines(plant, linkage), tenths / 10);
        expectNothingDropped(plant, grouping);
        const inCell = (part, { machines }) => machines.filter((machine) => has(plant, machine, part)).length;
        for (const cell of grouping)
          for (const part of cell.parts)
            expect(inCell(part, cell)).toBe(Math.max(...grouping.map((other) => inCell(part, other))));
      }),
    );
  });
});
