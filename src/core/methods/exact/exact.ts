// Branch and price on the set-partitioning model: Barnhart, Johnson, Nemhauser, Savelsbergh and Vance (1998).
import type { Highs } from 'highs';
import { formatNumber, messageOf } from '../../format';
import { ALL_ASSUMPTIONS } from '../../model/assumptions';
import { withCapacityAndRules } from '../capacitated/withCapacity';
import { defineMethod, type LoadSolver, type Progress } from '../method';
import type { OptionSchema } from '../options';
import { MAX_PROVABLE_ITEMS } from './blockSearch';
import { PlantSearch } from './plantSearch';
import { WORK_PER_SLICE, type Effort } from './incumbent';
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

const TOO_LARGE = `A proof is tried for up to ${formatNumber(MAX_PROVABLE_ITEMS)} different parts that are linked by machines. This plant has more, so annealing searched it.`;
const TOO_FINE = 'The costs that are left to compare differ by less than the solver can tell apart.';

async function load(loadSolver: LoadSolver): Promise<Highs> {
  try {
    return await loadSolver();
  } catch (cause) {
    throw new Error(
      `The solver could not be loaded, so the best layout so far has no proof. ${messageOf(cause)}`,
      {
        cause,
      },
    );
  }
}

/** Early reports come thick and fast, as that is when the layout changes most. */
function* reportsOn(steps: Iterable<void>, search: PlantSearch, effort: Effort): Generator<Progress> {
  let due = effort.work;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  for (const _ of steps) {
    if (effort.work < due) continue;
    due = effort.work + Math.min(WORK_PER_SLICE, effort.work / 100);
    yield search.progress();
  }
}

const plainExact = defineMethod({
  id: 'exact',
  name: 'Exact',
  summary: 'Finds the cheapest layout and proves that none is cheaper.',
  options: OPTIONS,
  seeded: true,
  assumes: ALL_ASSUMPTIONS,
  honoursLimits: true,
  async *run(problem, { subsetParts }, { random, loadSolver }) {
    const effort = { evaluations: 0, work: 0 };
    const search = new PlantSearch({ problem, random, effort, subsetParts });
    yield search.progress();
    yield* reportsOn(search.open(), search, effort);
    if (search.unsolved.length > 0) {
      yield search.progress();
      const needsSolver = search.unsolved.some(({ isTooLarge }) => !isTooLarge);
      yield* reportsOn(search.prove(needsSolver ? await load(loadSolver) : undefined), search, effort);
    }
    const { unsolved } = search;
    const notice = unsolved.some(({ isTooLarge }) => isTooLarge) ? TOO_LARGE : TOO_FINE;
    yield { ...search.progress(), fraction: 1, ...(unsolved.length > 0 && { notice }) };
  },
});

export const exact = withCapacityAndRules(plainExact);
