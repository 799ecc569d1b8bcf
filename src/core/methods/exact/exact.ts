// Branch and price on the set-partitioning model: Barnhart, Johnson, Nemhauser, Savelsbergh and Vance (1998).
import { ALL_ASSUMPTIONS } from '../../model/assumptions';
import type { Problem } from '../../model/problem';
import { withCapacityAndRules } from '../capacitated/withCapacity';
import { defineMethod, type Progress, type SearchContext } from '../method';
import type { OptionSchema } from '../options';
import { WORK_PER_SLICE, type Effort } from './effort';
import { PlantSearch } from './plantSearch';
import { MAX_SUBSET_PARTS } from './subsets';

const OPTIONS = {
  subsetParts: {
    kind: 'number',
    label: 'Largest block solved by subsets',
    help: 'Blocks with more parts than this are solved by column generation. Both prove the same optimum.',
    min: 0,
    max: MAX_SUBSET_PARTS,
    whole: true,
    default: MAX_SUBSET_PARTS,
  },
} as const satisfies OptionSchema;

const TOO_FINE = 'The costs that are left to compare differ by less than the solver can tell apart.';

/** None of this needs HiGHS. */
type Context = Omit<SearchContext, 'loadSolver'>;

function* search(
  problem: Problem,
  subsetParts: number,
  { random, start, duals, takeOffers }: Context,
  goal: 'prove' | 'improve',
): Generator<Progress> {
  const effort: Effort = { evaluations: 0, work: 0 };
  const plant = new PlantSearch({ problem, random, effort, subsetParts, duals }, start);
  yield plant.progress();
  for (const steps of [plant.open(), plant.takeTurns((block) => block[goal]())]) {
    for (let due = effort.work; !steps.next().done;) {
      if (effort.work < due) continue;
      // Early reports come thick and fast, as that is when the layout changes most.
      due = effort.work + Math.min(WORK_PER_SLICE, effort.work / 100);
      for (const layout of takeOffers?.() ?? []) plant.offer(layout);
      yield plant.progress();
    }
  }
  yield { ...plant.progress(), fraction: 1, ...(plant.unsolved.length > 0 && { notice: TOO_FINE }) };
}

/**
 * The local search of `exact` without its proof, for another core to run with another seed. The plant must be a plain
 * one, with no capacity or rules. It ends only if the optimum turns out to need no branch and price.
 */
export const searchLayouts = (problem: Problem, context: Context): Generator<Progress> =>
  search(problem, MAX_SUBSET_PARTS, context, 'improve');

export const plainExact = defineMethod({
  id: 'exact',
  name: 'Exact',
  summary: 'Finds the cheapest layout and proves that none is cheaper.',
  options: OPTIONS,
  seeded: true,
  assumes: ALL_ASSUMPTIONS,
  honoursLimits: true,
  run: (problem, { subsetParts }, context) => search(problem, subsetParts, context, 'prove'),
});

export const exact = withCapacityAndRules(plainExact);
