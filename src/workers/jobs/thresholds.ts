import type { Layout, Problem } from '../../core/model/problem';
import { findThresholds, type Threshold } from '../../core/whatif/findThresholds';
import { exactSolve, observed } from '../../core/whatif/solving';
import type { Job } from '../job';

const SECONDS_PER_SOLVE = 2;

interface Report {
  readonly thresholds: readonly Threshold[];
  /** What the solves found. One may beat the best layout so far. */
  readonly layouts: readonly Layout[];
  /** Whether every solve ended in a proof. */
  readonly isProven: boolean;
}

const thresholds: Job<Problem, Report> = {
  async *run(problem, loadSolver) {
    let found: Omit<Report, 'thresholds'> = { layouts: [], isProven: true };
    const solve = observed(
      exactSolve(loadSolver, { seconds: SECONDS_PER_SOLVE, nowMs: () => performance.now() }),
      ({ layout, proven = false }) =>
        (found = { layouts: [...found.layouts, layout], isProven: found.isProven && proven }),
    );
    for await (const thresholds of findThresholds(problem, solve)) yield { ...found, thresholds };
  },
};

export default thresholds;

declare module '../job' {
  interface Jobs {
    thresholds: typeof thresholds;
  }
}
