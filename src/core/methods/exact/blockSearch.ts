import type { Highs } from 'highs';
import type { Block } from '../../model/block';
import { hasLimits, packLimits, type BlockLimits } from '../../model/limits';
import type { Problem } from '../../model/problem';
import type { Random } from '../../random';
import { costStep } from './costStep';
import { countLots, isInfeasibleByCounting, reduceBlock, type Reduction } from './presolve';
import { PrimalHeuristic } from './primalHeuristic';
import { boundBeforeDuplicates, boundByShares } from './costShares';
import { Incumbent, WORK_PER_SLICE, type Effort } from './incumbent';
import { partitionLots } from './subsets';
import { branchAndPrice } from './branchAndPrice';

/** Beyond this many different parts, one call to the solver takes too long to stay responsive. */
export const MAX_PROVABLE_ITEMS = 1000;
/** The proof gets this much work for each unit that annealing gets. */
const PROOF_PRIORITY = 5;
/** Prices this many times the incumbent's avoidable cost spoil the master's scaling, so it starts again without them. */
const MAX_SCALE_RATIO = 1e4;

export interface SearchContext {
  readonly problem: Problem;
  readonly random: Random;
  readonly effort: Effort;
  /** Up to this many lots, the subset programme is used. */
  readonly subsetParts: number;
}

/** The exact search of one block: `open` does what needs no solver, and `prove` the rest. */
export class BlockSearch {
  readonly incumbent: Incumbent;
  private readonly limits: BlockLimits;
  private reduction: Reduction;
  private lazyHeuristic: PrimalHeuristic | undefined;

  constructor(
    private readonly context: SearchContext,
    private readonly block: Block,
  ) {
    this.incumbent = new Incumbent(context.problem, block);
    this.limits = packLimits(context.problem, block);
    this.reduction = reduceBlock(block, this.limits);
    context.effort.work += 20_000 + 100 * block.needs.length;
  }

  get isTooLarge(): boolean {
    return this.reduction.items.length > MAX_PROVABLE_ITEMS;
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

  /** Without a solver it only anneals. */
  *prove(highs: Highs | undefined): Generator<void> {
    const { incumbent } = this;
    const { effort } = this.context;
    if (!highs) return yield* this.heuristic.runRepeatedly(false);
    const startTree = () => branchAndPrice({ highs, reduction: this.reduction, incumbent, effort });
    let tree = startTree();
    const coolings = this.heuristic.runRepeatedly(true);
    try {
      for (let credit = 0; !incumbent.isSolved;) {
        if (-this.reduction.offset > MAX_SCALE_RATIO * incumbent.cost) {
          const { reduction } = this;
          yield* this.presolve();
          if (this.reduction !== reduction) {
            tree.return(undefined);
            tree = startTree();
            continue;
          }
        }
        const isProofsTurn = credit < PROOF_PRIORITY * WORK_PER_SLICE;
        const { work } = effort;
        if ((isProofsTurn ? tree : coolings).next().done) return;
        credit += (effort.work - work) * (isProofsTurn ? 1 : -PROOF_PRIORITY);
        yield;
      }
    } finally {
      tree.return(undefined);
    }
  }

  /** It ignores the budget and the counts of copies, so its optimum is a bound even when it does not fit. */
  private *solveBySubsets(): Generator<void> {
    const { cost, assignment } = yield* partitionLots(this.reduction, this.context.effort);
    this.incumbent.raiseBound(cost);
    if (cost < Infinity) this.incumbent.offer(assignment);
  }

  /** Bounds the cost without a solver, and stops duplicating machines so dear that it cannot pay. */
  private *presolve(): Generator<void> {
    const { incumbent, block, context } = this;
    const floor = boundBeforeDuplicates(this.reduction);
    incumbent.raiseBound(floor);
    context.effort.work += 200 * block.needs.length;
    yield;
    incumbent.raiseBound(boundByShares(this.reduction));
    yield;
    const tooDear = incumbent.cost - floor + incumbent.tolerance;
    if (this.reduction.shared.some((machine) => block.prices[machine]! >= tooDear))
      this.reduction = reduceBlock(block, this.limits, tooDear);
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
