import type { Layout, Problem } from '../../core/model/problem';
import { findDetour, type Detour } from '../../core/splitting/detour';
import type { Split } from '../../core/splitting/splitPlant';
import type { Job } from '../job';

const splitDetour: Job<{ problem: Problem; splits: readonly Split[]; target: Layout }, Detour | undefined> = {
  *run({ problem, splits, target }) {
    yield yield* findDetour(problem, splits, target);
  },
};

export default splitDetour;

declare module '../job' {
  interface Jobs {
    splitDetour: typeof splitDetour;
  }
}
