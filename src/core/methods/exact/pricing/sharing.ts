import { sum } from '../../../arrays';
import { NONE, type Draft } from './draft';
import type { Market } from './market';

/** Above zero, so that every wanted machine has some appeal. */
const MIN_WEIGHT = 1e-300;

/**
 * A second bound on what a draft can earn. Each part pays a flat rent for its place in the cell, and each candidate
 * shares what it has left among the machines that it misses. No t machines earn more than the t best scores then,
 * whatever the rent and however the shares are dealt.
 */
export class Sharing {
  /** The machine that the best candidates miss most, and its share of all that they could earn. */
  favourite = NONE;
  favouriteShare = 0;
  work = 0;
  /** The profit with no further machine, before the size cost of the machines. */
  base = 0;
  /** The best scores, falling; -Infinity once the wanted machines run out. */
  readonly best: Float64Array;
  private rent = 0;
  private readonly scores: Float64Array;
  private readonly appeal: Float64Array;
  /** The machines that the candidate at each place misses, one candidate after another. */
  private readonly missed: Int32Array;

  constructor(private readonly market: Market) {
    const machines = market.charges.length;
    this.best = new Float64Array(machines);
    this.scores = new Float64Array(machines);
    this.appeal = new Float64Array(machines);
    this.missed = new Int32Array(sum(market.items.map(({ machines }) => machines.length)));
  }

  share(draft: Draft, rent: number): void {
    const { nextPartCost, partTerm } = this.market;
    let { size } = draft;
    while (nextPartCost[size]! < rent) size++;
    this.rent = rent;
    this.base = draft.balance + rent * (size - draft.size) - partTerm[size]!;
    this.shareEvenly(draft);
    this.level(draft);
    this.rank(draft.room);
  }

  /** Drops the candidates whose rent and low-scoring machines would lose `slack` or more. */
  dropCostly(draft: Draft, slack: number, cutoff: number): void {
    const { scores, missed, rent } = this;
    const { rates } = this.market;
    const { count, candidates, missing } = draft;
    draft.count = 0;
    for (let place = 0, at = 0; place < count; place++) {
      const item = candidates[place]!;
      let loss = Math.max(0, rent - rates[item]!);
      for (const end = at + missing[place]!; at < end; at++) {
        const shortfall = cutoff - scores[missed[at]!]!;
        if (shortfall > 0) loss += shortfall;
      }
      if (missing[place] === 0 || loss < slack) draft.admit(item, missing[place]!);
    }
  }

  private shareEvenly({ candidates, missing, count, owned }: Draft): void {
    const { appeal, scores, missed, rent } = this;
    const { needs, words, rates, stock, sizes, charges } = this.market;
    for (let machine = 0; machine < scores.length; machine++) {
      scores[machine] = -charges[machine]!;
      appeal[machine] = 0;
    }
    let [total, at, covered] = [0, 0, 0];
    for (let place = 0; place < count; place++) {
      const item = candidates[place]!;
      const parts = stock[item]! * sizes[item]!;
      const surplus = rates[item]! > rent ? (rates[item]! - rent) * parts : 0;
      if (missing[place] === 0) {
        covered += surplus;
        continue;
      }
      const weight = Math.max(MIN_WEIGHT, rates[item]!) * parts;
      const share = surplus / missing[place]!;
      total += weight;
      for (let word = 0; word < words; word++) {
        for (let bits = needs[item * words + word]! & ~owned[word]!; bits !== 0; bits &= bits - 1) {
          const machine = word * 32 + 31 - Math.clz32(bits & -bits);
          missed[at++] = machine;
          appeal[machine]! += weight;
          scores[machine]! += share;
        }
      }
    }
    let favourite = 0;
    for (let machine = 1; machine < appeal.length; machine++)
      if (appeal[machine]! > appeal[favourite]!) favourite = machine;
    this.favourite = favourite;
    this.favouriteShare = total > 0 ? appeal[favourite]! / total : 0;
    this.base += covered;
    this.work = 4 * at + 3 * scores.length;
  }

  /** Each candidate deals its shares again, pouring them into its lowest scores, so that the best ones fall. */
  private level({ candidates, missing, count }: Draft): void {
    const { scores, missed, rent } = this;
    const { rates, stock, sizes } = this.market;
    for (let place = 0, from = 0; place < count; from += missing[place++]!) {
      const item = candidates[place]!;
      const surplus = (rates[item]! - rent) * stock[item]! * sizes[item]!;
      if (surplus <= 0) break;
      let filled = missing[place]!;
      if (filled < 2) continue;
      const [to, share] = [from + filled, surplus / filled];
      let total = surplus;
      for (let at = from; at < to; at++) total += scores[missed[at]!]! -= share;
      let level = total / filled;
      for (;;) {
        let below = 0;
        total = surplus;
        for (let at = from; at < to; at++) {
          if (scores[missed[at]!]! >= level) continue;
          below++;
          total += scores[missed[at]!]!;
        }
        if (below >= filled || below === 0) break;
        filled = below;
        level = total / below;
      }
      for (let at = from; at < to; at++) if (scores[missed[at]!]! < level) scores[missed[at]!] = level;
      this.work += 8 * (to - from);
    }
  }

  private rank(room: number): void {
    const { appeal, scores, best } = this;
    for (let place = 0; place < room; place++) best[place] = -Infinity;
    for (let machine = 0; machine < scores.length; machine++) {
      const score = scores[machine]!;
      if (appeal[machine] === 0 || score <= best[room - 1]!) continue;
      let place = room - 1;
      for (; place > 0 && best[place - 1]! < score; place--) best[place] = best[place - 1]!;
      best[place] = score;
    }
  }
}
