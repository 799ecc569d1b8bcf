import { range } from '../../arrays';
import type { Duals } from './duals';
import type { Pricing } from './exactPricing';
import type { Model } from './model';
import type { SearchState } from './searchState';
import { TrialCell } from './trialCell';

export const MAX_ENUMERATED_ITEMS = 22;
const MAX_COLUMNS = 100;

/** Sets of items are bit masks. */
export const itemsIn = (set: number): number[] =>
  range(32 - Math.clz32(set)).filter((item) => (set >> item) & 1);

/** The reduced cost of every set as one cell; Infinity where the limits forbid it. */
export function* priceSubsets(model: Model, state: SearchState, duals: Duals): Generator<void, Float64Array> {
  const { items, minParts } = model;
  const costs = new Float64Array(1 << items.length).fill(Infinity);
  const cell = new TrialCell(model, duals);
  const tail = Math.min(items.length, 10);
  const extend = (set: number, cost: number, from: number) => {
    if (cell.parts >= minParts) costs[set] = cost;
    for (let item = from; item < tail; item++) {
      if (!cell.admits(item)) continue;
      const grown = cost + cell.costOfToggle(item);
      cell.toggle(item);
      extend(set | (1 << item), grown, item + 1);
      cell.toggle(item);
    }
  };
  for (let head = 0; head < costs.length; head += 1 << tail) {
    if (cell.load(itemsIn(head))) extend(head, cell.reducedCost, 0);
    state.evaluations += 1 << tail;
    state.work += ((1 << tail) * 5 * model.block.needs.length) / items.length;
    if (state.isPauseDue) yield;
  }
  return costs;
}

/** The number of items in every set, and how far each item's dual must fall for no set to gain. */
export function shiftFor(costs: Float64Array): { countOf: Uint8Array; shift: number } {
  const countOf = new Uint8Array(costs.length);
  let shift = 0;
  for (let set = 1; set < costs.length; set++) {
    countOf[set] = countOf[set & (set - 1)]! + 1;
    if (costs[set]! < -shift * countOf[set]!) shift = -costs[set]! / countOf[set]!;
  }
  return { countOf, shift };
}

/** Exact pricing for few items, in a time that does not depend on the duals. */
export function* priceBySubsets(model: Model, state: SearchState, duals: Duals): Generator<void, Pricing> {
  const costs = yield* priceSubsets(model, state, duals);
  const { countOf, shift } = shiftFor(costs);
  const gaining: number[] = [];
  for (let set = 1; set < costs.length; set++)
    if (costs[set]! < (-shift * countOf[set]!) / 2) gaining.push(set);
  const cell = new TrialCell(model, duals);
  const best = gaining
    .sort((a, b) => costs[a]! / countOf[a]! - costs[b]! / countOf[b]!)
    .slice(0, MAX_COLUMNS);
  return {
    duals: { ...duals, items: duals.items.map((dual) => dual - shift) },
    columns: best.flatMap((set) => (cell.load(itemsIn(set)) ? [cell.toColumn()] : [])),
  };
}
