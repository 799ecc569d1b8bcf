// Exact pricing by depth-first branch and bound over machines: Land and Doig (1960), Dakin (1965).
import { range } from '../../../arrays';
import { byFallingDual, feasibleScale, type Duals } from '../duals';
import { WORK_PER_SLICE, type Effort } from '../effort';
import { createMachineSet, type MachineSet, type SetModel } from '../machineSets';
import { FREE, IN, NONE, OUT, PricingNode, type Frame } from './pricingNode';
import { SelectionBound } from './selectionBound';

const FIRST_MARGIN = 0.01;

export interface PricingRequest {
  readonly duals: Duals;
  /** The multiple of the duals to start from, and the least that is of any use. */
  readonly scale: number;
  readonly minScale: number;
  /** What a family may earn above its cost. */
  readonly slack: number;
  /** Beyond this much work the scale falls steadily, which makes the rest of the search ever easier. */
  readonly plannedWork: number;
}

export interface PricingResult {
  /** A multiple of the duals at which no family is profitable. Undefined if the search gave up. */
  readonly scale?: number;
  /** The sets that were profitable on the way there. */
  readonly sets: readonly MachineSet[];
}

/**
 * Checks duals against every family. Each profitable one scales the duals down until it breaks even, which keeps all that
 * was ruled out before ruled out, so one search ends with feasible duals.
 */
export class ExactPricing {
  private readonly frames: Frame[] = [];
  private readonly node: PricingNode;
  private readonly bound: SelectionBound;
  private readonly order: Int32Array;
  private sets: MachineSet[] = [];

  constructor(
    private readonly model: SetModel,
    private readonly effort: Effort,
  ) {
    this.node = new PricingNode(model);
    this.bound = new SelectionBound(model, this.node);
    this.order = Int32Array.from(range(model.weights.length));
  }

  *search(request: PricingRequest): Generator<void, PricingResult> {
    const { node, order, effort } = this;
    node.duals = request.duals;
    node.scale = request.scale;
    const sets: MachineSet[] = (this.sets = []);
    const root = this.frameAt(0);
    root.status.fill(FREE);
    root.candidates.set(byFallingDual(order, request.duals));
    root.count = order.length;
    effort.work += 20 * order.length;
    for (let depth = 0, work = 0; depth >= 0; work += node.work) {
      if (work > request.plannedWork)
        node.scale -= ((1 - node.scale + FIRST_MARGIN) * node.work) / request.plannedWork;
      depth = this.advance(depth, request);
      effort.work += node.work;
      yield;
      if (node.scale < request.minScale) return { sets };
    }
    return { sets, scale: node.scale };
  }

  /** Searches on for a few milliseconds, and returns the depth reached. */
  private advance(depth: number, { minScale, slack }: PricingRequest): number {
    const { node, effort } = this;
    for (
      node.work = 0;
      depth >= 0 && node.work < WORK_PER_SLICE && node.scale >= minScale;
      effort.evaluations++
    ) {
      const frame = this.frames[depth]!;
      let profit = node.load(frame);
      if (profit > slack) {
        this.scaleDown(frame, slack / 2);
        profit = Math.min(slack, node.load(frame));
      }
      const machine = this.bound.narrow(slack - profit);
      if (machine === NONE) {
        depth--;
        continue;
      }
      const child = this.frameAt(++depth);
      child.status.set(frame.status);
      for (let place = 0; place < frame.count; place++) child.candidates[place] = frame.candidates[place]!;
      child.count = frame.count;
      child.status[machine] = IN;
      frame.status[machine] = OUT;
    }
    return depth;
  }

  private frameAt(depth: number): Frame {
    const { prices, weights } = this.model;
    return (this.frames[depth] ??= {
      status: new Uint8Array(prices.length),
      candidates: new Int32Array(weights.length),
      count: 0,
    });
  }

  private scaleDown({ status }: Frame, slack: number): void {
    const { model, node } = this;
    const set = createMachineSet(
      model,
      range(status.length).filter((machine) => status[machine] === IN),
    );
    node.scale = feasibleScale(
      model,
      set,
      byFallingDual(set.served.slice(), node.duals),
      node.duals,
      node.scale,
      slack,
    );
    this.sets.push(set);
    node.work += model.needs.length + 20 * set.served.length;
  }
}
