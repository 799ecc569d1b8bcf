import type { Item, Reduction } from '../presolve';
import { createColumn, type Column, type Duals } from '../node';
import { WORK_PER_SLICE, type Effort } from '../incumbent';
import { PricingSearch } from './pricingSearch';
import { PricingProblem } from './pricingProblem';

/** Work for each item that a search may spend on bettering its first find. */
const WORK_PER_ITEM = 500;
const KEPT_PER_SEARCH = 3;

/** Finds the families that a node's linear programme lacks. */
export class Pricer {
  private readonly pricing: PricingProblem;
  private readonly search: PricingSearch;

  constructor(
    private readonly reduction: Reduction,
    private readonly items: readonly Item[],
    private readonly effort: Effort,
  ) {
    this.pricing = new PricingProblem(reduction, items);
    this.search = new PricingSearch(this.pricing);
  }

  /** Some families whose profit exceeds `tolerance`. An empty answer proves that there is none. */
  *price(duals: Duals, tolerance: number): Generator<void, Column[]> {
    const { search, effort } = this;
    const workLimit = WORK_PER_ITEM * this.items.length;
    const columns: Column[] = [];
    // Families that complement each other help most, so each search leaves out the items of the last one's best.
    for (let left = this.pricing.open(duals); left.length > 0;) {
      search.start(left, tolerance);
      do {
        const { visits } = search;
        effort.work += search.advance(Math.min(workLimit, WORK_PER_SLICE));
        effort.evaluations += search.visits - visits;
        yield;
      } while (!search.isDone && search.found.length === 0 && columns.length === 0);
      const best = search.found.at(-1);
      if (!best) break;
      for (const members of search.found.slice(-KEPT_PER_SEARCH))
        columns.push(createColumn(this.reduction, this.items, members));
      left = left.filter((item) => !best.includes(item));
    }
    return columns;
  }
}
