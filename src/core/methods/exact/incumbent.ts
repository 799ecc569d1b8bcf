import { sum } from '../../arrays';
import type { Block } from '../../model/block';
import { costLayout, isCheaper } from '../../model/cost';
import { familiesOf, separateLayout } from '../../model/layout';
import { brokenLimits } from '../../model/limits';
import { createPartitionCoster, type PartitionCoster } from '../../model/partitionCoster';
import type { Layout, Problem } from '../../model/problem';

/** A proof shows that no layout is cheaper by more than this share of the avoidable cost. */
const PROOF_TOLERANCE = 1e-10;
/** Limits can force a huge duplicate into that cost, so the tolerance also stays under this share of any price or weight. */
const AMOUNT_TOLERANCE = 1e-4;
/** The share of a sum that rounding errors can account for. */
const ROUNDING_ERROR = 1e-14;

/**
 * A block's best layout within the limits, and a lower bound. Both count only the avoidable cost: the first copy of
 * each machine is left out, so that no price, however large, can hide a better layout.
 */
export class Incumbent {
  /** In the plant's part indices; undefined until a layout fits. */
  layout: Layout | undefined;
  /** The same, as a family for each of the block's parts. */
  assignment: Int32Array | undefined;
  /** Until a layout fits, a cost that none reaches. */
  cost: number;
  /** Layouts differ in cost by multiples of this, if it is not 0. */
  step = 0;
  /** The first copies, which every layout buys. */
  readonly fixedCost: number;
  private bound = 0;
  private readonly smallestAmount: number;
  private readonly costOf: PartitionCoster;

  constructor(
    private readonly problem: Problem,
    readonly block: Block,
  ) {
    const { parts, needs, prices } = block;
    const { machineTerm, partTerm } = block.size;
    const roomPerMachine = machineTerm.at(-1)! / Math.max(1, prices.length);
    const dearest = needs.reduce((total, m) => total + prices[m]! + roomPerMachine, partTerm.at(-1)!);
    this.cost = 2 * dearest || 1;
    this.fixedCost = sum(prices);
    this.smallestAmount = Math.min(
      ...[...prices, problem.weights.alpha, problem.weights.beta].filter((amount) => amount > 0),
    );
    this.costOf = createPartitionCoster(block, true);
    this.offer(new Int32Array(parts.length));
  }

  /** Keeps the layout that gives each of the block's parts this family, if it is cheaper and fits. */
  offer(assignment: Int32Array): void {
    if (isCheaper(this.fixedCost + this.cost, this.costOf(assignment))) return;
    const { problem } = this;
    const drawn = familiesOf(assignment, this.block.parts);
    const separated = separateLayout(problem.plant, drawn);
    const layout = separated.length > (problem.limits?.mostCells ?? Infinity) ? drawn : separated;
    const costed = costLayout(problem, layout);
    const cost = costed.duplicatePrice + costed.machineTerm + costed.partTerm;
    if (cost >= this.cost - this.tolerance / 100 || brokenLimits(problem, costed).length > 0) return;
    this.layout = layout;
    this.assignment = assignment.slice();
    this.cost = cost;
  }

  get tolerance(): number {
    const { cost, smallestAmount } = this;
    if (!this.layout) return PROOF_TOLERANCE * cost;
    return Math.max(
      ROUNDING_ERROR * cost,
      Math.min(PROOF_TOLERANCE * cost, AMOUNT_TOLERANCE * smallestAmount),
    );
  }

  /** A bound that reaches this rules out any cheaper layout. */
  get cutoff(): number {
    return this.cost - (this.hasStep ? this.step - this.tolerance : this.tolerance);
  }

  /** With a layout, it is optimal; without one, none fits. */
  get isSolved(): boolean {
    return this.bound >= this.cutoff;
  }

  /** Rounded up to the next cost that a layout can have. */
  get lowerBound(): number {
    if (this.isSolved) return this.cost;
    if (!this.hasStep) return this.bound;
    return this.cost - this.step * Math.floor((this.cost - this.bound + this.tolerance) / this.step);
  }

  raiseBound(bound: number): void {
    this.bound = Math.max(this.bound, bound);
  }

  private get hasStep(): boolean {
    return this.layout !== undefined && this.step > 4 * this.tolerance;
  }
}
