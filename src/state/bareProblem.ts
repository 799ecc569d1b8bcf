import { withoutCapacity } from '../core/model/capacity';
import type { Problem } from '../core/model/problem';
import { useProblem } from './document';

const cache = new WeakMap<Problem, Problem>();

function bare(problem: Problem): Problem {
  if (!cache.has(problem)) {
    const plant = withoutCapacity(problem.plant);
    cache.set(problem, plant === problem.plant ? problem : { ...problem, plant });
  }
  return cache.get(problem)!;
}

/** For the tabs that count one machine of each type in a cell. They say so with `BareMatrixNote`. */
export const useBareProblem = (): Problem => bare(useProblem());
