import { brokenAssumptions } from '../../model/assumptions';
import type { Problem } from '../../model/problem';
import { hasRules } from '../../model/rules';
import type { Method, Progress } from '../method';
import type { Context } from './search';

/** A classroom plant never needs this code, so it is loaded on first use. */
async function* solveCapacitated(problem: Problem, context: Context): AsyncGenerator<Progress> {
  yield* (await import('./search')).solveCapacitated(problem, context);
}

export const isPlain = ({ plant, limits }: Problem): boolean =>
  brokenAssumptions(plant).length === 0 && !hasRules(limits);

/** Extends a method that proves plain plants, block by block, to capacity, spare and shared machines, and rules. */
export const withCapacityAndRules = (plain: Method): Method => ({
  ...plain,
  assumes: [],
  run(problem, options, context) {
    if (isPlain(problem)) return plain.run(problem, options, context);
    return solveCapacitated(problem, {
      ...context,
      solvePlain: (relaxed, start) => plain.run(relaxed, options, { ...context, start }),
    });
  },
});
