import type { Problem } from '../../core/model/problem';
import { findThresholds, type Threshold } from '../../core/whatif/findThresholds';
import { exactSolve } from '../../core/whatif/solving';
import type { Job } from '../job';

const SECONDS_PER_SOLVE = 2;

const thresholds: Job<Problem, readonly Threshold[]> = {
  run: (problem, loadSolver) =>
    findThresholds(
      problem,
      exactSolve(loadSolver, { seconds: SECONDS_PER_SOLVE, nowMs: () => performance.now() }),
    ),
};

export default thresholds;

declare module '../job' {
  interface Jobs {
    thresholds: typeof thresholds;
  }
}
