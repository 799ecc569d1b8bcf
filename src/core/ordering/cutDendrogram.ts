import { membershipOf, type Grouping } from '../grouping/grouping';
import { measureGrouping } from '../grouping/measures';
import type { Plant } from '../model/plant';
import { groupsAfter, mergesAbove, type Dendrogram } from './similarity';

/** A group of idle machines is no cell. It joins a working neighbour, so the leaves keep their order. */
export function withoutIdleGroups(
  { common }: Dendrogram,
  groups: readonly (readonly number[])[],
): number[][] {
  const working: number[][] = [];
  const idle: number[] = [];
  for (const group of groups) {
    if (group.every((machine) => common[machine]![machine] === 0)) idle.push(...group);
    else working.push([...idle.splice(0), ...group]);
  }
  return working.length > 0 ? working.with(-1, [...working.at(-1)!, ...idle]) : [idle];
}

/**
 * The cells that a cut leaves. Each part joins the cell with most of its operations: on a tie the one with
 * fewest machines, where it leaves fewest voids, and then the first. A cell may end up with no part.
 */
export function cutDendrogram(plant: Plant, dendrogram: Dendrogram, threshold: number): Grouping {
  const groups = groupsAfter(dendrogram, mergesAbove(dendrogram, threshold));
  const cells = withoutIdleGroups(dendrogram, groups).map((machines) => ({
    machines,
    parts: [] as number[],
  }));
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

/** The threshold of highest efficacy, among those that leave an operation in every cell. */
export function bestThreshold(plant: Plant, dendrogram: Dendrogram): number {
  let best = { threshold: 0, efficacy: -1 };
  for (const threshold of new Set([1, ...dendrogram.merges.map(({ similarity }) => similarity)])) {
    const grouping = cutDendrogram(plant, dendrogram, threshold);
    if (grouping.some(({ parts }) => parts.every((part) => plant.parts[part]!.needs.length === 0))) continue;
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
