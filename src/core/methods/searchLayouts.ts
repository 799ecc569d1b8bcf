import type { Problem } from '../model/problem';
import { annealCapacitated } from './capacitated/search';
import { isPlain } from './capacitated/withCapacity';
import { searchLayouts } from './exact/exact';
import type { Progress, SearchContext } from './method';

/** The search of `exact` without its proof, for another core to run with another seed. It need never end. */
export const searchLayoutsOfAnyPlant = (
  problem: Problem,
  context: Omit<SearchContext, 'loadSolver'>,
): Iterable<Progress> =>
  isPlain(problem) ? searchLayouts(problem, context) : annealCapacitated(problem, context);
