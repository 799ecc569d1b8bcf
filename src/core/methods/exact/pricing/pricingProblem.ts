import { range } from '../../../arrays';
import type { Item, Reduction } from '../presolve';
import type { Duals } from '../node';

function countBits(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export const hasBit = (bits: Int32Array, bit: number, offset = 0): boolean =>
  ((bits[offset + (bit >> 5)]! >>> (bit & 31)) & 1) === 1;

/** A node's items and machines at the current duals, packed for the search for profitable families. */
export class PricingProblem {
  /** The length of a bit set of machines. */
  readonly words: number;
  /** The items' bit sets, one after another. */
  readonly needs: Int32Array;
  readonly sizes: Int32Array;
  /** How many more lots of each item the family under construction can take. */
  readonly available: Int32Array;
  /** What each item earns per part. */
  readonly rates: Float64Array;
  /** Price and dual together; 0 where they come to a credit. */
  readonly machineCosts: Float64Array;
  readonly machineCredits: Float64Array;
  credited: number[] = [];
  readonly cheapestFirst: Int32Array;
  readonly machineTerm: Float64Array;
  readonly partTerm: Float64Array;
  readonly maxMachines: number;
  /** What one more part adds to a cell of each size; Infinity once it is full. */
  readonly nextPartCost: Float64Array;

  constructor(
    private readonly reduction: Reduction,
    readonly items: readonly Item[],
  ) {
    const { prices, machineTerm, partTerm, limits } = reduction;
    this.words = (prices.length + 31) >> 5;
    this.needs = new Int32Array(items.length * this.words);
    items.forEach(({ machines }, item) => {
      for (const machine of machines) this.needs[item * this.words + (machine >> 5)]! |= 1 << (machine & 31);
    });
    this.sizes = Int32Array.from(items, ({ size }) => size);
    this.available = new Int32Array(items.length);
    this.rates = new Float64Array(items.length);
    this.machineCosts = new Float64Array(prices.length);
    this.machineCredits = new Float64Array(prices.length);
    this.cheapestFirst = Int32Array.from(range(prices.length));
    this.machineTerm = machineTerm;
    this.partTerm = partTerm;
    this.maxMachines = limits.machinesPerCell;
    this.nextPartCost = partTerm.map((term, size) =>
      size < limits.partsPerCell ? partTerm[size + 1]! - term : Infinity,
    );
  }

  /** Takes on new duals, and returns the items by falling rate. */
  open({ itemDuals, machineDuals }: Duals): number[] {
    const { items, rates, machineCosts, machineCredits } = this;
    itemDuals.forEach((dual, item) => (rates[item] = dual / this.sizes[item]!));
    this.reduction.prices.forEach((price, machine) => {
      machineCosts[machine] = Math.max(0, price + machineDuals[machine]!);
      machineCredits[machine] = Math.max(0, -price - machineDuals[machine]!);
    });
    this.credited = range(machineCosts.length).filter((machine) => machineCredits[machine]! > 0);
    this.cheapestFirst.sort((a, b) => machineCosts[a]! - machineCosts[b]!);
    return range(items.length)
      .filter((item) => items[item]!.lots.length > 0)
      .sort((a, b) => rates[b]! - rates[a]!);
  }

  resetAvailable(): void {
    const { items, available } = this;
    for (let item = 0; item < items.length; item++) {
      const { lots, conflicts } = items[item]!;
      available[item] = conflicts.includes(item) ? Math.min(1, lots.length) : lots.length;
    }
  }

  /** How many of the item's machines are not among `owned`. */
  countMissing(item: number, owned: Int32Array): number {
    const { needs, words } = this;
    let missing = 0;
    for (let word = 0; word < words; word++)
      missing += countBits(needs[item * words + word]! & ~owned[word]!);
    return missing;
  }

  needsMachine(item: number, machine: number): boolean {
    return hasBit(this.needs, machine, item * this.words);
  }
}
