import { NONE, type Draft } from './draft';
import { hasBit, type Market } from './market';

/** Bounds what a draft can still earn, for each number of machines that it might yet buy. */
export class Outlook {
  /** By the number of further machines. At 0 it is exact but for rivals, whole lots and subsidies. */
  readonly profits: Float64Array;
  /** The uncovered machine that the best candidates want most, and its share of all that they could earn. */
  favourite = NONE;
  favouriteShare = 0;
  work = 0;
  private readonly sizes: Int32Array;
  private readonly lastRates: Float64Array;
  private readonly leastRates: Float64Array;
  private readonly wanted: Int32Array;
  private readonly appeal: Float64Array;

  constructor(private readonly market: Market) {
    const machines = market.charges.length;
    this.profits = new Float64Array(machines + 1);
    this.sizes = new Int32Array(machines + 1);
    this.lastRates = new Float64Array(machines + 1);
    this.leastRates = new Float64Array(machines + 1);
    this.wanted = new Int32Array(market.words);
    this.appeal = new Float64Array(machines);
  }

  /** Narrows the draft to what can still beat `target`. False if nothing can. */
  narrow(draft: Draft, target: number): boolean {
    this.work += 60 + 14 * draft.count;
    this.chargeMachines(draft);
    this.fillGreedily(draft);
    if (!this.dropHopeless(draft, target)) return false;
    this.findFavourite(draft);
    return true;
  }

  /** Starts each profit from the cheapest machines that some candidate wants. */
  private chargeMachines(draft: Draft): void {
    const { profits, wanted } = this;
    const { needs, words, cheapestFirst, charges, machineTerm } = this.market;
    for (let word = 0; word < words; word++) {
      let bits = 0;
      for (let place = 0; place < draft.count; place++)
        bits |= needs[draft.candidates[place]! * words + word]!;
      wanted[word] = bits & ~draft.owned[word]!;
    }
    let balance = draft.balance;
    let more = 0;
    profits[0] = balance - machineTerm[draft.machineCount]!;
    for (let rank = 0; rank < cheapestFirst.length && more < draft.room; rank++) {
      if (!hasBit(wanted, cheapestFirst[rank]!)) continue;
      balance -= charges[cheapestFirst[rank]!]!;
      profits[++more] = balance - machineTerm[draft.machineCount + more]!;
    }
    draft.room = more;
  }

  /** Pretends that any t machines serve all the candidates that miss at most t. */
  private fillGreedily({ candidates, missing, count, room, size }: Draft): void {
    const { profits, sizes, lastRates } = this;
    const { rates, stock, nextPartCost, partTerm, sizes: lotSizes } = this.market;
    for (let more = 0; more <= room; more++) {
      sizes[more] = size;
      lastRates[more] = Infinity;
    }
    let work = 0;
    // With more machines a cell fills sooner, so those still open are always the first few.
    for (let place = 0, open = room; place < count && open >= 0; place++) {
      const item = candidates[place]!;
      const rate = rates[item]!;
      const parts = stock[item]! * lotSizes[item]!;
      while (open >= 0 && nextPartCost[sizes[open]!]! >= rate) open--;
      for (let more = missing[place]!; more <= open; more++, work++) {
        const before = sizes[more]!;
        let after = before + 1;
        while (after < before + parts && nextPartCost[after]! < rate) after++;
        profits[more]! += rate * (after - before);
        sizes[more] = after;
        lastRates[more] = rate;
      }
    }
    this.work += work;
    for (let more = 0; more <= room; more++) {
      profits[more]! -= partTerm[sizes[more]!]!;
      lastRates[more] = Math.min(lastRates[more]!, nextPartCost[sizes[more]!]!);
    }
  }

  /** Taking a candidate loses at least what its rate falls short of the last one that the greedy fill took. */
  private dropHopeless(draft: Draft, target: number): boolean {
    const { profits, lastRates, leastRates } = this;
    while (draft.room >= 0 && profits[draft.room]! <= target) draft.room--;
    if (draft.room < 0) return false;
    for (let more = draft.room, least = Infinity; more >= 0; more--) {
      if (profits[more]! > target) least = Math.min(least, lastRates[more]! - (profits[more]! - target));
      leastRates[more] = least;
    }
    const { count, candidates, missing, room } = draft;
    const { rates } = this.market;
    draft.count = 0;
    for (let place = 0; place < count; place++) {
      if (missing[place]! <= room && rates[candidates[place]!]! >= leastRates[missing[place]!]!)
        draft.admit(candidates[place]!, missing[place]!);
    }
    return true;
  }

  private findFavourite(draft: Draft): void {
    const { appeal } = this;
    const { needs, words, rates, stock, sizes } = this.market;
    const { candidates, missing, count, owned } = draft;
    appeal.fill(0);
    let total = 0;
    for (let place = 0; place < count; place++) {
      if (missing[place] === 0) continue;
      const item = candidates[place]!;
      const w = Math.max(1e-9, rates[item]!) * stock[item]! * sizes[item]!;
      total += w;
      for (let word = 0; word < words; word++)
        for (let bits = needs[item * words + word]! & ~owned[word]!; bits !== 0; bits &= bits - 1)
          appeal[word * 32 + 31 - Math.clz32(bits & -bits)]! += w;
    }
    let best = 0;
    for (let m = 1; m < appeal.length; m++) if (appeal[m]! > appeal[best]!) best = m;
    this.favourite = best;
    this.favouriteShare = total > 0 ? appeal[best]! / total : 0;
  }
}
