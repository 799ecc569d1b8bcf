// With the cell's size relaxed by a Lagrange multiplier, choosing machines is the selection problem of Rhys (1970). Any
// flow of the items' surplus to the machines that they lack bounds it.
import type { SetModel } from '../machineSets';
import { FREE, NONE, OUT, type PricingNode } from './pricingNode';

/** The share of a node's loss that goes into a higher threshold: at first, and then as the bound's slope suggests. */
const FIRST_ALLOWANCE = 0.6;
const LOW_ALLOWANCE = 0.25;
const HIGH_ALLOWANCE = 0.85;
/** Of two machines in equal demand, the dearer makes the better branching. */
const PRICE_EXPONENT = 0.25;

interface Threshold {
  readonly threshold: number;
  /** What it adds to the bound on the parts already served, and the slope of that. */
  readonly added: number;
  readonly rise: number;
}

/** Bounds what a node of the pricing search can still earn with more machines. */
export class SelectionBound {
  /** The share of an item's surplus that each of its machines gets. It carries over from node to node. */
  private readonly flows: Float64Array;
  /** By machine, what it gets less what it costs. */
  private readonly scores: Float64Array;
  /** By machine, the surplus of all that lack it; zero if nothing can gain by it. */
  private readonly demand: Float64Array;
  private readonly ranked: Float64Array;
  private readonly priorities: Float64Array;
  private threshold = 0;
  private rise = 0;
  /** The score that a machine needs to be among those selected. */
  private cutoff = 0;

  constructor(
    private readonly model: SetModel,
    private readonly node: PricingNode,
  ) {
    const room = model.machineTerm.at(-1)! / model.prices.length;
    this.priorities = model.prices.map((price) => (price + room || 1) ** PRICE_EXPONENT);
    this.flows = new Float64Array(model.needs.length).fill(1);
    this.scores = new Float64Array(model.prices.length);
    this.demand = new Float64Array(model.prices.length);
    this.ranked = new Float64Array(model.prices.length);
  }

  /** Fixes what cannot make up this loss, and returns a machine to branch on; NONE if no machines can. */
  narrow(loss: number): number {
    let excess = this.boundAt(this.thresholdFor(FIRST_ALLOWANCE * loss)) - loss;
    if (!(excess > 0)) return NONE;
    const slope = this.slope();
    const second = this.thresholdFor((slope > 0 ? LOW_ALLOWANCE : HIGH_ALLOWANCE) * loss);
    // The bound is convex in the threshold, so its tangent tells whether a second try can rule the node out.
    if (excess + slope * (second.threshold - this.threshold) < 0) excess = this.boundAt(second) - loss;
    return excess > 0 ? this.fixByReducedCost(excess) : NONE;
  }

  /** The most that more machines can add to the node's profit. */
  private boundAt({ threshold, added, rise }: Threshold): number {
    this.threshold = threshold;
    this.rise = rise;
    this.scoreMachines();
    this.deal();
    this.level();
    return added + this.select();
  }

  /** Of the last bound, as the threshold rises. */
  private slope(): number {
    const { scores, flows, threshold, cutoff } = this;
    const { lacking, firstLacking, duals, scale, frame } = this.node;
    const { needs } = this.model;
    let slope = this.rise;
    for (let place = 0; place < frame.count; place++) {
      const surplus = scale * duals.items[frame.candidates[place]!]! - threshold;
      if (surplus <= 0) break;
      for (let at = firstLacking[place]!; at < firstLacking[place + 1]!; at++)
        if (scores[needs[lacking[at]!]!]! >= cutoff) slope -= flows[lacking[at]!]! / surplus;
    }
    return slope;
  }

  /**
   * A higher threshold leaves less surplus to the items that lack machines, and adds to the bound on the others.
   * This one adds up to `allowance`.
   */
  private thresholdFor(allowance: number): Threshold {
    const { node } = this;
    const { served, duals, scale, firstLacking } = node;
    const { candidates, count } = node.frame;
    const { weights, marginalCost } = this.model;
    let { threshold, size } = node;
    let first = 0;
    while (first < count && firstLacking[first + 1] === 0) first++;
    const highest = first < count ? scale * duals.items[candidates[first]!]! : threshold;
    let last = node.servedCount - 1;
    let above = 0;
    for (let place = 0; place <= last; place++) above += weights[served[place]!]!;
    let added = 0;
    while (threshold < highest) {
      while (marginalCost[size]! <= threshold) size++;
      while (last >= 0 && scale * duals.items[served[last]!]! <= threshold)
        above -= weights[served[last--]!]!;
      const next = Math.min(
        highest,
        marginalCost[size]!,
        last >= 0 ? scale * duals.items[served[last]!]! : Infinity,
      );
      const rise = (size - above) * (next - threshold);
      if (added + rise > allowance) {
        threshold += (allowance - added) / (size - above);
        added = allowance;
        break;
      }
      added += rise;
      threshold = next;
    }
    node.work += size - node.size;
    return { threshold, added, rise: size - above };
  }

  /** A credit for several machines is shared like a surplus. A charge for several is left out until all are in. */
  private scoreMachines(): void {
    const { scores, demand } = this;
    const { duals, scale, frame } = this.node;
    const { status } = frame;
    const { prices } = this.model;
    for (let machine = 0; machine < status.length; machine++) {
      const score = (scores[machine] = -prices[machine]! - scale * duals.machines[machine]!);
      demand[machine] = status[machine] === FREE && score > 0 ? score : 0;
    }
    for (const { machines, charge } of duals.subsets) {
      if (charge > 0 || machines.some((machine) => status[machine] === OUT)) continue;
      const free = machines.filter((machine) => status[machine] === FREE);
      for (const machine of free) {
        scores[machine]! -= (scale * charge) / free.length;
        demand[machine]! -= scale * charge;
      }
    }
  }

  /** Deals each item's surplus to the machines that it lacks, in the proportions of its last deal. */
  private deal(): void {
    const { scores, demand, flows, threshold } = this;
    this.node.work += 3 * this.node.firstLacking[this.node.frame.count]!;
    const { lacking, firstLacking, duals, scale, frame } = this.node;
    const { candidates, count } = frame;
    const { weights, needs } = this.model;
    for (let place = 0; place < count; place++) {
      const from = firstLacking[place]!;
      const to = firstLacking[place + 1]!;
      if (from === to) continue;
      const item = candidates[place]!;
      const dual = scale * duals.items[item]!;
      const surplus = dual > threshold ? weights[item]! * (dual - threshold) : 0;
      let total = 0;
      for (let at = from; at < to; at++) {
        demand[needs[lacking[at]!]!]! += surplus + 1e-9 * dual;
        total += flows[lacking[at]!]!;
      }
      if (surplus === 0) continue;
      const factor = total > 1e-100 ? surplus / total : 0;
      for (let at = from; at < to; at++) {
        const need = lacking[at]!;
        scores[needs[need]!]! += flows[need] = factor > 0 ? flows[need]! * factor : surplus / (to - from);
      }
    }
  }

  /** Each item deals again, pouring its surplus into its lowest scores, so that the highest ones fall. */
  private level(): void {
    const { scores, flows, threshold, node } = this;
    const { lacking, firstLacking, duals, scale } = node;
    const { candidates, count } = node.frame;
    const { weights, needs } = this.model;
    for (let place = 0; place < count; place++) {
      const from = firstLacking[place]!;
      const to = firstLacking[place + 1]!;
      if (to - from < 2) continue;
      const item = candidates[place]!;
      const surplus = weights[item]! * (scale * duals.items[item]! - threshold);
      if (surplus <= 0) break;
      let total = surplus;
      for (let at = from; at < to; at++) total += scores[needs[lacking[at]!]!]! -= flows[lacking[at]!]!;
      let filled = to - from;
      let level = total / filled;
      for (;;) {
        let below = 0;
        total = surplus;
        for (let at = from; at < to; at++) {
          const score = scores[needs[lacking[at]!]!]!;
          if (score >= level) continue;
          below++;
          total += score;
        }
        if (below >= filled || below === 0) break;
        filled = below;
        level = total / below;
      }
      for (let at = from; at < to; at++) {
        const need = lacking[at]!;
        const flow = level - scores[needs[need]!]!;
        flows[need] = flow > 0 ? flow : 0;
        if (flow > 0) scores[needs[need]!] = level;
      }
      node.work += 4 * (to - from);
    }
  }

  /** No t more machines earn more than the t best scores. The node itself has been costed, so t is at least 1. */
  private select(): number {
    const { scores, demand, ranked } = this;
    const { machineCount } = this.node;
    const { machineTerm, maxMachines } = this.model;
    const sizeCostOf = (more: number) =>
      machineCount + more > maxMachines
        ? Infinity
        : machineTerm[machineCount + more]! - machineTerm[machineCount + more - 1]!;
    const first = sizeCostOf(1);
    let length = 0;
    let best = -Infinity;
    for (let machine = 0; machine < scores.length; machine++) {
      if (demand[machine] === 0) continue;
      const score = scores[machine]!;
      if (score > best) best = score;
      if (score <= first) continue;
      let place = length++;
      for (; place > 0 && ranked[place - 1]! < score; place--) ranked[place] = ranked[place - 1]!;
      ranked[place] = score;
    }
    ranked[0] = best;
    let gain = best - first;
    let taken = 1;
    for (; taken < length && ranked[taken]! > sizeCostOf(taken + 1); taken++)
      gain += ranked[taken]! - sizeCostOf(taken + 1);
    this.cutoff = Math.min(ranked[taken - 1]!, sizeCostOf(taken + 1));
    return gain;
  }

  /** A machine that scores under the cutoff takes the difference off the bound. Returns the one in most demand. */
  private fixByReducedCost(excess: number): number {
    const { scores, demand, priorities, threshold, cutoff } = this;
    const { lacking, firstLacking, duals, scale, frame } = this.node;
    const { status, candidates, count } = frame;
    const { needs } = this.model;
    frame.count = 0;
    for (let place = 0; place < count; place++) {
      const item = candidates[place]!;
      const to = firstLacking[place + 1]!;
      let at = firstLacking[place]!;
      let loss = at === to ? 0 : Math.max(0, threshold - scale * duals.items[item]!);
      for (; at < to; at++) loss += Math.max(0, cutoff - scores[needs[lacking[at]!]!]!);
      if (loss < excess) candidates[frame.count++] = item;
    }
    let chosen = NONE;
    for (let machine = 0, most = -1; machine < status.length; machine++) {
      if (demand[machine] === 0) continue;
      if (cutoff - scores[machine]! >= excess) status[machine] = OUT;
      else if (demand[machine]! * priorities[machine]! > most)
        most = demand[machine]! * priorities[(chosen = machine)]!;
    }
    return chosen;
  }
}
