// A proof for few items. A programme over subsets gives the least reduced cost of any remainder, and a depth-first
// search visits just the layouts that this bound cannot rule out (as in Baldacci, Christofides and Mingozzi, 2008).
import { range } from '../../arrays';
import { copiesFor } from '../../model/capacity';
import { isOverBudget } from '../../model/limits';
import { layoutOfItems } from './assignment';
import { dualValue, reducedPrices, type Duals } from './duals';
import type { Model } from './model';
import type { SearchState } from './searchState';
import { itemsIn, priceSubsets, shiftFor } from './subsetPricing';

const MAX_REMEMBERED = 1_000_000;

const lowestOf = (set: number): number => 31 - Math.clz32(set & -set);

/** The copies of a machine that a set of items needs as one cell, by two look-ups. */
function tabulateCopies({ items, users }: Model): (machine: number, set: number) => number {
  const lowBits = items.length >> 1;
  const lowMask = (1 << lowBits) - 1;
  const userSets = users.map((list) => list.reduce((set, item) => set | (1 << item), 0));
  const tableOf = (machine: number, first: number, count: number) => {
    const table = new Float64Array(1 << count);
    for (let set = 1; set < table.length; set++) {
      const { machines, loads } = items[first + lowestOf(set)]!;
      table[set] = table[set & (set - 1)]! + (loads[machines.indexOf(machine)] ?? 0);
    }
    return table;
  };
  const low = users.map((_, machine) => tableOf(machine, 0, lowBits));
  const high = users.map((_, machine) => tableOf(machine, lowBits, items.length - lowBits));
  return (machine, set) =>
    (set & userSets[machine]!) === 0
      ? 0
      : copiesFor(low[machine]![set & lowMask]! + high[machine]![set >> lowBits]!);
}

/** Solves the model, unless that takes more than `maxWork` after the subsets are priced. */
export function* enumerateLayouts(
  model: Model,
  state: SearchState,
  duals: Duals,
  maxWork = Infinity,
): Generator<void> {
  const { items, block, baseline, maxDuplicates, maxCells, budget } = model;
  const all = (1 << items.length) - 1;
  const costs = yield* priceSubsets(model, state, duals);

  // Shifting the duals until no cell's reduced cost is negative lets each cell be judged alone.
  const { countOf, shift } = shiftFor(costs);
  const { value, magnitude } = dualValue(model, duals);
  const base = value - shift * items.length;
  state.raiseBound(base, magnitude);
  if (state.isSolved) return;
  const lists = items.map((): number[] => []);
  const gap = state.cutoff(magnitude) - base;
  for (let set = 1; set <= all; set++) {
    if ((costs[set]! += shift * countOf[set]!) < gap) lists[lowestOf(set)]!.push(set);
    else costs[set] = Infinity;
  }
  const cellsFrom = lists.map((list) => Int32Array.from(list));
  const isListShorter = (set: number) => cellsFrom[lowestOf(set)]!.length < 2 << countOf[set]!;
  yield;

  // Sets are extended only by a cell that holds an item below all of theirs, so each is final before it is extended.
  const least = new Float64Array(all + 1).fill(Infinity);
  least[0] = 0;
  for (let first = items.length - 1; first > 0; first--) {
    const later = all & -(2 << first);
    for (const cell of cellsFrom[first]!) {
      const cost = costs[cell]!;
      const free = later & ~cell;
      for (let rest = free; ; rest = (rest - 1) & free) {
        const total = cost + least[rest]!;
        if (total < least[rest | cell]!) least[rest | cell] = total;
        if (rest === 0) break;
      }
      state.work += 4 + (1 << countOf[free]!);
      if (state.isPauseDue) yield;
    }
  }

  const copiesOf = tabulateCopies(model);
  const reduced = reducedPrices(model, duals).map((price) => Math.max(0, price));
  const coupled = range(baseline.length).filter((machine) => model.users[machine]!.length > 1);
  const used = new Int32Array(baseline.length);
  const chosen: number[] = [];
  const visited = new Map<string, number>();
  const workLimit = state.work + maxWork;

  /** What the duplicates that are by now certain add to the bound; Infinity when they break a limit. */
  function certainDuplicates(cell: number, rest: number): number {
    let added = 0;
    let spent = 0;
    state.work += 4 * coupled.length;
    for (const machine of coupled) {
      const count = used[machine]! + copiesOf(machine, cell) + copiesOf(machine, rest) - baseline[machine]!;
      if (count <= 0) continue;
      if (count > maxDuplicates[machine]!) return Infinity;
      added += count * reduced[machine]!;
      spent += count * block.prices[machine]!;
    }
    return isOverBudget(spent, budget) ? Infinity : added;
  }

  function choicesFor(set: number, bound: number): { cell: number; bound: number }[] {
    const choices: { cell: number; bound: number }[] = [];
    const cutoff = state.cutoff(magnitude);
    const consider = (cell: number) => {
      let total = bound + costs[cell]! + least[set ^ cell]!;
      if (total < cutoff && (total += certainDuplicates(cell, set ^ cell)) < cutoff)
        choices.push({ cell, bound: total });
    };
    if (chosen.length + 1 === maxCells) consider(set);
    else if (isListShorter(set)) {
      const list = cellsFrom[lowestOf(set)]!;
      for (let at = 0; at < list.length; at++) if ((list[at]! & ~set) === 0) consider(list[at]!);
      state.work += list.length;
    } else {
      const later = set & (set - 1);
      for (let rest = later; rest > 0; rest = (rest - 1) & later) consider(set ^ rest);
      consider(set);
      state.work += 1 << countOf[set]!;
    }
    return choices.sort((a, b) => a.bound - b.bound);
  }

  /** False when it ran out of work. */
  function* search(set: number, bound: number): Generator<void, boolean> {
    if (set === 0) {
      state.offer(layoutOfItems(model, chosen.map(itemsIn)));
      return true;
    }
    state.evaluations++;
    state.work += 300;
    if (state.work > workLimit) return false;
    if (state.isPauseDue) yield;
    // What is left depends only on these, so of two ways to the same place the cheaper will do.
    const place = `${set} ${maxCells < items.length || duals.cell > 0 ? chosen.length : ''} ${used.join()}`;
    if (visited.get(place)! <= bound) return true;
    if (visited.size < MAX_REMEMBERED) visited.set(place, bound);
    for (const { cell, bound: reached } of choicesFor(set, bound)) {
      if (reached >= state.cutoff(magnitude)) break;
      chosen.push(cell);
      for (const machine of coupled) used[machine]! += copiesOf(machine, cell);
      if (!(yield* search(set ^ cell, bound + costs[cell]!))) return false;
      for (const machine of coupled) used[machine]! -= copiesOf(machine, cell);
      chosen.pop();
    }
    return true;
  }

  if (yield* search(all, base)) state.isSolved = true;
}
