import { positionsIn } from '../arrays';
import type { Order, Plant } from '../model/plant';
import type { Grouping } from './grouping';
import { measureGrouping } from './measures';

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
function bestChain(order: Order, ones: readonly Int32Array[], reward: number, charge: number): Grouping {
  const [rows, columns] = [order.machines.length, order.parts.length];
  const best = ones.map(() => new Float64Array(columns + 1).fill(-Infinity));
  const previous = ones.map(() => new Int32Array(columns + 1));
  best[0]![0] = 0;
  for (let bottom = 1; bottom <= rows; bottom++) {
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
 */
export function bestBoundaries(plant: Plant, order: Order): Grouping {
  let grouping: Grouping = [order];
  if (order.machines.length < 2 || order.parts.length < 2) return grouping;
  const ones = onesBeforeCorners(plant, order);
  for (let measures = measureGrouping(plant, grouping); ;) {
    const inside = measures.operations - measures.exceptional;
    const candidate = bestChain(order, ones, measures.operations + measures.voids + inside, inside);
    const found = measureGrouping(plant, candidate);
    if (found.efficacy <= measures.efficacy) return grouping;
    [grouping, measures] = [candidate, found];
  }
}
