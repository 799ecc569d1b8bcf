import { extent, max, min, nice } from 'd3';
import { formatNumber } from '../../core/format';
import type { Figure, Frame, LegendItem } from '../kit/figure';
import type { Point } from '../kit/shapes';
import type { Level } from './guides';
import { drawLineChart, isNarrow, lineChartFigure, type LineChart } from './lineChart';
import type { Series } from './series';

export type { SeriesPoint as CurvePoint } from './series';

/** It holds each level until the next point, and ends at the last. */
export interface Curve<Value> extends Omit<Series<Value>, 'look'> {
  /** Drawn thin and dashed. */
  readonly isBound?: boolean;
}

export interface Convergence<Value> {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly isLog: boolean;
  /** Lets the y axis be logarithmic too, where a far-off start would flatten all the curves. */
  readonly allowsLogY?: boolean;
  /** The x axis counts something. */
  readonly isWhole?: boolean;
  /** Where a log axis starts at the earliest. Smaller values are drawn there. */
  readonly leastX?: number;
  readonly curves: readonly Curve<Value>[];
  /** Levels to compare with, such as the start and the optimum. */
  readonly levels?: readonly Level[];
  /** Ringed on the chart. */
  readonly chosen?: Point;
  readonly legend?: readonly LegendItem[];
}

const LOG_RATIO = 2.5;

function domainsOf<Value>({ curves, levels = [], isLog, allowsLogY, leastX = 1 }: Convergence<Value>) {
  const points = curves.flatMap((curve) => curve.points);
  const found = curves.flatMap((curve) =>
    curve.isBound ? [] : curve.points.flatMap(({ y, low = y, high = y }) => [low, high]),
  );
  const [best = 0, worst = 1] = extent([...found, ...levels.map(({ y }) => y)]);
  // A bound starts far below; showing all of it would flatten the curves that matter.
  const bounds = curves.flatMap((curve) => (curve.isBound ? curve.points : []));
  const low = Math.min(
    best,
    Math.max(
      min(bounds, ({ y }) => y) ?? best,
      Math.min(bounds.at(-1)?.y ?? best, best) - (worst - best) / 4,
    ),
  );
  const pad = (worst - low || Math.abs(worst) || 1) * 0.04;
  const right = max(points, ({ x }) => x) ?? leastX * 1000;
  const x = isLog ? [leastX, Math.max(leastX * 10, right)] : [0, right];
  const isLogY = !!allowsLogY && isLog && best > 0 && worst > best * LOG_RATIO;
  const y: [number, number] = isLogY
    ? [Math.max(low, best / 1.5) / 1.05, worst * 1.05]
    : nice(low >= 0 ? Math.max(0, low - pad) : low - pad, worst + pad, 12);
  return { best, worst, isLogY, x: x as [number, number], y };
}

type Domains = ReturnType<typeof domainsOf>;

/** Lowers the y axis' floor until a line of text fits below the best value. */
function withRoomBelow(
  { best, isLogY, y: [low, high] }: Domains,
  { fontSize, height }: Frame,
): [number, number] {
  const share = (fontSize * 1.5) / Math.max(fontSize * 4, height - fontSize * 6);
  return [Math.min(low, isLogY ? best / (high / low) ** share : best - (high - low) * share), high];
}

/** Best so far against effort, with each curve named at its end. */
export function convergenceFigure<Value>(chart: Convergence<Value>): Figure<Value> {
  const { title, xTitle, yTitle, curves, levels = [], isLog, isWhole, chosen } = chart;
  const domains = domainsOf(chart);
  const describe = (x: number) =>
    `${xTitle}: ${formatNumber(isWhole ? Math.floor(x) : Number(x.toPrecision(3)))}`;
  const lines: LineChart<Value> = {
    kind: 'convergence',
    title,
    across: { title: xTitle, domain: domains.x, log: isLog, whole: isWhole, describe },
    up: { title: domains.isLogY ? `${yTitle} (log scale)` : yTitle, log: domains.isLogY, domain: domains.y },
    series: curves
      .filter(({ points }) => points.length > 0)
      .map(({ isBound, ...curve }) => ({ ...curve, look: isBound ? 'bound' : 'steps' })),
    levels,
    chosen,
    minWidthForLabels: 30,
    topMargin: 0.9,
  };
  // A narrow chart names a start and a goal above and below its curves, and so keeps its whole width.
  const levelsEnclose =
    levels.length > 0 &&
    levels.length <= 2 &&
    levels.every(({ y }) => y >= domains.worst || y <= domains.best) &&
    new Set(levels.map(({ y }) => y)).size === levels.length;
  const withLevelsInside = (frame: Frame): LineChart<Value> => ({
    ...lines,
    up: { ...lines.up, domain: withRoomBelow(domains, frame) },
    namesLevelsInside: true,
    topMargin: 1.3,
  });
  const figure = lineChartFigure(lines);
  return {
    ...figure,
    legend: [...figure.legend!, ...(chart.legend ?? [])],
    draw: (frame) =>
      drawLineChart(levelsEnclose && isNarrow(lines, frame) ? withLevelsInside(frame) : lines, frame),
    table: () => ({
      columns: ['Curve', chart.xTitle, chart.yTitle],
      rows: curves.flatMap(({ name, points }) =>
        points.map(({ x, y }) => [name, formatNumber(x), formatNumber(y)]),
      ),
    }),
  };
}
