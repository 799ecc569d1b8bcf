import { hasBit, type Market } from './market';

export const NONE = -1;

/** A family under construction: the machines that it owns so far, and the items that may still join. */
export class Draft {
  readonly owned: Int32Array;
  machineCount = 0;
  /** At most this many more machines can pay. */
  room = 0;
  /** Parts taken for certain, and what they earn less the charges, with every subsidy not yet refused. */
  size = 0;
  balance = 0;
  /** The item of which this draft took a lot more than its parent, if any. */
  taken = NONE;
  subsidiesDecided = 0;
  /** By falling rate, each with its number of machines not yet owned. */
  readonly candidates: Int32Array;
  readonly missing: Int32Array;
  count = 0;
  /** Items whose machines must never all be owned, as those families were searched already. */
  private readonly barred: Int32Array;
  private barredCount = 0;
  private readonly refused: Int32Array;

  constructor(private readonly market: Market) {
    const { words, items } = market;
    this.owned = new Int32Array(words);
    this.refused = new Int32Array(words);
    this.candidates = new Int32Array(items.length);
    this.missing = new Int32Array(items.length);
    this.barred = new Int32Array(items.length);
  }

  start(items: readonly number[]): void {
    const { market } = this;
    this.owned.fill(0);
    this.machineCount = this.size = this.subsidiesDecided = this.barredCount = this.count = this.balance = 0;
    for (const machine of market.subsidised) this.balance += market.subsidies[machine]!;
    this.room = market.mostMachines;
    for (const item of items) this.admit(item, market.items[item]!.machines.length);
  }

  /** Begins a child of `parent`. Buy and take, then `finish` it. */
  begin(parent: Draft): void {
    for (let word = 0; word < this.owned.length; word++) this.owned[word] = parent.owned[word]!;
    this.machineCount = parent.machineCount;
    this.room = parent.room;
    this.size = parent.size;
    this.balance = parent.balance;
    this.subsidiesDecided = parent.subsidiesDecided;
    this.taken = NONE;
  }

  buy(machine: number): void {
    if (hasBit(this.owned, machine)) return;
    this.owned[machine >> 5]! |= 1 << (machine & 31);
    this.machineCount++;
    this.room--;
    this.balance -= this.market.charges[machine]!;
  }

  buyFor(item: number): void {
    for (const machine of this.market.items[item]!.machines) this.buy(machine);
  }

  take(item: number): void {
    const { sizes, rates, stock } = this.market;
    this.buyFor(item);
    this.size += sizes[item]!;
    this.balance += sizes[item]! * rates[item]!;
    this.taken = item;
    stock[item]!--;
  }

  /** Inherits the candidates that still fit. False if no family is left to search here. */
  finish(parent: Draft): boolean {
    const { market, owned, refused, taken, room } = this;
    const { needs, words, stock, sizes, nextPartCost } = market;
    if (room < 0) return false;
    if (taken !== NONE && nextPartCost[this.size - 1] === Infinity) return false;
    for (let word = 0; word < words; word++) refused[word] = 0;
    this.barredCount = 0;
    for (let place = 0; place < parent.barredCount; place++) {
      const item = parent.barred[place]!;
      const missing = market.countMissing(item, owned);
      if (missing === 0) return false;
      if (missing > room) continue;
      if (missing > 1) this.barred[this.barredCount++] = item;
      else
        for (let word = 0; word < words; word++)
          refused[word]! |= needs[item * words + word]! & ~owned[word]!;
    }
    const rivals = taken === NONE ? undefined : market.items[taken]!.rivals;
    this.count = 0;
    for (let place = 0; place < parent.count; place++) {
      const item = parent.candidates[place]!;
      let clash = 0;
      for (let word = 0; word < words; word++) clash |= needs[item * words + word]! & refused[word]!;
      if (clash !== 0 || stock[item] === 0) continue;
      if (rivals && (rivals.includes(item) || nextPartCost[this.size + sizes[item]! - 1] === Infinity))
        continue;
      this.admit(item, parent.missing[place] === 0 ? 0 : market.countMissing(item, owned));
    }
    return true;
  }

  /** From now on the machine stays out. */
  refuse(machine: number): void {
    const { market, candidates } = this;
    const { count } = this;
    this.count = 0;
    this.balance -= market.subsidies[machine]!;
    for (let place = 0; place < count; place++)
      if (!market.needsMachine(candidates[place]!, machine))
        this.admit(candidates[place]!, this.missing[place]!);
  }

  /** From now on at least one of the item's machines stays out. */
  bar(item: number): void {
    const { needs, words } = this.market;
    const { count, owned, candidates } = this;
    this.barred[this.barredCount++] = item;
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
