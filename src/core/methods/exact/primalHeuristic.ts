// Local search beside the proof: of machines, and by the annealing of Kirkpatrick, Gelatt and Vecchi (1983) of parts.
import type { BlockLimits } from '../../model/limits';
import type { Random } from '../../random';
import { Annealer, COLD, HOT } from '../anneal/annealer';
import { LocalSearch } from '../anneal/localSearch';
import { MachineSearch, WALK_TEMPERATURE, type Walk } from '../machineSearch/machineSearch';
import type { Effort } from './effort';
import type { Incumbent } from './incumbent';
import type { MasterSolution } from './master/master';
import type { Item } from './presolve';
import { roundToLayout } from './rounding';

const FIRST_PERTURBATIONS = 100;
const MAX_PERTURBATIONS = 3200;
const ROUNDED_PERTURBATIONS = 40;
const FIRST_MOVES_PER_PART = 60;
const MAX_MOVES_PER_PART = 2400;
/** Hot enough to rework a layout, and cool enough to keep its outline. */
const WARM = 0.08;
/** Moving parts is worth while only with many cells, or with small ones. */
const MANY_CELLS = 20;
const SMALL_CELL = 6;
/** For each operation of a layout that is offered. */
const WORK_PER_RECOUNT = 20;
/** Recounts are spaced by this many times their own work. */
const RECOUNT_SPACING = 5;

/** Looks for layouts beside the proof, which can rule out more the cheaper the incumbent is. */
export class PrimalHeuristic {
  /** The proof's latest solution, which guides the search. */
  guide: { readonly items: readonly Item[]; readonly solution: MasterSolution } | undefined;
  private readonly machines: MachineSearch;
  private annealer: Annealer | undefined;

  constructor(
    private readonly incumbent: Incumbent,
    private readonly random: Random,
    private readonly limits: BlockLimits | undefined,
    private readonly effort: Effort,
  ) {
    this.machines = new MachineSearch(incumbent.block, random, limits);
  }

  /** A quick first look. */
  *runOnce(): Generator<void> {
    yield* this.walk(this.incumbent.assignment ?? this.oneShop, {
      perturbations: FIRST_PERTURBATIONS,
      temperature: 0,
    });
    if (!this.suitsAnnealing) return;
    yield* this.cool(FIRST_MOVES_PER_PART, HOT);
  }

  /** Ever longer searches, without end: from the incumbent, from rounded solutions of the master, and afresh. */
  *runRepeatedly(): Generator<void> {
    const { incumbent, random, effort } = this;
    for (let length = 1; ; length *= 1.5) {
      const perturbations = Math.min(MAX_PERTURBATIONS, Math.round(length * FIRST_PERTURBATIONS));
      for (let left = perturbations; left > 0 && this.guide; left -= ROUNDED_PERTURBATIONS) {
        effort.work += WORK_PER_RECOUNT * incumbent.block.needs.length;
        const rounded = roundToLayout(this.guide.items, this.guide.solution, random);
        yield* this.walk(rounded, { perturbations: ROUNDED_PERTURBATIONS, temperature: 0 });
      }
      const start = incumbent.assignment && random.below(3) > 0 ? incumbent.assignment : undefined;
      yield* this.walk(start ?? this.oneShop, { perturbations, temperature: WALK_TEMPERATURE });
      if (!this.suitsAnnealing) continue;
      const moves = Math.min(MAX_MOVES_PER_PART, Math.round(length * FIRST_MOVES_PER_PART));
      yield* this.cool(moves, start ? WARM : HOT, start);
    }
  }

  private get oneShop(): Int32Array {
    return new Int32Array(this.incumbent.block.parts.length);
  }

  private get suitsAnnealing(): boolean {
    const { layout, block } = this.incumbent;
    return !layout || layout.length >= MANY_CELLS || layout.length * SMALL_CELL >= block.parts.length;
  }

  private walk(start: Int32Array, walk: Walk): Generator<void> {
    const { machines } = this;
    const sets = this.guide?.solution.columns
      .filter(({ amount }) => amount > 0)
      .map(({ set }) => set.machines);
    let offered = Infinity;
    return this.follow(machines, machines.walk(start, { ...walk, sets }), () => {
      if (machines.bestCost >= Math.min(offered, this.incumbent.cost)) return undefined;
      offered = machines.bestCost;
      return machines.best;
    });
  }

  private cool(movesPerPart: number, hot: number, start?: Int32Array): Generator<void> {
    const annealer = (this.annealer ??= new Annealer(
      new LocalSearch(this.incumbent.block, this.random, this.limits),
    ));
    return this.follow(annealer, annealer.cool({ movesPerPart, hot, cold: COLD }, start), () =>
      annealer.takeImprovement(),
    );
  }

  /** Runs a search, counts its effort and offers what it finds. */
  private *follow(
    search: Readonly<Effort>,
    steps: Generator<void>,
    takeImprovement: () => Int32Array | undefined,
  ): Generator<void> {
    const { effort, incumbent } = this;
    const recount = WORK_PER_RECOUNT * incumbent.block.needs.length;
    for (let done = false, due = 0; !done && !incumbent.isSolved;) {
      const { work, evaluations } = search;
      done = steps.next().done === true;
      effort.work += search.work - work;
      effort.evaluations += search.evaluations - evaluations;
      const found = (done || search.work >= due) && takeImprovement();
      if (found) {
        incumbent.offer(found);
        effort.work += recount;
        due = search.work + RECOUNT_SPACING * recount;
      }
      yield;
    }
  }
}
