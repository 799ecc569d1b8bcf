import { sum } from '../arrays';
import { blocksOf, type Block } from '../model/block';
import { isCheaper, priceOfShared } from '../model/cost';
import { separateLayout } from '../model/layout';
import type { Layout, Problem } from '../model/problem';
import type { Progress } from './method';

/** A run's best so far: it starts at the ROC layout and is the sum of each block's best. */
export class BestByBlock {
  readonly blocks: readonly Block[];
  /** Each block's best cost. Hot loops compare against it before they build a layout. */
  readonly costs: Float64Array;
  evaluations = 0;
  private readonly families: Layout[];
  private readonly sharedPrice: number;
  private whole: Layout | undefined;

  constructor(
    private readonly problem: Problem,
    /** Whether offered costs are those of the separated families. */
    private readonly separate = true,
  ) {
    this.blocks = blocksOf(problem);
    this.sharedPrice = priceOfShared(problem.plant);
    this.costs = Float64Array.from(this.blocks, ({ cost }) => cost);
    this.families = this.blocks.map(({ parts }) => [parts]);
  }

  familiesOf(block: number): Layout {
    return this.families[block]!;
  }

  improves(block: number, cost: number): boolean {
    return isCheaper(cost, this.costs[block]!);
  }

  /** Makes `families`, in the plant's part indices, the block's best. */
  keep(block: number, cost: number, families: Layout): void {
    this.costs[block] = cost;
    this.families[block] = this.separate ? separateLayout(this.problem.plant, families) : families;
    this.whole = undefined;
  }

  progress(extra: Partial<Progress> = {}): Progress {
    this.whole ??= this.families.flat();
    return {
      layout: this.whole,
      cost: sum(this.costs) + this.sharedPrice,
      evaluations: this.evaluations,
      ...extra,
    };
  }
}
