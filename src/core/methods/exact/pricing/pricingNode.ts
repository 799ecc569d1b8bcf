import { hasBit, type PricingProblem } from './pricingProblem';

export const NONE = -1;

/** A family under construction: the machines that it owns so far, and the items that may still join. */
export class PricingNode {
  readonly owned: Int32Array;
  machineCount = 0;
  /** At most this many more machines can pay. */
  room = 0;
  /** Parts taken for certain, and what they earn less the machine costs, with every credit not yet refused. */
  size = 0;
  profit = 0;
  /** The item of which this node took a lot more than its parent, if any. */
  taken = NONE;
  creditsDecided = 0;
  /** By falling rate, each with its number of machines not yet owned. */
  readonly candidates: Int32Array;
  readonly missing: Int32Array;
  count = 0;
  /** Items whose machines must never all be owned, as those families were searched already. */
  private readonly excluded: Int32Array;
  private excludedCount = 0;
  private readonly fixedOut: Int32Array;

  constructor(private readonly pricing: PricingProblem) {
    const { words, items } = pricing;
    this.owned = new Int32Array(words);
    this.fixedOut = new Int32Array(words);
    this.candidates = new Int32Array(items.length);
    this.missing = new Int32Array(items.length);
    this.excluded = new Int32Array(items.length);
  }

  start(items: readonly number[]): void {
    const { pricing } = this;
    this.owned.fill(0);
    this.machineCount = this.size = this.creditsDecided = this.excludedCount = this.count = this.profit = 0;
    for (const machine of pricing.credited) this.profit += pricing.machineCredits[machine]!;
    this.room = pricing.maxMachines;
    for (const item of items) this.admit(item, pricing.items[item]!.machines.length);
  }

  /** Begins a child of `parent`. Buy and take, then `finish` it. */
  begin(parent: PricingNode): void {
    for (let word = 0; word < this.owned.length; word++) this.owned[word] = parent.owned[word]!;
    this.machineCount = parent.machineCount;
    this.room = parent.room;
    this.size = parent.size;
    this.profit = parent.profit;
    this.creditsDecided = parent.creditsDecided;
    this.taken = NONE;
  }

  fixIn(machine: number): void {
    if (hasBit(this.owned, machine)) return;
    this.owned[machine >> 5]! |= 1 << (machine & 31);
    this.machineCount++;
    this.room--;
    this.profit -= this.pricing.machineCosts[machine]!;
  }

  fixInFor(item: number): void {
    for (const machine of this.pricing.items[item]!.machines) this.fixIn(machine);
  }

  take(item: number): void {
    const { sizes, rates, available } = this.pricing;
    this.fixInFor(item);
    this.size += sizes[item]!;
    this.profit += sizes[item]! * rates[item]!;
    this.taken = item;
    available[item]!--;
  }

  /** Inherits the candidates that still fit. False if no family is left to search here. */
  finish(parent: PricingNode): boolean {
    const { pricing, owned, fixedOut, taken, room } = this;
    const { needs, words, available, sizes, nextPartCost } = pricing;
    if (room < 0) return false;
    if (taken !== NONE && nextPartCost[this.size - 1] === Infinity) return false;
    for (let word = 0; word < words; word++) fixedOut[word] = 0;
    this.excludedCount = 0;
    for (let place = 0; place < parent.excludedCount; place++) {
      const item = parent.excluded[place]!;
      const missing = pricing.countMissing(item, owned);
      if (missing === 0) return false;
      if (missing > room) continue;
      if (missing > 1) this.excluded[this.excludedCount++] = item;
      else
        for (let word = 0; word < words; word++)
          fixedOut[word]! |= needs[item * words + word]! & ~owned[word]!;
    }
    const conflicts = taken === NONE ? undefined : pricing.items[taken]!.conflicts;
    this.count = 0;
    for (let place = 0; place < parent.count; place++) {
      const item = parent.candidates[place]!;
      let clash = 0;
      for (let word = 0; word < words; word++) clash |= needs[item * words + word]! & fixedOut[word]!;
      if (clash !== 0 || available[item] === 0) continue;
      if (conflicts && (conflicts.includes(item) || nextPartCost[this.size + sizes[item]! - 1] === Infinity))
        continue;
      this.admit(item, parent.missing[place] === 0 ? 0 : pricing.countMissing(item, owned));
    }
    return true;
  }

  /** From now on the machine stays out. */
  fixOut(machine: number): void {
    const { pricing, candidates } = this;
    const { count } = this;
    this.count = 0;
    this.profit -= pricing.machineCredits[machine]!;
    for (let place = 0; place < count; place++)
      if (!pricing.needsMachine(candidates[place]!, machine))
        this.admit(candidates[place]!, this.missing[place]!);
  }

  /** From now on at least one of the item's machines stays out. */
  exclude(item: number): void {
    const { needs, words } = this.pricing;
    const { count, owned, candidates } = this;
    this.excluded[this.excludedCount++] = item;
    this.count = 0;
    for (let place = 0; place < count; place++) {
      const other = candidates[place]!;
      let spared = 0;
      for (let word = 0; word < words; word++)
        spared |= needs[item * words + word]! & ~owned[word]! & ~needs[other * words + word]!;
      if (spared !== 0) this.admit(other, this.missing[place]!);
    }
  }

  /** From now on no more lots of the item join. */
  drop(item: number): void {
    const place = this.candidates.indexOf(item);
    this.candidates.copyWithin(place, place + 1, this.count);
    this.missing.copyWithin(place, place + 1, this.count--);
  }

  admit(item: number, missing: number): void {
    if (missing > this.room) return;
    this.candidates[this.count] = item;
    this.missing[this.count++] = missing;
  }
}
