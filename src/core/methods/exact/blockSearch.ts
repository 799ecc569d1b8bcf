import type { Block } from '../../model/block';
import { hasLimits, packLimits, type BlockLimits } from '../../model/limits';
import type { Problem } from '../../model/problem';
import type { Random } from '../../random';
import type { PartDuals } from '../method';
import { branchAndPrice } from './branchAndPrice';
import { boundBeforeDuplicates, boundByShares } from './costShares';
import { costStep } from './costStep';
import { WORK_PER_SLICE, type Effort } from './effort';
import { enumerate, MAX_ENUMERATED_LOTS } from './enumeration';
import { Incumbent } from './incumbent';
import { countLots, isInfeasibleByCounting, reduceBlock, type Reduction } from './presolve';
import { PrimalHeuristic } from './primalHeuristic';
import type { BlockDuals } from './root';
import { assignmentOf, costingOf, lotsOf, tabulateLots } from './subsets';

/** The proof gets this much work for each unit that local search gets, and more while that finds nothing. */
const PROOF_PRIORITY = 2;
const MAX_PROOF_PRIORITY = 8;
/** Prices this many times the incumbent's avoidable cost spoil the master's scaling, so it starts again without them. */
const MAX_SCALE_RATIO = 1e4;

/** The work that branch and price gets first on a small block, and how many times its work enumeration gets then. */
const HEAD_START = 50 * WORK_PER_SLICE;
const ENUMERATION_PRIORITY = 6;

export interface SearchContext {
  readonly problem: Problem;
  readonly random: Random;
  readonly effort: Effort;
  /** Up to this many lots, the subset programme is used. */
  readonly subsetParts: number;
  readonly duals?: PartDuals;
}

/** The exact search of one block: `open` does what is quick, and `prove` the rest. */
export class BlockSearch {
  readonly incumbent: Incumbent;
  /** The root's latest duals, or else those that the run was given. */
  duals: BlockDuals | undefined;
  private readonly limits: BlockLimits;
  private reduction: Reduction;
  private lazyHeuristic: PrimalHeuristic | undefined;

  constructor(
    private readonly context: SearchContext,
    private readonly block: Block,
  ) {
    const { problem, duals, effort } = context;
    this.incumbent = new Incumbent(problem, block);
    this.limits = packLimits(problem, block);
    this.reduction = reduceBlock(block, this.limits);
    this.duals = duals && {
      parts: Float64Array.from(block.parts, (part) => duals.parts[problem.plant.parts[part]!.id] ?? NaN),
      budget: duals.budget,
    };
    effort.work += 20_000 + 100 * block.needs.length;
  }

  *open(): Generator<void> {
    const { incumbent, context } = this;
    if (isInfeasibleByCounting(this.reduction)) return incumbent.raiseBound(Infinity);
    const isSmall = () => countLots(this.reduction.items) <= context.subsetParts;
    const first = this.reduction;
    if (isSmall()) yield* this.solveBySubsets();
    if (!incumbent.isSolved) yield* this.presolve();
    if (!incumbent.isSolved) yield* this.heuristic.runOnce();
    if (!incumbent.isSolved) yield* this.presolve();
    if (!incumbent.isSolved && this.reduction !== first && isSmall()) yield* this.solveBySubsets();
  }

  /** Only the local search, which ends if the incumbent is proven by other means. */
  *improve(): Generator<void> {
    const searches = this.heuristic.runRepeatedly();
    while (!this.incumbent.isSolved && !searches.next().done) yield;
  }

  /** Branch and price settles most small blocks at once. For the others enumeration joins it, or takes over if it gives up. */
  *prove(): Generator<void> {
    const { incumbent, context } = this;
    const { effort } = context;
    const branching = this.branchAndSearch();
    if (countLots(this.reduction.items) > MAX_ENUMERATED_LOTS) return yield* branching;
    const headStart = context.subsetParts > 0 ? HEAD_START : Infinity;
    for (let lead = 0; lead < headStart;) {
      const { work } = effort;
      if (branching.next().done) break;
      lead += effort.work - work;
      yield;
    }
    if (incumbent.isSolved) return;
    const enumeration = enumerate(this.reduction, incumbent, this.duals?.budget ?? 0, effort);
    for (let credit = 0; !incumbent.isSolved;) {
      const { work } = effort;
      if (credit < WORK_PER_SLICE || branching.next().done) {
        enumeration.next();
        credit += effort.work - work;
      } else credit -= ENUMERATION_PRIORITY * (effort.work - work);
      yield;
    }
  }

  private *branchAndSearch(): Generator<void> {
    const { incumbent } = this;
    const { effort } = this.context;
    const searches = this.improve();
    let tree = this.startTree();
    let [cost, improvedAt] = [incumbent.cost, effort.work];
    for (let credit = 0; !incumbent.isSolved;) {
      if (incumbent.cost < cost) {
        [cost, improvedAt] = [incumbent.cost, effort.work];
        const { reduction } = this;
        if (-reduction.offset > MAX_SCALE_RATIO * cost) yield* this.presolve();
        if (this.reduction !== reduction) tree = this.startTree();
        continue;
      }
      const priority = Math.min(MAX_PROOF_PRIORITY, (PROOF_PRIORITY * effort.work) / improvedAt);
      const isProofsTurn = credit < WORK_PER_SLICE;
      const { work } = effort;
      if ((isProofsTurn ? tree : searches).next().done) return;
      credit += (effort.work - work) * (isProofsTurn ? 1 : -priority);
      yield;
    }
  }

  private startTree(): Generator<void> {
    const { reduction, incumbent, block } = this;
    const { random, effort } = this.context;
    const { items } = reduction;
    let reportedBound = -Infinity;
    return branchAndPrice(
      { reduction, incumbent, random, effort },
      {
        earlierDuals: this.duals,
        onSolution: (solution, isRoot) => {
          this.heuristic.guide = { items, solution };
          if (!isRoot || incumbent.lowerBound <= reportedBound) return;
          reportedBound = incumbent.lowerBound;
          const parts = new Float64Array(block.parts.length);
          items.forEach(({ lots }, item) =>
            lots.flat().forEach((part) => (parts[part] = Math.max(0, solution.itemDuals[item]!))),
          );
          this.duals = { parts, budget: solution.budgetDual };
        },
      },
    );
  }

  /** It ignores the budget and the counts of copies, so its optimum is a bound even when it does not fit. */
  private *solveBySubsets(): Generator<void> {
    const { reduction, incumbent } = this;
    const { cost, masks } = yield* tabulateLots(reduction, costingOf(reduction), this.context.effort);
    incumbent.raiseBound(reduction.offset + cost);
    if (cost < Infinity) incumbent.offer(assignmentOf(lotsOf(reduction), masks));
  }

  /** Bounds the cost by counting, and fixes the copies of machines so dear that no more can pay. */
  private *presolve(): Generator<void> {
    const { incumbent, block, context } = this;
    const floor = boundBeforeDuplicates(this.reduction);
    incumbent.raiseBound(floor);
    context.effort.work += 200 * block.needs.length;
    yield;
    incumbent.raiseBound(boundByShares(this.reduction));
    yield;
    const maxSpending = incumbent.cost - floor + incumbent.tolerance;
    const reduction = reduceBlock(block, this.limits, maxSpending);
    if (reduction.offset !== this.reduction.offset) this.reduction = reduction;
    incumbent.step = costStep(this.reduction, context.problem.weights);
    if (isInfeasibleByCounting(this.reduction)) incumbent.raiseBound(Infinity);
  }

  /** Made on first use, as most small blocks never need one. */
  private get heuristic(): PrimalHeuristic {
    const { problem, random, effort } = this.context;
    const limits = hasLimits(problem.limits) ? this.limits : undefined;
    return (this.lazyHeuristic ??= new PrimalHeuristic(this.incumbent, random, limits, effort));
  }
}
