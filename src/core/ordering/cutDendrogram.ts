import { membershipOf, type Grouping } from '../grouping/grouping';
import { measureGrouping } from '../grouping/measures';
import type { Plant } from '../model/plant';
import { groupsAfter, mergesAbove, type Dendrogram } from './similarity';

/**
 * The cells that a cut leaves. Each part joins the cell with most of its operations: on a tie the one with
 * fewest machines, where it leaves fewest voids, and then the first. A cell may end up with no part.
 */
export function cutDendrogram(plant: Plant, dendrogram: Dendrogram, threshold: number): Grouping {
  const groups = groupsAfter(dendrogram, mergesAbove(dendrogram, threshold));
  const cells = (groups.length > 0 ? groups : [[]]).map((machines) => ({ machines, parts: [] as number[] }));
  const cellOf = membershipOf(cells).machines;
  const size = (cell: number) => cells[cell]!.machines.length;
  const smallest = cells.reduce((least, _, cell) => (size(cell) < size(least) ? cell : least), 0);
  const operations = new Int32Array(cells.length);
  plant.parts.forEach(({ needs }, part) => {
    for (const machine of needs) operations[cellOf[machine]!]!++;
    let best = smallest;
    for (const machine of needs) {
      const cell = cellOf[machine]!;
      if ((operations[cell]! - operations[best]! || size(best) - size(cell) || best - cell) > 0) best = cell;
    }
    for (const machine of needs) operations[cellOf[machine]!] = 0;
    cells[best]!.parts.push(part);
  });
  return cells;
}

/** The threshold of highest efficacy, among those that leave no working machine in a cell without parts. */
export function bestThreshold(plant: Plant, dendrogram: Dendrogram): number {
  const isIdle = (machine: number) => dendrogram.common[machine]![machine] === 0;
  let best = { threshold: 0, efficacy: -1 };
  for (const threshold of new Set([1, ...dendrogram.merges.map(({ similarity }) => similarity)])) {
    const grouping = cutDendrogram(plant, dendrogram, threshold);
    if (grouping.some(({ machines, parts }) => parts.length === 0 && !machines.every(isIdle))) continue;
    const { efficacy } = measureGrouping(plant, grouping);
    if (efficacy > best.efficacy) best = { threshold, efficacy };
  }
  return best.threshold;
}

/** A short number that cuts as `threshold` does, clear of the merges on either side. */
export function readableCut(dendrogram: Dendrogram, threshold: number): number {
  const kept = mergesAbove(dendrogram, threshold);
  const middle = (threshold + (dendrogram.merges[kept]?.similarity ?? 0)) / 2;
  const candidates = [2, 3, 4, 6].map((decimals) => Number(middle.toFixed(decimals)));
  return candidates.find((cut) => mergesAbove(dendrogram, cut) === kept) ?? threshold;
}
