import type { Layout, Problem } from '../../core/model/problem';
import { findEscapePath, type EscapePath } from '../../core/splitting/escapePath';
import type { Split } from '../../core/splitting/splitPlant';
import type { Job } from '../job';

const splitEscape: Job<
  { problem: Problem; splits: readonly Split[]; target: Layout },
  EscapePath | undefined
> = {
  *run({ problem, splits, target }) {
    yield yield* findEscapePath(problem, splits, target);
  },
};

export default splitEscape;

declare module '../job' {
  interface Jobs {
    splitEscape: typeof splitEscape;
  }
}
