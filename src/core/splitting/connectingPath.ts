import { usersOfMachines, type Plant } from '../model/plant';

/** Two parts that need the same machine. */
export interface Link {
  readonly machine: number;
  readonly from: number;
  readonly to: number;
}

/**
 * Why a cut leaves its block in one piece: a shortest chain of other machines from a part that stays on the row to
 * one that moves. It is empty when the cut divides the block.
 */
export function findConnectingPath(plant: Plant, row: number, moved: readonly number[]): Link[] {
  const users = usersOfMachines(plant);
  const goes = new Set(moved);
  // Iterating a map visits what is added meanwhile, which makes this a breadth-first search.
  const reachedBy = new Map<number, Link | undefined>();
  for (const part of users[row]!) if (!goes.has(part)) reachedBy.set(part, undefined);
  const crossed = new Set([row]);
  for (const [from, last] of reachedBy) {
    if (goes.has(from)) {
      const chain: Link[] = [];
      for (let link = last; link; link = reachedBy.get(link.from)) chain.unshift(link);
      return chain;
    }
    for (const machine of plant.parts[from]!.needs) {
      if (crossed.has(machine)) continue;
      crossed.add(machine);
      for (const to of users[machine]!) if (!reachedBy.has(to)) reachedBy.set(to, { machine, from, to });
    }
  }
  return [];
}
