import { searchLayoutsOfAnyPlant } from '../../core/methods/searchLayouts';
import type { Progress } from '../../core/methods/method';
import type { Layout, Problem } from '../../core/model/problem';
import { createRandom } from '../../core/random';
import type { Job } from '../job';

interface Input {
  readonly problem: Problem;
  readonly seed: number;
  readonly start?: Layout;
}

const searchLayouts: Job<Input, Progress> = {
  run: ({ problem, seed, start }, _, takeOffers) =>
    searchLayoutsOfAnyPlant(problem, { random: createRandom(seed), start, takeOffers }),
};

export default searchLayouts;

declare module '../job' {
  interface Jobs {
    searchLayouts: typeof searchLayouts;
  }
}
