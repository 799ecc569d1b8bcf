import type { Draft } from './draft';
import { hasBit, type Market } from './market';
import { Sharing } from './sharing';

/** The bounds are worked out again while they leave less than this share of the candidates. */
const WORTH_REPEATING = 0.85;

/** Bounds what a draft can still earn, for each number of machines that it might yet buy. */
export class Outlook {
  /** By the number of further machines. At 0 it is exact but for rivals, whole lots and subsidies. */
  readonly profits: Float64Array;
  readonly sharing: Sharing;
  work = 0;
  private readonly sizes: Int32Array;
  private readonly lastRates: Float64Array;
  private readonly leastRates: Float64Array;
  private readonly wanted: Int32Array;

  constructor(private readonly market: Market) {
    const machines = market.charges.length;
    this.profits = new Float64Array(machines + 1);
    this.sizes = new Int32Array(machines + 1);
    this.lastRates = new Float64Array(machines + 1);
    this.leastRates = new Float64Array(machines + 1);
    this.wanted = new Int32Array(market.words);
    this.sharing = new Sharing(market);
  }

  /** Narrows the draft to what can still beat `target`. False if nothing can. */
  narrow(draft: Draft, target: number): boolean {
    for (;;) {
      this.work += 60 + 14 * draft.count;
      this.chargeMachines(draft);
      this.fillGreedily(draft);
      if (!this.dropHopeless(draft, target)) return false;
      if (draft.room === 0) return true;
      const { count } = draft;
      if (!this.narrowByShares(draft, target)) return false;
      if (draft.count >= WORTH_REPEATING * count) return true;
    }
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

  /** Rules out numbers of machines, and then candidates, by the second bound. False if nothing is left. */
  private narrowByShares(draft: Draft, target: number): boolean {
    const { profits, sizes, sharing } = this;
    const { nextPartCost, machineTerm } = this.market;
    let top = 0;
    for (let more = 1; more <= draft.room; more++) if (profits[more]! > profits[top]!) top = more;
    const rent = Math.min(nextPartCost[(sizes[0]! + sizes[top]! + 1) >> 1]!, this.lastRates[top]!);
    sharing.share(draft, rent < Infinity ? rent : 0);
    this.work += sharing.work;
    let slack = 0;
    let room = 0;
    for (let more = 1, earned = sharing.base; more <= draft.room; more++) {
      earned += sharing.best[more - 1]!;
      const excess = earned - machineTerm[draft.machineCount + more]! - target;
      if (excess <= 0) profits[more] = -Infinity;
      if (profits[more]! <= target) continue;
      slack = Math.max(slack, excess);
      room = more;
    }
    if (room > 0) sharing.dropCostly(draft, slack, sharing.best[room - 1]!);
    return this.dropHopeless(draft, target);
  }
}
