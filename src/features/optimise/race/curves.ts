import { bisector, group, median, quantile } from 'd3';
import { ascending } from '../../../core/arrays';
import { tidy } from '../../../core/format';
import type { Progress } from '../../../core/methods/method';
import { methodById, methodColour } from '../../../core/methods/registry';
import type { Curve, CurvePoint } from '../../../figures/charts/convergence';
import type { Timed } from '../../../state/jobs';
import type { Run } from '../../../state/race';

export type Effort = 'evaluations' | 'seconds';

/** A run, and a moment in it; without one, the run's best so far. */
export interface Choice {
  readonly method: string;
  readonly seed: number;
  readonly moment?: Timed<Progress>;
}

export type Result = Run & { readonly report: Progress };

const MAX_MEDIAN_POINTS = 300;
const byX = bisector((point: { x: number }) => point.x);

export const resultsOf = (runs: readonly Run[]): Result[] =>
  runs.filter((run): run is Result => run.report !== undefined);

export const effortOf = ({ report, seconds }: Timed<Progress>, effort: Effort): number =>
  effort === 'seconds' ? seconds : report.evaluations;

const momentsOf = ({ milestones, report, seconds }: Result): Timed<Progress>[] => [
  ...milestones,
  { report, seconds },
];

const pointsOf = (run: Result, effort: Effort): CurvePoint<Choice>[] =>
  momentsOf(run).map((moment) => ({
    x: effortOf(moment, effort),
    y: tidy(moment.report.cost),
    value: { method: run.method, seed: run.seed, moment },
  }));

/** The median of the runs at each moment, inside the band of their middle half. */
function medianPoints(runs: readonly Result[], effort: Effort): CurvePoint<Choice>[] {
  const curves = runs.map((run) => pointsOf(run, effort));
  const xs = [...new Set(curves.flatMap((points) => points.map(({ x }) => x)))].sort(ascending);
  const every = Math.ceil(xs.length / MAX_MEDIAN_POINTS);
  return xs
    .filter((_, index) => index % every === 0 || index === xs.length - 1)
    .map((x) => {
      const now = curves
        .map((points) => points[Math.max(0, byX.right(points, x) - 1)]!)
        .sort((a, b) => a.y - b.y);
      const costs = now.map(({ y }) => y);
      const { value } = now[(now.length - 1) >> 1]!;
      return { x, y: median(costs)!, low: quantile(costs, 0.25), high: quantile(costs, 0.75), value };
    });
}

/** A run still going would drag the median up, so it counts only until others have finished. */
export function settledOf(runs: readonly Result[]): readonly Result[] {
  const settled = runs.filter(({ status }) => status !== 'running');
  return settled.length > 0 ? settled : runs;
}

interface Look {
  readonly money: (cost: number) => string;
  /** Its curve stands out. */
  readonly chosenMethod?: string;
  /** Each name is followed by its cost, for where no table gives that. */
  readonly namesCosts?: boolean;
}

export function curvesOf(
  results: readonly Result[],
  effort: Effort,
  { money, chosenMethod, namesCosts }: Look,
): Curve<Choice>[] {
  return [...group(results, ({ method }) => method)].flatMap(([method, all]): Curve<Choice>[] => {
    const [runs, colour, { name }] = [settledOf(all), methodColour(method), methodById(method)];
    const points = runs.length > 1 ? medianPoints(runs, effort) : pointsOf(runs[0]!, effort);
    const bound = momentsOf(runs[0]!).flatMap((moment) =>
      moment.report.lowerBound ? [{ x: effortOf(moment, effort), y: tidy(moment.report.lowerBound) }] : [],
    );
    const rises = bound.some(({ y }) => y !== bound[0]!.y) || bound[0]?.y !== tidy(runs[0]!.report.cost);
    const label = namesCosts ? `${name} ${money(points.at(-1)!.y)}` : name;
    const written = (all: CurvePoint<Choice>[]) => all.map((point) => ({ ...point, text: money(point.y) }));
    return [
      { name, label, colour, points: written(points), isStrong: method === chosenMethod },
      ...(bound.length > 0 && rises
        ? [{ name: 'Lower bound', colour, points: written(bound), isBound: true }]
        : []),
    ];
  });
}
