import { brokenAssumptions } from '../../model/assumptions';
import { hasRules } from '../../model/rules';
import type { Method } from '../method';
import { solveCapacitated } from './search';

/** Extends a method that proves plain plants, block by block, to capacity, spare and shared machines, and rules. */
export const withCapacityAndRules = (plain: Method): Method => ({
  ...plain,
  assumes: [],
  run(problem, options, context) {
    if (brokenAssumptions(problem.plant).length === 0 && !hasRules(problem.limits))
      return plain.run(problem, options, context);
    const { random, loadSolver } = context;
    return solveCapacitated(problem, {
      ...context,
      solvePlain: (relaxed, start) => plain.run(relaxed, options, { random, loadSolver, start }),
    });
  },
});
