// Lagrangian relaxation: Geoffrion (1974).
import { sum } from '../../../arrays';
import { NONE, type PricingNode } from './pricingNode';
import type { PricingProblem } from './pricingProblem';

/** Above zero, so that every wanted machine has some demand. */
const MIN_WEIGHT = 1e-300;

/**
 * A second bound on what a node can earn. Each part pays a flat Lagrange multiplier for its place in the cell, and each candidate
 * shares what it has left among the machines that it misses. No t machines earn more than the t best scores then,
 * whatever the multiplier and however the shares are dealt.
 */
export class LagrangianBound {
  /** The machine that the best candidates miss most, and its share of all that they could earn. */
  preferred = NONE;
  preferredShare = 0;
  work = 0;
  /** The profit with no further machine, before the size cost of the machines. */
  base = 0;
  /** The best scores, falling; -Infinity once the wanted machines run out. */
  readonly best: Float64Array;
  private sizeMultiplier = 0;
  private readonly scores: Float64Array;
  private readonly demand: Float64Array;
  /** The machines that the candidate at each place misses, one candidate after another. */
  private readonly missed: Int32Array;

  constructor(private readonly pricing: PricingProblem) {
    const machines = pricing.machineCosts.length;
    this.best = new Float64Array(machines);
    this.scores = new Float64Array(machines);
    this.demand = new Float64Array(machines);
    this.missed = new Int32Array(sum(pricing.items.map(({ machines }) => machines.length)));
  }

  share(node: PricingNode, sizeMultiplier: number): void {
    const { nextPartCost, partTerm } = this.pricing;
    let { size } = node;
    while (nextPartCost[size]! < sizeMultiplier) size++;
    this.sizeMultiplier = sizeMultiplier;
    this.base = node.profit + sizeMultiplier * (size - node.size) - partTerm[size]!;
    this.shareEvenly(node);
    this.level(node);
    this.rank(node.room);
  }

  /** Drops the candidates whose multiplier and low-scoring machines would lose `slack` or more. */
  dropCostly(node: PricingNode, slack: number, cutoff: number): void {
    const { scores, missed, sizeMultiplier } = this;
    const { rates } = this.pricing;
    const { count, candidates, missing } = node;
    node.count = 0;
    for (let place = 0, at = 0; place < count; place++) {
      const item = candidates[place]!;
      let loss = Math.max(0, sizeMultiplier - rates[item]!);
      for (const end = at + missing[place]!; at < end; at++) {
        const shortfall = cutoff - scores[missed[at]!]!;
        if (shortfall > 0) loss += shortfall;
      }
      if (missing[place] === 0 || loss < slack) node.admit(item, missing[place]!);
    }
  }

  private shareEvenly({ candidates, missing, count, owned }: PricingNode): void {
    const { demand, scores, missed, sizeMultiplier } = this;
    const { needs, words, rates, available, sizes, machineCosts } = this.pricing;
    for (let machine = 0; machine < scores.length; machine++) {
      scores[machine] = -machineCosts[machine]!;
      demand[machine] = 0;
    }
    let [total, at, covered] = [0, 0, 0];
    for (let place = 0; place < count; place++) {
      const item = candidates[place]!;
      const parts = available[item]! * sizes[item]!;
      const surplus = rates[item]! > sizeMultiplier ? (rates[item]! - sizeMultiplier) * parts : 0;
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
          demand[machine]! += weight;
          scores[machine]! += share;
        }
      }
    }
    let preferred = 0;
    for (let machine = 1; machine < demand.length; machine++)
      if (demand[machine]! > demand[preferred]!) preferred = machine;
    this.preferred = preferred;
    this.preferredShare = total > 0 ? demand[preferred]! / total : 0;
    this.base += covered;
    this.work = 4 * at + 3 * scores.length;
  }

  /** Each candidate deals its shares again, pouring them into its lowest scores, so that the best ones fall. */
  private level({ candidates, missing, count }: PricingNode): void {
    const { scores, missed, sizeMultiplier } = this;
    const { rates, available, sizes } = this.pricing;
    for (let place = 0, from = 0; place < count; from += missing[place++]!) {
      const item = candidates[place]!;
      const surplus = (rates[item]! - sizeMultiplier) * available[item]! * sizes[item]!;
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
    const { demand, scores, best } = this;
    for (let place = 0; place < room; place++) best[place] = -Infinity;
    for (let machine = 0; machine < scores.length; machine++) {
      const score = scores[machine]!;
      if (demand[machine] === 0 || score <= best[room - 1]!) continue;
      let place = room - 1;
      for (; place > 0 && best[place - 1]! < score; place--) best[place] = best[place - 1]!;
      best[place] = score;
    }
  }
}
