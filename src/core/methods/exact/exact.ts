import { BestByBlock } from '../bestByBlock';
import { defineMethod } from '../method';
import { costSubsets, MOST_SUBSET_PARTS, partitionBySubsets } from './subsets';

export const exact = defineMethod({
  id: 'exact',
  name: 'Exact',
  summary: 'Finds the cheapest layout and proves that none is cheaper.',
  options: {},
  seeded: true,
  *run(problem) {
    const best = new BestByBlock(problem);
    yield best.progress();
    let proven = true;
    for (const [index, block] of best.blocks.entries()) {
      if (block.parts.length > MOST_SUBSET_PARTS) {
        proven = false;
        continue;
      }
      const costs = costSubsets(block);
      best.evaluations += costs.length - 1;
      const search = partitionBySubsets(costs);
      let step = search.next();
      for (; !step.done; step = search.next()) yield best.progress();
      const { cost, masks } = step.value;
      const families = masks.map((mask) => block.parts.filter((_, part) => (mask >> part) & 1));
      if (best.improves(index, cost)) best.keep(index, cost, families);
    }
    yield best.progress(proven ? { proven, lowerBound: best.progress().cost, fraction: 1 } : { fraction: 1 });
  },
});
