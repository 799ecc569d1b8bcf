import type { Highs } from 'highs';
import type { Block } from '../../model/block';
import { hasLimits, packLimits, type BlockLimits } from '../../model/limits';
import type { Problem } from '../../model/problem';
import type { Random } from '../../random';
import { costStep } from './costStep';
import { countLots, isPlainlyImpossible, reduceBlock, type Reduction } from './items';
import { Scout } from './scout';
import { boundBeforeDuplicates, boundByShares } from './shares';
import { Standing, WORK_PER_SLICE, type Effort } from './standing';
import { partitionLots } from './subsets';
import { searchTree } from './tree';

/** Beyond this many different parts, one call to the solver takes too long to stay responsive. */
export const MAX_PROVABLE_ITEMS = 1000;
/** The proof gets this much work for each unit that annealing gets. */
const PROOF_PRIORITY = 5;
/** Prices this many times the incumbent's avoidable cost spoil the programme's scaling, so it starts again without them. */
const MAX_SCALE_RATIO = 1e4;

export interface Setting {
  readonly problem: Problem;
  readonly random: Random;
  readonly effort: Effort;
  /** Up to this many lots, the subset programme is used. */
  readonly subsetParts: number;
}

/** The exact search of one block: `open` does what needs no solver, and `prove` the rest. */
export class BlockSearch {
  readonly standing: Standing;
  private readonly limits: BlockLimits;
  private reduction: Reduction;
  private madeScout: Scout | undefined;

  constructor(
    private readonly setting: Setting,
    private readonly block: Block,
  ) {
    this.standing = new Standing(setting.problem, block);
    this.limits = packLimits(setting.problem, block);
    this.reduction = reduceBlock(block, this.limits);
    setting.effort.work += 20_000 + 100 * block.needs.length;
  }

  get isTooLarge(): boolean {
    return this.reduction.items.length > MAX_PROVABLE_ITEMS;
  }

  *open(): Generator<void> {
    const { standing, setting } = this;
    if (isPlainlyImpossible(this.reduction)) return standing.raiseBound(Infinity);
    const isSmall = () => countLots(this.reduction.items) <= setting.subsetParts;
    const first = this.reduction;
    if (isSmall()) yield* this.solveBySubsets();
    if (!standing.isSettled) yield* this.simplify();
    if (!standing.isSettled) yield* this.scout.glance();
    if (!standing.isSettled) yield* this.simplify();
    if (!standing.isSettled && this.reduction !== first && isSmall()) yield* this.solveBySubsets();
  }

  /** Without a solver it only anneals. */
  *prove(highs: Highs | undefined): Generator<void> {
    const { standing } = this;
    const { effort } = this.setting;
    if (!highs) return yield* this.scout.roam(false);
    const startTree = () => searchTree({ highs, reduction: this.reduction, standing, effort });
    let tree = startTree();
    const coolings = this.scout.roam(true);
    try {
      for (let credit = 0; !standing.isSettled;) {
        if (-this.reduction.offset > MAX_SCALE_RATIO * standing.cost) {
          const { reduction } = this;
          yield* this.simplify();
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
    const { cost, assignment } = yield* partitionLots(this.reduction, this.setting.effort);
    this.standing.raiseBound(cost);
    if (cost < Infinity) this.standing.offer(assignment);
  }

  /** Bounds the cost without a solver, and stops duplicating machines so dear that it cannot pay. */
  private *simplify(): Generator<void> {
    const { standing, block, setting } = this;
    const floor = boundBeforeDuplicates(this.reduction);
    standing.raiseBound(floor);
    setting.effort.work += 200 * block.needs.length;
    yield;
    standing.raiseBound(boundByShares(this.reduction));
    yield;
    const tooDear = standing.cost - floor + standing.tolerance;
    if (this.reduction.shared.some((machine) => block.prices[machine]! >= tooDear))
      this.reduction = reduceBlock(block, this.limits, tooDear);
    standing.step = costStep(this.reduction, setting.problem.weights);
    if (isPlainlyImpossible(this.reduction)) standing.raiseBound(Infinity);
  }

  /** Made on first use, as most small blocks never need one. */
  private get scout(): Scout {
    const { problem, random, effort } = this.setting;
    const limits = hasLimits(problem.limits) ? this.limits : undefined;
    return (this.madeScout ??= new Scout(this.standing, random, limits, effort));
  }
}
