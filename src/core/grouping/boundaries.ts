import { positionsIn } from '../arrays';
import type { Order, Plant } from '../model/plant';
import { cornersOf, removeBoundary, withCorners, type Corner } from './editGrouping';
import { orderOf, type Grouping } from './grouping';
import { measureGrouping, share } from './measures';

/** For each corner of the ordered matrix, the number of 1s above it and to its left. */
function onesBeforeCorners(plant: Plant, order: Order): Int32Array[] {
  const rowOf = positionsIn(order.machines);
  const table = Array.from({ length: rowOf.length + 1 }, () => new Int32Array(order.parts.length + 1));
  order.parts.forEach((part, column) => {
    for (const machine of plant.parts[part]!.needs) table[rowOf[machine]! + 1]![column + 1] = 1;
  });
  for (let row = 1; row < table.length; row++) {
    const [above, here] = [table[row - 1]!, table[row]!];
    for (let column = 1, inRow = 0; column < here.length; column++) {
      inRow += here[column]!;
      here[column] = above[column]! + inRow;
    }
  }
  return table;
}

/** The chain of blocks, corner to corner, that scores most at `reward` a 1 less `charge` an entry. */
function* bestChain(
  order: Order,
  ones: readonly Int32Array[],
  reward: number,
  charge: number,
): Generator<undefined, Grouping> {
  const [rows, columns] = [order.machines.length, order.parts.length];
  const best = ones.map(() => new Float64Array(columns + 1).fill(-Infinity));
  const previous = ones.map(() => new Int32Array(columns + 1));
  best[0]![0] = 0;
  const reachRow = (bottom: number) => {
    const [bestHere, previousHere, onesHere] = [best[bottom]!, previous[bottom]!, ones[bottom]!];
    for (let top = 0; top < bottom; top++) {
      const [bestAbove, onesAbove] = [best[top]!, ones[top]!];
      const columnCharge = charge * (bottom - top);
      // A block's score is the difference of two scores of its band of rows, so one sweep finds each left edge.
      for (let column = 0, left = 0, opening = -Infinity; column <= columns; column++) {
        const band = reward * (onesHere[column]! - onesAbove[column]!) - columnCharge * column;
        if (opening + band > bestHere[column]!) {
          bestHere[column] = opening + band;
          previousHere[column] = top * (columns + 1) + left;
        }
        if (bestAbove[column]! - band >= opening) {
          opening = bestAbove[column]! - band;
          left = column;
        }
      }
    }
  };
  for (let bottom = 1; bottom <= rows; bottom++) {
    reachRow(bottom);
    yield;
  }
  const cells = [];
  for (let bottom = rows, right = columns; bottom > 0;) {
    const corner = previous[bottom]![right]!;
    const [top, left] = [Math.floor(corner / (columns + 1)), corner % (columns + 1)];
    cells.push({ machines: order.machines.slice(top, bottom), parts: order.parts.slice(left, right) });
    [bottom, right] = [top, left];
  }
  return cells.reverse();
}

/**
 * The cells of highest efficacy that lie down the diagonal of `order`, each with a machine and a part.
 * It is exact: Dinkelbach's method turns the ratio into a few sums, each maximised in whole numbers.
 * It yields often, as the work grows with machines² × parts.
 */
export function* bestBoundaries(plant: Plant, order: Order): Generator<undefined, Grouping> {
  let grouping: Grouping = [order];
  if (order.machines.length < 2 || order.parts.length < 2) return grouping;
  const ones = onesBeforeCorners(plant, order);
  for (let measures = measureGrouping(plant, grouping); ;) {
    const inside = measures.operations - measures.exceptional;
    const candidate = yield* bestChain(order, ones, measures.operations + measures.voids + inside, inside);
    const found = measureGrouping(plant, candidate);
    if (found.efficacy <= measures.efficacy) return grouping;
    [grouping, measures] = [candidate, found];
  }
}

export const canSplit = (grouping: Grouping): boolean =>
  grouping.some(({ machines, parts }) => machines.length > 1 && parts.length > 1);

/** Divides one cell in two, each with a machine and a part, where that leaves the highest efficacy. */
export function addBoundary(plant: Plant, grouping: Grouping): Grouping {
  const ones = onesBeforeCorners(plant, orderOf(grouping));
  const onesBetween = (from: Corner, to: Corner) => {
    const [above, below] = [ones[from.machines]!, ones[to.machines]!];
    return below[to.parts]! - below[from.parts]! - above[to.parts]! + above[from.parts]!;
  };
  const voidsBetween = (from: Corner, to: Corner) =>
    (to.machines - from.machines) * (to.parts - from.parts) - onesBetween(from, to);
  const { operations, exceptional, voids } = measureGrouping(plant, grouping);
  const corners = cornersOf(grouping);
  let best: { cell: number; corner: Corner; efficacy: number } | undefined;
  for (let cell = 0; cell < grouping.length; cell++) {
    const [from, to] = [corners[cell]!, corners[cell + 1]!];
    for (let machines = from.machines + 1; machines < to.machines; machines++)
      for (let parts = from.parts + 1; parts < to.parts; parts++) {
        const corner = { machines, parts };
        const lost = (count: typeof onesBetween) => count(from, to) - count(from, corner) - count(corner, to);
        const efficacy = share(
          operations - exceptional - lost(onesBetween),
          operations + voids - lost(voidsBetween),
        );
        if (!best || efficacy > best.efficacy) best = { cell, corner, efficacy };
      }
  }
  return best ? withCorners(grouping, corners.toSpliced(best.cell + 1, 0, best.corner)) : grouping;
}

/** Joins two neighbouring cells, where that leaves the highest efficacy. */
export function dropBoundary(plant: Plant, grouping: Grouping): Grouping {
  let best = { grouping, efficacy: -1 };
  for (let boundary = 1; boundary < grouping.length; boundary++) {
    const joined = removeBoundary(grouping, boundary);
    const { efficacy } = measureGrouping(plant, joined);
    if (efficacy > best.efficacy) best = { grouping: joined, efficacy };
  }
  return best.grouping;
}
