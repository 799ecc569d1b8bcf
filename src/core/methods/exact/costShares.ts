import { sum } from '../../arrays';
import { partsUsing, type Item, type Reduction } from './presolve';

/**
 * The least that one lot of each item can add to any cell, were the cell's cost shared fairly among its parts.
 * No cell costs less than its lots' shares, so they sum to a lower bound.
 */
function leastShares(reduction: Reduction, prices = reduction.prices): Float64Array {
  const { items, machineTerm, partTerm, limits } = reduction;
  const users = partsUsing(reduction);
  const leastShare = ({ size, machines }: Item) => {
    const roomPerMachine = machineTerm[machines.length]! / machines.length;
    const shareAmong = (parts: number) => {
      let share = partTerm[parts]! / parts;
      for (const machine of machines)
        share += (prices[machine]! + roomPerMachine) / Math.min(parts, users[machine]!);
      return share;
    };
    // The share is convex in the number of parts.
    let [low, high] = [size, limits.partsPerCell];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (shareAmong(middle + 1) < shareAmong(middle)) low = middle + 1;
      else high = middle;
    }
    return size * shareAmong(low);
  };
  return Float64Array.from(items, leastShare);
}

const totalOver = (items: readonly Item[], perLot: Float64Array): number =>
  sum(items.map(({ lots }, item) => lots.length * perLot[item]!));

/** No layout's size terms come to less than this. */
export function boundBeforeDuplicates(reduction: Reduction): number {
  const { items, prices } = reduction;
  return totalOver(items, leastShares(reduction, new Float64Array(prices.length)));
}

export const boundByShares = (reduction: Reduction): number =>
  reduction.offset + totalOver(reduction.items, leastShares(reduction));
