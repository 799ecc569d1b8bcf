import type { Random } from '../../random';
import type { Duals } from './duals';
import type { Model } from './model';
import type { SearchState } from './searchState';
import { TrialCell, type Column } from './trialCell';

const KICKS = 8;
const MAX_PASSES = 4;
/** Besides a cell's own items, this many of the cheapest to add are tried. */
const NEAR_ITEMS = 24;

/** Looks for cells of negative reduced cost by iterated local search from each of `starts`. */
export function* priceHeuristically(
  model: Model,
  state: SearchState,
  duals: Duals,
  starts: readonly (readonly number[])[],
  tolerance: number,
  random: Random,
): Generator<void, Column[]> {
  const { items, users, minParts } = model;
  const cell = new TrialCell(model, duals);
  const shortfallPrice = Math.max(...duals.items.map(Math.abs)) + model.block.size.of(0, minParts);
  const shortfall = (parts: number) => shortfallPrice * Math.max(0, minParts - parts);

  let near: number[] = [];

  function findNearItems(): void {
    const costs = Float64Array.from(items, (_, item) =>
      cell.has[item] ? -Infinity : cell.costOfToggle(item),
    );
    const limit = costs.toSorted()[Math.max(cell.parts, minParts) + NEAR_ITEMS] ?? Infinity;
    near = [];
    for (let item = 0; item < items.length; item++) if (costs[item]! <= limit) near.push(item);
    state.work += 6 * model.block.needs.length;
  }

  /** `kept` stays in, so that a kick is not simply undone. */
  function descend(kept: number): void {
    for (let pass = 0, hasMoved = true; hasMoved && pass < MAX_PASSES; pass++) {
      hasMoved = false;
      const offset = random.below(near.length);
      for (let step = 0; step < near.length; step++) {
        const item = near[(step + offset) % near.length]!;
        const isIn = cell.has[item] === 1;
        const parts = cell.parts + (isIn ? -1 : 1) * items[item]!.size;
        if (item === kept || parts === 0 || parts > model.block.parts.length) continue;
        const change = cell.costOfToggle(item) + shortfall(parts) - shortfall(cell.parts);
        if (change >= -tolerance || !(isIn || cell.admits(item))) continue;
        cell.toggle(item);
        hasMoved = true;
      }
      state.work += (3 * near.length * model.block.needs.length) / items.length;
      state.evaluations += near.length;
    }
  }

  /** Takes a machine out of the cell, or brings in an item with its machines. */
  function kick(): number {
    const item = near[random.below(near.length)]!;
    const { machines } = items[item]!;
    const machine = machines[random.below(machines.length)];
    if (machine !== undefined && cell.uses[machine]! > 0 && cell.uses[machine]! <= 3) {
      for (const user of users[machine]!)
        if (cell.has[user] && cell.parts > items[user]!.size) cell.toggle(user);
      return -1;
    }
    if (cell.has[item] || !cell.admits(item)) return -1;
    cell.toggle(item);
    return item;
  }

  const found: Column[] = [];
  for (const start of starts) {
    cell.load(start);
    findNearItems();
    let best: Column | undefined;
    let least = Infinity;
    for (let round = 0; round <= KICKS; round++) {
      const kept = round > 0 ? kick() : -1;
      descend(kept);
      if (kept >= 0 && cell.costOfToggle(kept) < -tolerance) descend(-1);
      const cost = cell.parts >= minParts ? cell.reducedCost : Infinity;
      if (Math.abs(cost - least) <= tolerance) continue;
      const column = cost < Math.max(least, -tolerance) ? cell.toColumn() : undefined;
      if (column && cost < -tolerance) found.push(column);
      if (cost < least) [best, least] = [column, cost];
      else if (best) cell.load(best.items);
    }
    if (state.isPauseDue) yield;
  }
  return found;
}
