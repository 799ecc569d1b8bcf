import { clamp } from '../../core/arrays';
import type { Problem } from '../../core/model/problem';
import { searchPlans, type FoundPlans } from '../../core/plans/searchPlans';
import { exactSolve } from '../../core/whatif/solving';
import type { Job } from '../job';

/** Short, as the plan that is adopted gets the full search of the always-on answer. */
const secondsPerPlan = ({ plant }: Problem) => clamp(plant.parts.length / 500, 0.6, 2);

const plans: Job<Problem, FoundPlans> = {
  run: (problem, loadSolver) =>
    searchPlans(
      problem,
      exactSolve(loadSolver, { seconds: secondsPerPlan(problem), nowMs: () => performance.now() }),
    ),
};

export default plans;

declare module '../job' {
  interface Jobs {
    plans: typeof plans;
  }
}
