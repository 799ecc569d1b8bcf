// Simulated annealing as the primal heuristic: Kirkpatrick, Gelatt and Vecchi (1983).
import type { BlockLimits } from '../../model/limits';
import type { Random } from '../../random';
import { Annealer, COLD, HOT } from '../anneal/annealer';
import { LocalSearch } from '../anneal/localSearch';
import type { Effort, Incumbent } from './incumbent';

const FIRST_MOVES_PER_PART = 150;
const MAX_MOVES_PER_PART = 4800;
/** Hot enough to rework a layout, and cool enough to keep its outline. */
const WARM = 0.08;
const MILD = 0.04;
const ROUNDED_MOVES_PER_PART = 50;
/** For each operation of a layout that is offered. */
const WORK_PER_RECOUNT = 20;

/** Anneals beside the proof, which can rule out more the cheaper the best layout is. */
export class PrimalHeuristic {
  private readonly annealer: Annealer;

  constructor(
    private readonly incumbent: Incumbent,
    random: Random,
    private readonly limits: BlockLimits | undefined,
    private readonly effort: Effort,
  ) {
    this.annealer = new Annealer(new LocalSearch(incumbent.block, random, limits));
  }

  /** A quick first look. */
  *runOnce(): Generator<void> {
    const { assignment } = this.incumbent;
    // A fresh start can take long to come within the limits, while one shop improves from its first move.
    if (this.limits && assignment) yield* this.cool(1, MILD, assignment);
    yield* this.cool(FIRST_MOVES_PER_PART, HOT);
  }

  /** Ever slower coolings: from the best layout, from the proof's latest rounded solution, and afresh. */
  *runRepeatedly(forEver: boolean): Generator<void> {
    const { incumbent } = this;
    for (let moves = FIRST_MOVES_PER_PART; forEver || moves < MAX_MOVES_PER_PART;) {
      if (incumbent.assignment) yield* this.cool(moves, WARM, incumbent.assignment);
      for (let left = moves; left > 0 && incumbent.roundedSolution; left -= ROUNDED_MOVES_PER_PART) {
        const { roundedSolution } = incumbent;
        incumbent.roundedSolution = undefined;
        yield* this.cool(ROUNDED_MOVES_PER_PART, MILD, roundedSolution);
      }
      moves = Math.min(2 * moves, MAX_MOVES_PER_PART);
      yield* this.cool(moves, HOT);
    }
  }

  private *cool(movesPerPart: number, hot: number, start?: Int32Array): Generator<void> {
    const { annealer, effort } = this;
    const slices = annealer.cool({ movesPerPart, hot, cold: COLD }, start);
    for (let done = false; !done;) {
      const { work, evaluations } = annealer;
      done = slices.next().done === true;
      effort.work += annealer.work - work;
      effort.evaluations += annealer.evaluations - evaluations;
      const found = annealer.takeImprovement();
      if (found) {
        this.incumbent.offer(found);
        effort.work += WORK_PER_RECOUNT * this.incumbent.block.needs.length;
      }
      yield;
    }
  }
}
