import type { PricingNode } from './pricingNode';
import { hasBit, type PricingProblem } from './pricingProblem';
import { LagrangianBound } from './lagrangianBound';

/** The bounds are worked out again while they leave less than this share of the candidates. */
const WORTH_REPEATING = 0.85;

/** Bounds what a node can still earn, for each number of machines that it might yet buy. */
export class PricingBound {
  /** By the number of further machines. At 0 it is exact but for conflicts, whole lots and credits. */
  readonly profits: Float64Array;
  readonly lagrangian: LagrangianBound;
  work = 0;
  private readonly sizes: Int32Array;
  private readonly lastRates: Float64Array;
  private readonly leastRates: Float64Array;
  private readonly wanted: Int32Array;

  constructor(private readonly pricing: PricingProblem) {
    const machines = pricing.machineCosts.length;
    this.profits = new Float64Array(machines + 1);
    this.sizes = new Int32Array(machines + 1);
    this.lastRates = new Float64Array(machines + 1);
    this.leastRates = new Float64Array(machines + 1);
    this.wanted = new Int32Array(pricing.words);
    this.lagrangian = new LagrangianBound(pricing);
  }

  /** Narrows the node to what can still beat `target`. False if nothing can. */
  narrow(node: PricingNode, target: number): boolean {
    for (;;) {
      this.work += 60 + 14 * node.count;
      this.addMachineCosts(node);
      this.fillGreedily(node);
      if (!this.fixByReducedCost(node, target)) return false;
      if (node.room === 0) return true;
      const { count } = node;
      if (!this.narrowByShares(node, target)) return false;
      if (node.count >= WORTH_REPEATING * count) return true;
    }
  }

  /** Starts each profit from the cheapest machines that some candidate wants. */
  private addMachineCosts(node: PricingNode): void {
    const { profits, wanted } = this;
    const { needs, words, cheapestFirst, machineCosts, machineTerm } = this.pricing;
    for (let word = 0; word < words; word++) {
      let bits = 0;
      for (let place = 0; place < node.count; place++) bits |= needs[node.candidates[place]! * words + word]!;
      wanted[word] = bits & ~node.owned[word]!;
    }
    let profit = node.profit;
    let more = 0;
    profits[0] = profit - machineTerm[node.machineCount]!;
    for (let rank = 0; rank < cheapestFirst.length && more < node.room; rank++) {
      if (!hasBit(wanted, cheapestFirst[rank]!)) continue;
      profit -= machineCosts[cheapestFirst[rank]!]!;
      profits[++more] = profit - machineTerm[node.machineCount + more]!;
    }
    node.room = more;
  }

  /** Pretends that any t machines serve all the candidates that miss at most t. */
  private fillGreedily({ candidates, missing, count, room, size }: PricingNode): void {
    const { profits, sizes, lastRates } = this;
    const { rates, available, nextPartCost, partTerm, sizes: lotSizes } = this.pricing;
    for (let more = 0; more <= room; more++) {
      sizes[more] = size;
      lastRates[more] = Infinity;
    }
    let work = 0;
    // With more machines a cell fills sooner, so those still open are always the first few.
    for (let place = 0, open = room; place < count && open >= 0; place++) {
      const item = candidates[place]!;
      const rate = rates[item]!;
      const parts = available[item]! * lotSizes[item]!;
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
  private fixByReducedCost(node: PricingNode, target: number): boolean {
    const { profits, lastRates, leastRates } = this;
    while (node.room >= 0 && profits[node.room]! <= target) node.room--;
    if (node.room < 0) return false;
    for (let more = node.room, least = Infinity; more >= 0; more--) {
      if (profits[more]! > target) least = Math.min(least, lastRates[more]! - (profits[more]! - target));
      leastRates[more] = least;
    }
    const { count, candidates, missing, room } = node;
    const { rates } = this.pricing;
    node.count = 0;
    for (let place = 0; place < count; place++) {
      if (missing[place]! <= room && rates[candidates[place]!]! >= leastRates[missing[place]!]!)
        node.admit(candidates[place]!, missing[place]!);
    }
    return true;
  }

  /** Rules out numbers of machines, and then candidates, by the second bound. False if nothing is left. */
  private narrowByShares(node: PricingNode, target: number): boolean {
    const { profits, sizes, lagrangian } = this;
    const { nextPartCost, machineTerm } = this.pricing;
    let top = 0;
    for (let more = 1; more <= node.room; more++) if (profits[more]! > profits[top]!) top = more;
    const sizeMultiplier = Math.min(nextPartCost[(sizes[0]! + sizes[top]! + 1) >> 1]!, this.lastRates[top]!);
    lagrangian.share(node, sizeMultiplier < Infinity ? sizeMultiplier : 0);
    this.work += lagrangian.work;
    let slack = 0;
    let room = 0;
    for (let more = 1, earned = lagrangian.base; more <= node.room; more++) {
      earned += lagrangian.best[more - 1]!;
      const excess = earned - machineTerm[node.machineCount + more]! - target;
      if (excess <= 0) profits[more] = -Infinity;
      if (profits[more]! <= target) continue;
      slack = Math.max(slack, excess);
      room = more;
    }
    if (room > 0) lagrangian.dropCostly(node, slack, lagrangian.best[room - 1]!);
    return this.fixByReducedCost(node, target);
  }
}
