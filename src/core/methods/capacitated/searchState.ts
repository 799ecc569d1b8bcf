import { costLayout } from '../../model/cost';
import { separateLayout } from '../../model/layout';
import { brokenLimits } from '../../model/limits';
import type { Layout } from '../../model/problem';
import { commonStep } from '../commonStep';
import type { Progress } from '../method';
import type { Model } from './model';

/** A few milliseconds of work, in operations looked at. */
export const WORK_PER_SLICE = 400_000;
/** The rounding error allowed for, as a share of the amounts that a bound adds up. */
const ROUNDING = 2e-14;

/** The incumbent and the lower bound, which all parts of the search share. Costs leave out the fixed cost. */
export class SearchState {
  /** Infinity until a layout fits the limits. */
  upperBound = Infinity;
  lowerBound = 0;
  isSolved: boolean;
  evaluations = 0;
  work = 0;
  private nextPause = 0;
  private best: Pick<Progress, 'layout' | 'cost'>;
  /** Every layout's cost is a multiple of this, or it is 0. */
  private readonly step: number;

  /** `fallback` is reported for as long as nothing fits. */
  constructor(
    private readonly model: Model,
    fallback: Layout,
  ) {
    const { problem, block, maxDuplicates } = model;
    this.best = { layout: fallback, cost: costLayout(problem, fallback).cost };
    this.isSolved = model.isPlainlyInfeasible;
    const prices = block.prices.filter((_, machine) => maxDuplicates[machine]! > 0);
    this.step = commonStep([problem.weights.alpha, problem.weights.beta, ...prices]);
    this.offer(fallback);
  }

  get layout(): Layout {
    return this.best.layout;
  }

  /** True once in each slice of work: time to yield. */
  get isPauseDue(): boolean {
    if (this.work < this.nextPause) return false;
    this.nextPause = this.work + WORK_PER_SLICE;
    return true;
  }

  /** A bound at or above this leaves no better layout. `magnitude` is the size of the amounts added up in it. */
  cutoff(magnitude = 0): number {
    const { upperBound, step } = this;
    const { maxCost } = this.model;
    if (upperBound === Infinity) return maxCost + 1e-6 * (maxCost + magnitude) + 1e-6;
    const error = ROUNDING * (upperBound + magnitude);
    return Math.min(upperBound - error, upperBound - step + 100 * error);
  }

  /** Recounts a layout, as drawn and with its unconnected groups separated, and keeps it if it is the best. */
  offer(layout: Layout): void {
    const { problem, block } = this.model;
    this.work += 60 * block.needs.length;
    for (const candidate of [separateLayout(problem.plant, layout), layout]) {
      const costed = costLayout(problem, candidate);
      const cost = costed.duplicatePrice + costed.machineTerm + costed.partTerm;
      if (cost >= this.upperBound * (1 - ROUNDING) || brokenLimits(problem, costed).length > 0) continue;
      this.upperBound = cost;
      this.best = { layout: candidate, cost: costed.cost };
    }
    this.raiseBound(this.lowerBound);
  }

  raiseBound(bound: number, magnitude = 0): void {
    this.lowerBound = Math.max(this.lowerBound, bound - ROUNDING * magnitude);
    if (bound >= this.cutoff(magnitude)) this.isSolved = true;
  }

  progress(): Progress {
    const { best, evaluations, isSolved } = this;
    if (this.upperBound === Infinity)
      return { ...best, evaluations, fit: isSolved ? 'impossible' : 'unfound' };
    const lowerBound = isSolved ? best.cost : Math.min(best.cost, this.model.fixedCost + this.lowerBound);
    return { ...best, evaluations, lowerBound, proven: isSolved };
  }
}
