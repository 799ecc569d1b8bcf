// The dynamic programme for complete set partitioning: Yeh (1986).
import { range, sum } from '../../arrays';
import type { BlockCosts } from '../../model/block';
import { finish } from '../runToEnd';
import { WORK_PER_SLICE, type Effort } from './effort';
import type { Reduction } from './presolve';

export const MAX_SUBSET_PARTS = 16;
const STEPS_PER_YIELD = 2 * WORK_PER_SLICE;

/** The cost as one cell of every subset of a block's parts, indexed by bit mask. A part may count as several. */
function* costSubsetsInSlices(block: BlockCosts, sizes?: readonly number[]): Generator<void, Float64Array> {
  const { firstNeed, needs, prices } = block;
  const { machineTerm, partTerm } = block.size;
  const partCount = firstNeed.length - 1;
  const costs = new Float64Array(1 << partCount);
  const users = new Int32Array(prices.length);
  const extend = (subset: number, from: number, size: number, machines: number, price: number) => {
    costs[subset] = price + machineTerm[machines]! + partTerm[size]!;
    for (let part = from; part < Math.min(partCount, MAX_SUBSET_PARTS); part++) {
      let grownMachines = machines;
      let grownPrice = price;
      for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
        if (users[needs[need]!]!++ > 0) continue;
        grownMachines++;
        grownPrice += prices[needs[need]!]!;
      }
      extend(subset | (1 << part), part + 1, size + (sizes?.[part] ?? 1), grownMachines, grownPrice);
      for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) users[needs[need]!]!--;
    }
  };
  // Each slice is one choice among the last parts, with every choice among the first.
  for (let subset = 0; subset < costs.length; subset += 1 << MAX_SUBSET_PARTS) {
    if (subset > 0) yield;
    const chosen = range(partCount).filter((part) => (subset >> part) & 1);
    const machines = [
      ...new Set(chosen.flatMap((part) => [...needs.subarray(firstNeed[part], firstNeed[part + 1])])),
    ];
    users.fill(0);
    for (const machine of machines) users[machine] = 1;
    const size = sum(chosen.map((part) => sizes?.[part] ?? 1));
    extend(subset, 0, size, machines.length, sum(machines.map((machine) => prices[machine]!)));
  }
  return costs;
}

export const costSubsets = (block: BlockCosts): Float64Array => finish(costSubsetsInSlices(block));

/** The cheapest partition of the full set, as masks, and the least cost of each set without part 0. It yields every few milliseconds. */
export function* partitionBySubsets(
  costs: Float64Array,
): Generator<undefined, { cost: number; masks: number[]; best: Float64Array }> {
  const all = costs.length - 1;
  const best = new Float64Array(costs.length);
  const firstFamily = new Int32Array(costs.length);
  const solve = (set: number) => {
    const rest = set & (set - 1);
    let least = costs[set]!;
    let leftOver = 0;
    let steps = 0;
    for (let others = rest; others > 0; others = (others - 1) & rest, steps++) {
      const cost = costs[set ^ others]! + best[others]!;
      if (cost < least) {
        least = cost;
        leftOver = others;
      }
    }
    best[set] = least;
    firstFamily[set] = set ^ leftOver;
    return steps;
  };
  // The first family takes part 0, so no other set with that part is ever asked for.
  for (let set = 2, steps = 0; set < all; set += 2) {
    if ((steps += solve(set)) < STEPS_PER_YIELD) continue;
    steps = 0;
    yield;
  }
  solve(all);
  const masks: number[] = [];
  for (let set = all; set > 0; set ^= firstFamily[set]!) masks.push(firstFamily[set]!);
  return { cost: best[all]!, masks, best };
}

export const lotsOf = ({ items }: Reduction) =>
  items.flatMap(({ lots, machines }) => lots.map((parts) => ({ parts, machines })));

/** Lots as parts, at these prices and this multiple of the size terms. A cell that is too large costs Infinity. */
export function costingOf(reduction: Reduction, prices = reduction.prices, weight = 1): BlockCosts {
  const { machineTerm, partTerm, limits } = reduction;
  const lots = lotsOf(reduction);
  const firstNeed = new Int32Array(lots.length + 1);
  lots.forEach(({ machines }, lot) => (firstNeed[lot + 1] = firstNeed[lot]! + machines.length));
  const upTo = (terms: Float64Array, most: number) =>
    terms.map((term) => weight * term).fill(Infinity, most + 1);
  return {
    firstNeed,
    needs: Int32Array.from(lots.flatMap(({ machines }) => machines)),
    prices,
    size: {
      machineTerm: upTo(machineTerm, limits.machinesPerCell),
      partTerm: upTo(partTerm, limits.partsPerCell),
    },
  };
}

/** The subset programme over a reduction's lots, with its tables. */
export function* tabulateLots(reduction: Reduction, costing: BlockCosts, effort: Effort) {
  function* counted<Result>(steps: Generator<void, Result>): Generator<void, Result> {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      effort.work += WORK_PER_SLICE;
      yield;
    }
  }
  const costs = yield* counted(
    costSubsetsInSlices(
      costing,
      lotsOf(reduction).map(({ parts }) => parts.length),
    ),
  );
  effort.evaluations += costs.length - 1;
  effort.work += 20 * costs.length;
  return { costs, ...(yield* counted(partitionBySubsets(costs))) };
}

export function assignmentOf(lots: ReturnType<typeof lotsOf>, masks: readonly number[]): Int32Array {
  const assignment = new Int32Array(sum(lots.map(({ parts }) => parts.length)));
  lots.forEach(({ parts }, lot) => {
    for (const part of parts) assignment[part] = masks.findIndex((mask) => (mask >> lot) & 1);
  });
  return assignment;
}
