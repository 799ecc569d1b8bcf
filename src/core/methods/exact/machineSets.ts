// A Dantzig–Wolfe decomposition (1960) whose column is a set of machines, which stands for every family that it serves.
import { sum } from '../../arrays';
import type { Effort } from './effort';
import type { Reduction } from './presolve';

/** A presolved block, packed for the master and for pricing. Parts with the same machines are one item. */
export interface SetModel {
  /** The parts in each item. */
  readonly weights: Int32Array;
  /** Item i needs the machines `needs[firstNeed[i]]` up to, not including, `needs[firstNeed[i + 1]]`. */
  readonly firstNeed: Int32Array;
  readonly needs: Int32Array;
  /** The items that need each machine. */
  readonly users: readonly Int32Array[];
  readonly prices: Float64Array;
  readonly machineTerm: Float64Array;
  readonly partTerm: Float64Array;
  readonly maxMachines: number;
  /** What one more part adds to a cell of each size; Infinity once it is full. It never falls. */
  readonly marginalCost: Float64Array;
  /** The most that all copies may cost, the first ones included. */
  readonly maxSpending: number;
}

export function createSetModel({ items, prices, machineTerm, partTerm, limits }: Reduction): SetModel {
  const firstNeed = new Int32Array(items.length + 1);
  const users = Array.from(prices, (): number[] => []);
  items.forEach(({ machines }, item) => {
    firstNeed[item + 1] = firstNeed[item]! + machines.length;
    for (const machine of machines) users[machine]!.push(item);
  });
  const marginalCost = new Float64Array(limits.partsPerCell + 1).fill(Infinity);
  for (let size = 0; size < limits.partsPerCell; size++)
    marginalCost[size] = Math.max(marginalCost[size - 1] ?? 0, partTerm[size + 1]! - partTerm[size]!);
  return {
    weights: Int32Array.from(items, ({ lots, size }) => lots.length * size),
    firstNeed,
    needs: Int32Array.from(items.flatMap(({ machines }) => machines)),
    users: users.map((list) => Int32Array.from(list)),
    prices,
    machineTerm,
    partTerm,
    maxMachines: limits.machinesPerCell,
    marginalCost,
    maxSpending: limits.budget * (1 + 2e-12) + sum(prices),
  };
}

export const needsOf = ({ firstNeed, needs }: SetModel, item: number): Int32Array =>
  needs.subarray(firstNeed[item], firstNeed[item + 1]);

/** The machines of a cell, whatever parts it is given. */
export interface MachineSet {
  readonly key: string;
  /** Ascending. */
  readonly machines: readonly number[];
  /** The items that need no other machine. */
  readonly served: Int32Array;
  readonly price: number;
  /** The price and the size cost of the machines. */
  readonly cost: number;
}

export function createMachineSet(model: SetModel, machines: readonly number[]): MachineSet {
  const { firstNeed, needs, prices, weights } = model;
  const has = new Uint8Array(prices.length);
  let price = 0;
  for (const machine of machines) {
    has[machine] = 1;
    price += prices[machine]!;
  }
  const served: number[] = [];
  for (let item = 0; item < weights.length; item++) {
    let need = firstNeed[item]!;
    const end = firstNeed[item + 1]!;
    while (need < end && has[needs[need]!] === 1) need++;
    if (need === end) served.push(item);
  }
  const cost = price + model.machineTerm[machines.length]!;
  return { key: machines.join(), machines, served: Int32Array.from(served), price, cost };
}

/** Whether one ascending list holds all of another. */
export function includesAll(machines: readonly number[], subset: readonly number[]): boolean {
  let found = 0;
  for (let place = 0; place < machines.length && found < subset.length; place++)
    if (machines[place] === subset[found]) found++;
  return found === subset.length;
}

/** A bound on the number of cells that have all of some machines. For one machine, those are its copies. */
export interface CountRow {
  readonly machines: readonly number[];
  /** 1 for at most `count`, and -1 for at least. */
  readonly sign: 1 | -1;
  readonly count: number;
  /** Makes an upper bound soft: each cell beyond it spends this much. */
  readonly price?: number;
}

/** About 20 MB. */
const MAX_CACHED_ITEMS = 4_000_000;

/** Pricing finds the same sets again and again, and nodes can then share them. */
export class SetCache {
  private readonly sets = new Map<string, MachineSet>();
  private items = 0;

  constructor(
    private readonly model: SetModel,
    private readonly effort: Effort,
  ) {}

  of(machines: readonly number[]): MachineSet {
    const { sets, model } = this;
    const known = sets.get(machines.join());
    this.effort.work += known ? 100 : 400 + 2 * model.weights.length;
    if (known) return known;
    if (this.items > MAX_CACHED_ITEMS) {
      sets.clear();
      this.items = 0;
    }
    const set = createMachineSet(model, machines);
    sets.set(set.key, set);
    this.items += 200 + set.served.length;
    return set;
  }
}
