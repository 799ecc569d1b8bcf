import { SIDES, type Side } from '../../core/flow/floor';
import { formatNumber, formatPercent } from '../../core/format';
import type { Curve, CurvePoint } from '../../core/simulation/curves';
import {
  formatFactor,
  formatTimeEstimate,
  SIDE_NAMES,
  timeUnitFor,
  whyNoMean,
} from '../../core/simulation/describe';
import type { Experiment } from '../../core/simulation/network';
import { lineChartFigure, type LineChart } from '../charts/lineChart';
import type { Series } from '../charts/series';
import type { Figure } from '../kit/figure';

/** Near overload a lead time has no bound, and would flatten the rest of the chart. */
const MAX_TIMES_LEAST = 12;

const textAt = (experiment: Experiment, side: Side, point: CurvePoint) => {
  const { measures } = point[side];
  return measures ? formatTimeEstimate(measures.leadTime) : whyNoMean(experiment, side, point[side]);
};

function acrossOf({ kind, xs, points }: Curve): LineChart<never>['across'] {
  if (kind === 'batch')
    return {
      title: 'Batch size on both floors, as a factor on today’s',
      domain: [xs[0]!, xs.at(-1)!],
      log: true,
      ticks:
        xs.at(-1)! / xs[0]! > 100 ? undefined : [0.125, 0.25, 0.5, 1, 2, 4, 8].filter((x) => x <= xs.at(-1)!),
      format: (x) => `×${formatNumber(x)}`,
      describe: (x) => `Batches ${formatFactor(x)}`,
    };
  return {
    title: 'Utilisation of the busiest station, as demand grows',
    domain: [0, 1],
    format: (x) => formatPercent(x, 0),
    describe: (x) =>
      `Utilisation ${formatPercent(x, 0)}, demand ${formatFactor(points.find((point) => point.x === x)!.dials.demandFactor)}`,
  };
}

/** Lead time on both floors against batch size or utilisation. */
export function curveFigure(experiment: Experiment, curve: Curve): Figure<never> {
  const { kind, points, now } = curve;
  const hours = points.flatMap((point) => SIDES.flatMap((side) => point[side].measures?.leadTime.mean ?? []));
  const unit = timeUnitFor(Math.min(...hours));
  const series = SIDES.map((side): Series => ({
    name: SIDE_NAMES[side],
    colour: side === 'shop' ? 1 : 'accent',
    look: side === 'shop' ? 'dashed' : 'joined',
    points: points.flatMap((point) => {
      const y = point[side].measures?.leadTime.mean;
      return y === undefined
        ? []
        : [{ x: point.x, y: y * unit.perHour, text: textAt(experiment, side, point) }];
    }),
  }));
  const least = Math.min(...hours) * unit.perHour;
  const top = hours.length > 0 ? Math.max(...hours) * unit.perHour : 1;
  const isLog = top > least * MAX_TIMES_LEAST && least > 0;
  const across = acrossOf(curve);
  const figure = lineChartFigure({
    kind: `lead time by ${kind}`,
    title: `Lead time against ${kind === 'batch' ? 'batch size' : 'utilisation'}`,
    across,
    up: {
      title: `Lead time, in ${unit.name}`,
      log: isLog,
      domain: [isLog ? least / 1.2 : 0, top * 1.08],
    },
    series,
    marker: {
      name: kind === 'batch' && now !== 1 && !experiment.dials.batchesInShop ? 'The cells now' : 'Now',
      x: now,
    },
    // The curves may end short of the edge, where their names would stand.
    minWidthForLabels: Infinity,
  });
  return {
    ...figure,
    table: () => ({
      columns: [across.title, ...SIDES.map((side) => SIDE_NAMES[side])],
      rows: points.map((point) => [
        across.describe(point.x),
        ...SIDES.map((side) => textAt(experiment, side, point)),
      ]),
    }),
  };
}
