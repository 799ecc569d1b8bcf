import type { Block } from '../../model/block';

export const MOST_SUBSET_PARTS = 16;
const STEPS_PER_YIELD = 1 << 20;

/** The cost as one cell of every subset of a block's parts, indexed by bit mask. */
export function costSubsets({ parts, firstNeed, needs, prices, machineTerm, partTerm }: Block): Float64Array {
  const costs = new Float64Array(1 << parts.length);
  const users = new Int32Array(prices.length);
  const extend = (subset: number, from: number, size: number, machines: number, price: number) => {
    costs[subset] = price + machineTerm[machines]! + partTerm[size]!;
    for (let part = from; part < parts.length; part++) {
      let grownMachines = machines;
      let grownPrice = price;
      for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
        if (users[needs[need]!]!++ > 0) continue;
        grownMachines++;
        grownPrice += prices[needs[need]!]!;
      }
      extend(subset | (1 << part), part + 1, size + 1, grownMachines, grownPrice);
      for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) users[needs[need]!]!--;
    }
  };
  extend(0, 0, 0, 0, 0);
  return costs;
}

/** The cheapest partition of the full set, as masks. It yields every few milliseconds. */
export function* partitionBySubsets(costs: Float64Array): Generator<void, { cost: number; masks: number[] }> {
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
    if (set % (STEPS_PER_YIELD >> 10) === 0) yield;
  }
  solve(all);
  const masks: number[] = [];
  for (let set = all; set > 0; set ^= firstFamily[set]!) masks.push(firstFamily[set]!);
  return { cost: best[all]!, masks };
}
