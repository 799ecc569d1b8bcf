// The dynamic programme for complete set partitioning: Yeh (1986).
import { sum } from '../../arrays';
import type { Block } from '../../model/block';
import type { Reduction } from './presolve';
import { WORK_PER_SLICE, type Effort } from './effort';

export const MAX_SUBSET_PARTS = 16;
const SETS_PER_YIELD = 1024;

type Costing = Pick<Block, 'firstNeed' | 'needs' | 'prices' | 'machineTerm' | 'partTerm'>;

/** The cost as one cell of every subset of a block's parts, indexed by bit mask. A part may count as several. */
export function costSubsets(block: Costing, sizes?: readonly number[]): Float64Array {
  const { firstNeed, needs, prices, machineTerm, partTerm } = block;
  const partCount = firstNeed.length - 1;
  const costs = new Float64Array(1 << partCount);
  const users = new Int32Array(prices.length);
  const extend = (subset: number, from: number, size: number, machines: number, price: number) => {
    costs[subset] = price + machineTerm[machines]! + partTerm[size]!;
    for (let part = from; part < partCount; part++) {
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
  extend(0, 0, 0, 0, 0);
  return costs;
}

/** The cheapest partition of the full set, as masks. It yields every few milliseconds. */
export function* partitionBySubsets(
  costs: Float64Array,
): Generator<undefined, { cost: number; masks: number[] }> {
  const all = costs.length - 1;
  const best = new Float64Array(costs.length);
  const firstFamily = new Int32Array(costs.length);
  const solve = (set: number) => {
    const rest = set & (set - 1);
    let least = costs[set]!;
    let leftOver = 0;
    for (let others = rest; others > 0; others = (others - 1) & rest) {
      const cost = costs[set ^ others]! + best[others]!;
      if (cost < least) {
        least = cost;
        leftOver = others;
      }
    }
    best[set] = least;
    firstFamily[set] = set ^ leftOver;
  };
  // The first family takes part 0, so no other set with that part is ever asked for.
  for (let set = 2; set < all; set += 2) {
    solve(set);
    if (set % SETS_PER_YIELD === 0) yield;
  }
  solve(all);
  const masks: number[] = [];
  for (let set = all; set > 0; set ^= firstFamily[set]!) masks.push(firstFamily[set]!);
  return { cost: best[all]!, masks };
}

/** The cheapest layout whose cells are within the limits on size, by the subset programme over lots. */
export function* partitionLots(
  { items, prices, offset, machineTerm, partTerm, limits }: Reduction,
  effort: Effort,
): Generator<void, { cost: number; assignment: Int32Array }> {
  const lots = items.flatMap(({ lots, machines }) => lots.map((parts) => ({ parts, machines })));
  const sizes = lots.map(({ parts }) => parts.length);
  const firstNeed = new Int32Array(lots.length + 1);
  lots.forEach(({ machines }, lot) => (firstNeed[lot + 1] = firstNeed[lot]! + machines.length));
  const upTo = (terms: Float64Array, most: number) => terms.slice().fill(Infinity, most + 1);
  const costing = {
    firstNeed,
    needs: Int32Array.from(lots.flatMap(({ machines }) => machines)),
    prices,
    machineTerm: upTo(machineTerm, limits.machinesPerCell),
    partTerm: upTo(partTerm, limits.partsPerCell),
  };
  const costs = costSubsets(costing, sizes);
  effort.evaluations += costs.length - 1;
  effort.work += 20 * costs.length;
  const search = partitionBySubsets(costs);
  let step = search.next();
  for (; !step.done; step = search.next()) {
    effort.work += WORK_PER_SLICE;
    yield;
  }
  const { cost, masks } = step.value;
  const assignment = new Int32Array(sum(sizes));
  lots.forEach(({ parts }, lot) => {
    for (const part of parts) assignment[part] = masks.findIndex((mask) => (mask >> lot) & 1);
  });
  return { cost: offset + cost, assignment };
}
