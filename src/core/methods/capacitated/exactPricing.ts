// Branch and bound over a cell's machines, then their copies, then its items.
import { greatest, range } from '../../arrays';
import { copiesFor } from '../../model/capacity';
import type { Duals } from './duals';
import type { Model } from './model';
import { PricingNode, type Multipliers } from './pricingBound';
import type { SearchState } from './searchState';
import type { Column } from './trialCell';

const MULTIPLIER_STEPS = 8;
const MAX_COLUMNS = 200;
/** Rounding a load must promise this share of a node's gain to be branched on. */
const MIN_ROUNDING_SHARE = 0.05;

export interface Pricing {
  /** The duals, lowered until no cell has a negative reduced cost. */
  readonly duals: Duals;
  readonly columns: readonly Column[];
}

/** Every part's dual is lowered by a slack, at first `slack`. After `patience` work it grows, first by `widening`, so that the search always ends. */
export interface PricingEffort {
  readonly slack: number;
  readonly widening: number;
  readonly patience: number;
}

export function* priceExactly(
  model: Model,
  state: SearchState,
  given: Duals,
  { slack, widening, patience }: PricingEffort,
): Generator<void, Pricing> {
  const { items, machineConflicts, minParts } = model;
  const duals = { ...given, items: given.items.slice() };
  const node = new PricingNode(model, duals);
  const { cell, minCopies, maxCopies, surplus, share } = node;
  const allMachines = range(model.users.length);
  const amounts = new Float64Array(allMachines.length);
  const columns: Column[] = [];
  node.slack = slack;

  const fits = (item: number) =>
    cell.admits(item) &&
    items[item]!.machines.every(
      (machine, at) => copiesFor(cell.loads[machine]! + items[item]!.loads[at]!) <= maxCopies[machine]!,
    );

  /** The free machine on which the candidates' surplus depends most. */
  function branchingMachine(candidates: readonly number[], chosen: number): number {
    amounts.fill(0);
    for (const item of candidates)
      if (surplus[item]! > 0 || item === chosen)
        for (const machine of items[item]!.machines)
          amounts[machine]! += Math.max(surplus[item]!, Number.MIN_VALUE);
    return greatest(allMachines, (machine) => (minCopies[machine] ? 0 : amounts[machine]!), 0) ?? -1;
  }

  /** The machine whose load, left in `amounts`, the relaxation profits most by not rounding. */
  function branchingLoad(candidates: readonly number[], gain: number): number {
    amounts.set(cell.loads);
    for (const item of candidates) {
      const { machines, loads } = items[item]!;
      for (let at = 0; at < machines.length; at++) amounts[machines[at]!]! += share[item]! * loads[at]!;
    }
    const profitOf = (machine: number) => {
      const load = amounts[machine]!;
      const isOpen =
        model.isRounded[machine] &&
        minCopies[machine]! > 0 &&
        load > Math.max(minCopies[machine]!, cell.copies[machine]!) &&
        load < maxCopies[machine]!;
      return isOpen ? duals.machines[machine]! * (load % 1) * (1 - (load % 1)) : 0;
    };
    return greatest(allMachines, profitOf, MIN_ROUNDING_SHARE * gain) ?? -1;
  }

  /** Takes the cell's gain out of its own items' duals. What has been pruned stays pruned, as no dual rises. */
  function lowerDuals(): void {
    const column = cell.toColumn();
    const cut = (-cell.reducedCost - node.slack * cell.parts) / column.items.length + slack / 2;
    for (const item of column.items) duals.items[item]! -= cut;
    cell.itemDuals -= cut * column.items.length;
    if (columns.length < MAX_COLUMNS) columns.push(column);
  }

  function* searchWith(
    bounds: Float64Array,
    machine: number,
    value: number,
    candidates: readonly number[],
    rates: Multipliers,
  ) {
    const before = bounds[machine]!;
    bounds[machine] = value;
    yield* search(bounds === maxCopies ? candidates.filter(fits) : candidates, rates.slice());
    bounds[machine] = before;
  }

  /** Covers the cells that add at least one of the candidates to the items chosen. */
  function* search(candidates: readonly number[], rates: Multipliers): Generator<void> {
    while (candidates.length > 0) {
      state.evaluations++;
      if (node.work > patience)
        [node.slack, widening, patience] = [node.slack + widening, 1.2 * widening, 1.2 * patience];
      const before = node.work;
      const gain = node.boundGain(candidates, rates, MULTIPLIER_STEPS);
      state.work += node.work - before + 300;
      if (gain <= 0) return;
      candidates = candidates.filter((item) => surplus[item]! + gain > 0);
      if (candidates.length === 0) return;
      const doubtOf = (item: number) =>
        Math.abs(duals.items[item]!) * (share[item]! + 1e-3) * (1.05 - share[item]!);
      const chosen = greatest(candidates, doubtOf)!;
      const machine = branchingMachine(candidates, chosen);
      if (state.isPauseDue) yield;
      if (machine >= 0) {
        const lacks = (item: number, other: number) => !items[item]!.machines.includes(other);
        const allowed = candidates.filter((item) =>
          machineConflicts[machine]!.every((other) => lacks(item, other)),
        );
        yield* searchWith(minCopies, machine, 1, allowed, rates);
        candidates = candidates.filter((item) => lacks(item, machine));
        continue;
      }
      const loaded = branchingLoad(candidates, gain);
      if (loaded >= 0) {
        const copies = Math.floor(amounts[loaded]!);
        yield* searchWith(maxCopies, loaded, copies, candidates, rates);
        return yield* searchWith(minCopies, loaded, copies + 1, candidates, rates);
      }
      candidates = candidates.filter((item) => item !== chosen);
      if (!fits(chosen)) continue;
      cell.toggle(chosen);
      if (cell.parts >= minParts && cell.reducedCost < -node.slack * cell.parts) lowerDuals();
      yield* search(candidates.filter(fits), rates.slice());
      cell.toggle(chosen);
    }
  }

  yield* search(range(items.length), node.firstMultipliers());
  return {
    duals: { ...duals, items: duals.items.map((dual, item) => dual - node.slack * items[item]!.size) },
    columns,
  };
}
