import type { Duals } from '../duals';
import type { SetModel } from '../machineSets';

export const FREE = 0;
export const IN = 1;
export const OUT = 2;
export const NONE = -1;

/** One depth of the pricing search. */
export interface Frame {
  /** By machine: FREE, IN or OUT. */
  readonly status: Uint8Array;
  /** The items that may still be taken, by falling dual. */
  readonly candidates: Int32Array;
  count: number;
}

/** The node of the pricing search in hand: the best family for the machines that are in, and what other items lack. */
export class PricingNode {
  frame!: Frame;
  duals!: Duals;
  /** All duals count at this multiple. */
  scale = 1;
  /** The places in `needs` of the machines that each candidate lacks, one candidate after another. */
  readonly lacking: Int32Array;
  readonly firstLacking: Int32Array;
  /** The candidates that lack nothing. */
  readonly served: Int32Array;
  servedCount = 0;
  machineCount = 0;
  /** The parts in the best family, and what a part must earn to join it. */
  size = 0;
  threshold = 0;
  work = 0;

  constructor(private readonly model: SetModel) {
    this.lacking = new Int32Array(model.needs.length);
    this.firstLacking = new Int32Array(model.weights.length + 1);
    this.served = new Int32Array(model.weights.length);
  }

  /** Drops the candidates that cannot join, and returns the profit of the best family. */
  load(frame: Frame): number {
    this.frame = frame;
    const cost = this.costOfMachines();
    const { lacking, firstLacking, served, scale } = this;
    const { items } = this.duals;
    const { weights, firstNeed, needs, marginalCost, partTerm, maxMachines } = this.model;
    const { status, candidates, count } = frame;
    const room = maxMachines - this.machineCount;
    let earned = 0;
    let size = 0;
    let kept = 0;
    let at = 0;
    let last = Infinity;
    this.servedCount = 0;
    for (let place = 0; place < count; place++) {
      const item = candidates[place]!;
      const dual = scale * items[item]!;
      // More machines only raise the threshold, so the items from here on can never pay.
      if (dual <= marginalCost[size]!) break;
      const from = at;
      const end = firstNeed[item + 1]!;
      let need = firstNeed[item]!;
      for (; need < end; need++) {
        const state = status[needs[need]!];
        if (state === OUT) break;
        if (state === FREE) lacking[at++] = need;
      }
      if (need < end || at - from > room) {
        at = from;
        continue;
      }
      candidates[kept] = item;
      firstLacking[++kept] = at;
      if (at > from) continue;
      const before = size;
      for (let left = weights[item]!; left > 0 && dual > marginalCost[size]!; left--) size++;
      earned += dual * (size - before);
      served[this.servedCount++] = item;
      last = dual;
    }
    this.work += 30 + 2 * status.length + 4 * count + 3 * at;
    frame.count = kept;
    this.size = size;
    this.threshold = Math.min(last, marginalCost[size]!);
    return earned - partTerm[size]! - cost;
  }

  private costOfMachines(): number {
    const { duals, scale } = this;
    const { status } = this.frame;
    const { prices, machineTerm } = this.model;
    let cost = 0;
    this.machineCount = 0;
    for (let machine = 0; machine < status.length; machine++) {
      if (status[machine] !== IN) continue;
      this.machineCount++;
      cost += prices[machine]! + scale * duals.machines[machine]!;
    }
    for (const { machines, charge } of duals.subsets)
      if (machines.every((machine) => status[machine] === IN)) cost += scale * charge;
    return cost + machineTerm[this.machineCount]!;
  }
}
