import { costLayout, isCheaper } from '../model/cost';
import { brokenLimits } from '../model/limits';
import type { Layout, Problem } from '../model/problem';
import type { Progress } from './method';

/** The cheapest known layout that keeps the limits. */
export type Incumbent = Pick<Progress, 'layout' | 'cost'>;

/** Recounts each layout, wherever it came from. Returns `incumbent` itself unless one is cheaper and fits. */
export function bestFeasible(
  problem: Problem,
  layouts: Iterable<Layout>,
  incumbent?: Incumbent,
): Incumbent | undefined {
  for (const layout of layouts) {
    const costed = costLayout(problem, layout);
    const improves = !incumbent || isCheaper(costed.cost, incumbent.cost);
    if (improves && brokenLimits(problem, costed).length === 0) incumbent = { layout, cost: costed.cost };
  }
  return incumbent;
}

/** The better of a search's report and a layout from elsewhere. A bound or proof that the layout refutes is dropped. */
export function withIncumbent(report: Progress, incumbent: Incumbent | undefined): Progress {
  if (!incumbent || !(report.fit || isCheaper(incumbent.cost, report.cost))) return report;
  const isRefuted = report.fit === 'impossible' || isCheaper(incumbent.cost, report.lowerBound ?? 0);
  const lowerBound = isRefuted ? undefined : report.lowerBound;
  return { ...report, ...incumbent, fit: undefined, proven: false, lowerBound };
}
