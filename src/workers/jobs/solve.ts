import { exact } from '../../core/methods/exact/exact';
import type { PartDuals, Progress } from '../../core/methods/method';
import type { OptionValues } from '../../core/methods/options';
import { withoutVacuousProof } from '../../core/methods/proof';
import type { Layout, Problem } from '../../core/model/problem';
import { createRandom } from '../../core/random';
import type { Job } from '../job';

export interface SolveInput {
  readonly problem: Problem;
  readonly method: string;
  readonly options: OptionValues;
  readonly seed: number;
  readonly start?: Layout;
  readonly duals?: PartDuals;
}

/** Improvements closer than this in evaluations, or in the gap, cannot be told apart on a chart, and would fill memory. */
const MIN_SPACING = 1.005;

const gapOf = ({ cost, lowerBound = -Infinity }: Progress) => cost - lowerBound;

const solve: Job<SolveInput, Progress> = {
  async *run({ problem, method, options, seed, start, duals }, loadSolver, takeOffers) {
    const context = { random: createRandom(seed), loadSolver, start, duals, takeOffers };
    // The first screen runs only `exact`, and need not load the others.
    const chosen =
      method === exact.id ? exact : (await import('../../core/methods/registry')).methodById(method);
    for await (const report of chosen.run(problem, options, context))
      yield withoutVacuousProof(problem.plant, report);
  },
  isMilestone: (report, last) =>
    report.evaluations >= last.evaluations * MIN_SPACING
      ? report.cost !== last.cost || report.lowerBound !== last.lowerBound
      : report.lowerBound !== last.lowerBound && gapOf(report) * MIN_SPACING <= gapOf(last),
};

export default solve;

declare module '../job' {
  interface Jobs {
    solve: typeof solve;
  }
}
