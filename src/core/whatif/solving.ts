import { exact } from '../methods/exact/exact';
import type { LoadSolver, PartDuals, Progress, Search } from '../methods/method';
import type { Layout, Problem } from '../model/problem';
import { createRandom } from '../random';

export interface SolveOptions {
  readonly duals?: PartDuals;
  /** Less than the solve's own time limit, if it has one. */
  readonly seconds?: number;
}

/** Searches for a problem's best layout within its limits, and may end without a proof. */
export type Solve = (problem: Problem, start?: Layout, options?: SolveOptions) => Search;

export interface TimeLimit {
  /** How long one solve may take before its best so far has to do. */
  readonly seconds: number;
  readonly nowMs: () => number;
}

const SEED = 1;

export const exactSolve = (loadSolver: LoadSolver, timeLimit?: TimeLimit): Solve =>
  async function* (problem, start, { duals, seconds = Infinity } = {}) {
    const deadline = timeLimit ? timeLimit.nowMs() + Math.min(seconds, timeLimit.seconds) * 1000 : Infinity;
    for await (const progress of exact.run(
      problem,
      {},
      { random: createRandom(SEED), loadSolver, start, duals },
    )) {
      yield progress;
      if (timeLimit && timeLimit.nowMs() > deadline) return;
    }
  };

/** Tells `onResult` the last report of each solve. */
export const observed = (solve: Solve, onResult: (result: Progress) => void): Solve =>
  async function* (...posed) {
    let last: Progress | undefined;
    for await (last of solve(...posed)) yield last;
    if (last) onResult(last);
  };

/** Runs one solve inside a longer job, repeating the job's report meanwhile so that it can be stopped. */
export async function* whileReporting<Report>(
  search: Search,
  report: Report,
): AsyncGenerator<Report, Progress> {
  let last: Progress | undefined;
  for await (last of search) yield report;
  return last!;
}
