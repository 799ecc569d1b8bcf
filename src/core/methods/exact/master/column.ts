// A machine set in the master. Its profit is smoothed by a proximal term on its parts: Moreau (1965).
import { chargeOf, type Duals } from '../duals';
import type { MachineSet, SetModel } from '../machineSets';

const MAX_NEWTON_STEPS = 40;
const WHOLE_WITHIN = 1e-11;

export class Column {
  /** How many cells have these machines in the master's solution. Fractions are allowed. */
  amount = 0;
  /** The share of each served item that such a cell takes, in the last solution and at the duals on trial. */
  readonly centre: Float64Array;
  readonly shares: Float64Array;
  /** The amount at the duals on trial. */
  trialAmount = 0;
  /** The penalty parameter: the amount grows by this for each unit of profit. */
  penalty = 0;
  /** The rows that count it, and its coefficient in each. */
  readonly rows: number[] = [];
  readonly coefficients: number[] = [];
  /** The best number of parts at the threshold. */
  size = 0;
  /** Steps since it was last in use. */
  age = 0;
  /** The last change in the amount. */
  lastShift = 0;
  private passes = 0;

  constructor(
    private readonly model: SetModel,
    readonly set: MachineSet,
    /** The multiplier of the cell's size: a part is taken if it earns more. */
    private threshold: number,
  ) {
    this.centre = new Float64Array(set.served.length);
    this.shares = new Float64Array(set.served.length);
  }

  enter(row: number, coefficient: number): void {
    this.rows.push(row);
    this.coefficients.push(coefficient);
  }

  /** Makes the trial the solution. */
  accept(): void {
    this.lastShift = this.trialAmount - this.amount;
    this.amount = this.trialAmount;
    this.centre.set(this.shares);
    this.age = this.amount > 0 ? 0 : this.age + 1;
  }

  /** The work done since the last call. */
  takeWork(): number {
    const work = this.passes * (this.shares.length + 10);
    this.passes = 0;
    return work;
  }

  /** False only if none of its families earns more than it costs. */
  mayProfit(duals: Duals): boolean {
    const { set, threshold, size } = this;
    const { weights, partTerm } = this.model;
    let bound = threshold * size - partTerm[size]! - set.cost - chargeOf(set.machines, duals);
    for (const item of set.served) bound += weights[item]! * Math.max(0, duals.items[item]! - threshold);
    this.passes++;
    return bound > 0;
  }

  /**
   * The most that the parts can earn less their size cost, less `smoothing / 2` times the squared distance of their
   * shares from the centre. It may stop at any value under `floor`, and then leaves the shares unsettled.
   */
  earnings(duals: Float64Array, smoothing: number, floor = -Infinity): number {
    const { centre, shares } = this;
    const { served } = this.set;
    const { weights, marginalCost, partTerm } = this.model;
    const rate = 1 / smoothing;
    let { threshold, size } = this;
    let low = -Infinity;
    let high = Infinity;
    for (let step = 0; ; step++) {
      let taken = 0;
      let partial = 0;
      let surplus = 0;
      for (let place = 0; place < served.length; place++) {
        const item = served[place]!;
        const weight = weights[item]!;
        const excess = duals[item]! - threshold;
        const before = centre[place]!;
        let share = before + excess * rate;
        if (share <= 0) share = 0;
        else if (share >= 1) share = 1;
        else partial += weight;
        shares[place] = share;
        taken += weight * share;
        surplus += weight * (excess * share - 0.5 * smoothing * (share - before) * (share - before));
      }
      this.passes++;
      // The sizes that are best at this threshold are `size` up to `largest`.
      while (size > 0 && marginalCost[size - 1]! >= threshold) size--;
      while (marginalCost[size]! < threshold) size++;
      const largest = marginalCost[size] === threshold ? this.largestSize(size) : size;
      const bound = surplus + threshold * size - partTerm[size]!;
      const isOver = taken > largest + WHOLE_WITHIN;
      if (bound < floor || (!isOver && taken >= size - WHOLE_WITHIN) || step === MAX_NEWTON_STEPS) {
        this.threshold = threshold;
        this.size = size;
        return bound;
      }
      if (isOver) low = threshold;
      else high = threshold;
      let next = this.intersect(threshold, taken, partial * rate, size);
      if (!Number.isFinite(next)) next = threshold + (isOver ? smoothing : -smoothing) * 2 ** step;
      if (next <= low || next >= high) next = (low + high) / 2;
      if (!(next > low && next < high)) step = MAX_NEWTON_STEPS - 1;
      else threshold = next;
    }
  }

  /** The end of a run of sizes with the same marginal cost. Linear growth makes it long. */
  private largestSize(size: number): number {
    const { marginalCost } = this.model;
    const threshold = marginalCost[size]!;
    if (marginalCost[marginalCost.length - 2] === threshold) return marginalCost.length - 1;
    while (marginalCost[size] === threshold) size++;
    return size;
  }

  /** Where the parts taken, falling at this slope as the threshold rises, meet the staircase of best sizes. */
  private intersect(threshold: number, taken: number, slope: number, size: number): number {
    const { marginalCost } = this.model;
    const full = marginalCost.length - 1;
    while (size > 0 && taken - slope * (marginalCost[size - 1]! - threshold) < size - 1) size--;
    while (size < full && taken - slope * (marginalCost[size]! - threshold) > size + 1) size++;
    const lowest = size > 0 ? marginalCost[size - 1]! : -Infinity;
    const level = taken === size ? threshold : threshold + (taken - size) / slope;
    return Math.max(lowest, Math.min(marginalCost[size]!, level));
  }
}
