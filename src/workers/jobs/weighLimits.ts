import type { Problem } from '../../core/model/problem';
import { exactSolve } from '../../core/whatif/solving';
import { weighLimits as weigh, type LimitsWeighed } from '../../core/whatif/weighLimits';
import type { Job } from '../job';

const SECONDS_PER_SOLVE = 10;

const weighLimits: Job<Problem, LimitsWeighed> = {
  run: (problem, loadSolver) =>
    weigh(problem, exactSolve(loadSolver, { seconds: SECONDS_PER_SOLVE, nowMs: () => performance.now() })),
};

export default weighLimits;

declare module '../job' {
  interface Jobs {
    weighLimits: typeof weighLimits;
  }
}
