// Simulated annealing: Kirkpatrick, Gelatt and Vecchi (1983).
import { range } from '../../arrays';
import { isCheaper } from '../../model/cost';
import type { LocalSearch } from './localSearch';

/** Temperatures are shares of the avoidable cost per part, so they suit any prices and weights. */
export interface Schedule {
  readonly movesPerPart: number;
  readonly hot: number;
  readonly cold: number;
}

export const HOT = 0.3;
export const COLD = 0.03;
/** Moves per part of the plain descents before and after each cooling. */
const DESCENT = 30;
const WORK_PER_YIELD = 400_000;
/** Reporting a layout reads the whole block, so improvements are spaced by this share of the work so far. */
const REPORT_SPACING = 0.03;
const PENALTY_GROWTH = 1.1;

export const movesOfCooling = (partCount: number, { movesPerPart }: Schedule): number =>
  partCount * (movesPerPart + 2 * DESCENT);

/** Cools a block's partition again and again, and remembers the best that fits the limits. */
export class Annealer {
  evaluations = 0;
  private readonly best: Int32Array;
  private bestCost = Infinity;
  private hasImproved = false;
  private nextYield = WORK_PER_YIELD;
  private nextReport = 0;
  private costPerPart = 0;

  constructor(readonly search: LocalSearch) {
    this.best = search.cells.cellOf.slice();
  }

  get work(): number {
    return this.search.cells.work;
  }

  /** Where the last cooling ended. */
  get current(): Int32Array {
    return this.search.cells.cellOf;
  }

  /** The best assignment, unless it has been taken before. It is overwritten as the search goes on. */
  takeImprovement(): Int32Array | undefined {
    if (!this.hasImproved) return undefined;
    this.hasImproved = false;
    return this.best;
  }

  /** One cooling, by default from every part alone. It yields at improvements and every few milliseconds. */
  *cool({ movesPerPart, hot, cold }: Schedule, start?: ArrayLike<number>): Generator<void> {
    const { cells } = this.search;
    cells.load(start ?? range(this.best.length));
    this.updateCostPerPart();
    // A start that fits the limits is kept within them at first, as the way back can be hard to find.
    this.search.penalty = start && cells.excess === 0 ? cells.cost : this.costPerPart;
    yield* this.sweep(DESCENT, 0, 1);
    this.updateCostPerPart();
    yield* this.sweep(movesPerPart, hot * this.costPerPart, hot > 0 ? (cold / hot) ** (1 / movesPerPart) : 1);
    yield* this.sweep(DESCENT, 0, 1);
  }

  private updateCostPerPart(): void {
    const { cells } = this.search;
    this.costPerPart = Math.max(cells.avoidableCost, cells.cost * 1e-9, 1e-100) / this.best.length;
  }

  private *sweep(sweeps: number, temperature: number, cooling: number): Generator<void> {
    const { search } = this;
    for (let sweep = 0; sweep < sweeps; sweep++, temperature *= cooling) {
      for (let left = this.best.length; left > 0;) {
        left = this.tryMoves(left, temperature);
        const { work, block } = search.cells;
        if (work < this.nextYield) continue;
        this.nextYield = work + WORK_PER_YIELD;
        if (this.hasImproved)
          this.nextReport = work + Math.max(3 * block.needs.length, REPORT_SPACING * work);
        yield;
      }
      // The search is best at the edge of the limits, so the penalty chases it from both sides.
      search.penalty =
        search.cells.excess > 0
          ? Math.min(search.penalty * PENALTY_GROWTH, search.cells.cost + this.costPerPart)
          : Math.max(search.penalty / PENALTY_GROWTH, this.costPerPart / 10);
    }
  }

  /** Stops early when a yield is due, and returns the number of moves left. */
  private tryMoves(moves: number, temperature: number): number {
    const { search } = this;
    const { cells } = search;
    for (; moves > 0 && cells.work < this.nextYield; moves--) {
      search.step(temperature);
      this.evaluations++;
      if (!isCheaper(cells.cost, this.bestCost) || cells.excess > 0) continue;
      this.bestCost = cells.cost;
      this.best.set(cells.cellOf);
      this.hasImproved = true;
      this.nextYield = Math.min(this.nextYield, this.nextReport);
    }
    return moves;
  }
}
