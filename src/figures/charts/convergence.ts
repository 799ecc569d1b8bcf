import { extent, max, min, nice } from 'd3';
import { formatNumber } from '../../core/format';
import type { Figure, Frame, LegendItem } from '../kit/figure';
import { guideStroke, hairline } from '../kit/paint';
import { contains, type Point, type Shape } from '../kit/shapes';
import { swatchOf } from '../kit/theme';
import { drawAxes, drawEndLabels, endLabelRoom, type Plot } from './axes';
import { drawCurve, drawMarkers, type Curve } from './curve';
import { readOut } from './readOut';

export type { Curve, CurvePoint } from './curve';

interface Level {
  readonly name: string;
  readonly y: number;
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

/** Narrower than this many font sizes, end labels would take the chart's place, and a legend names the curves. */
const NARROW = 30;
const LOG_RATIO = 2.5;
const isNarrow = ({ width, fontSize }: Frame) => width < fontSize * NARROW;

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

/** The highest of two levels is named above its line, on the right; any other below it, on the left. */
function drawLevelNames(
  levels: readonly Level[],
  { area, y }: Plot,
  { fontSize, theme }: Frame,
): Shape<never>[] {
  const size = fontSize * 0.9;
  const highest = max(levels, (level) => level.y);
  return levels
    .filter((level) => contains(area, { x: area.x, y: y(level.y) }))
    .map((level) => {
      const isAbove = level.y === highest && (levels.length > 1 || y(level.y) < area.y + area.height / 2);
      return {
        type: 'text',
        key: `level name ${level.name}`,
        text: `${level.name} ${formatNumber(level.y)}`,
        size,
        fill: theme.muted,
        ...(isAbove
          ? { x: area.x + area.width, y: y(level.y) - size * 0.85, anchor: 'end' }
          : { x: area.x + size * 0.3, y: y(level.y) + size * 0.85 }),
      };
    });
}

/** Best so far against effort, with each curve named at its end. */
export function convergenceFigure<Value>(chart: Convergence<Value>): Figure<Value> {
  const { curves, levels = [], isLog, chosen } = chart;
  const domains = domainsOf(chart);
  const ends = curves.flatMap(({ name, colour, points }) =>
    points.length > 0 ? [{ name, colour, y: points.at(-1)!.y }] : [],
  );
  return {
    kind: 'convergence',
    title: chart.title,
    legend: [
      ...curves.map(({ name, colour, isBound }): LegendItem => ({
        label: name,
        colour,
        symbol: isBound ? 'dashed' : 'line',
        hasMarker: true,
        // In greyscale an end label cannot say which of several curves at one level it names.
        isNeededIn: (frame) => isNarrow(frame) || (frame.theme.isGreyscale && curves.length > 1),
      })),
      ...(chart.legend ?? []),
    ],
    draw(frame) {
      const { theme, fontSize } = frame;

      // A narrow chart names a start and a goal above and below its curves, and so keeps its whole width.
      const isInside =
        isNarrow(frame) &&
        levels.length > 0 &&
        levels.length <= 2 &&
        levels.every(({ y }) => y >= domains.worst || y <= domains.best) &&
        new Set(levels.map(({ y }) => y)).size === levels.length;
      const labels = [
        ...(isInside ? [] : levels).map(({ name, y }) => ({
          text: isNarrow(frame) ? name : `${name} ${formatNumber(y)}`,
          y,
          fill: theme.muted,
        })),
        ...(isNarrow(frame) ? [] : ends).map(({ name, colour, y }) => ({
          text: name,
          y,
          fill: swatchOf(theme, colour).ink,
        })),
      ];
      const across = { title: chart.xTitle, domain: domains.x, log: isLog, whole: chart.isWhole };
      const plot = drawAxes(
        frame,
        across,
        {
          title: domains.isLogY ? `${chart.yTitle} (log scale)` : chart.yTitle,
          log: domains.isLogY,
          domain: isInside ? withRoomBelow(domains, frame) : domains.y,
        },
        {
          top: isInside ? fontSize * 1.3 : undefined,
          right: endLabelRoom(
            frame,
            labels.map(({ text }) => text),
          ),
        },
      );
      const xOf = ({ x }: Point) => plot.x(Math.max(domains.x[0], x));
      const [x1, x2] = plot.x.range() as [number, number];
      const ring = {
        type: 'circle',
        key: 'chosen',
        radius: fontSize * 0.5,
        stroke: theme.ink,
        strokeWidth: hairline(frame) * 1.5,
        clipped: true,
      } as const;
      return {
        shapes: [
          ...plot.shapes,
          ...levels.map(({ name, y }): Shape<Value> => ({
            type: 'line',
            key: `level ${name}`,
            x1,
            x2,
            y1: plot.y(y),
            y2: plot.y(y),
            ...guideStroke(frame),
            clipped: true,
          })),
          ...curves.flatMap((curve) => drawCurve(curve, plot, frame, xOf)),
          ...drawMarkers(curves, plot, frame, xOf),
          ...(isInside ? drawLevelNames(levels, plot, frame) : []),
          ...(chosen ? [{ ...ring, x: xOf(chosen), y: plot.y(chosen.y) }] : []),
          ...drawEndLabels(
            frame,
            plot,
            labels.map((label) => ({ ...label, y: plot.y(label.y) })),
          ),
        ],
        probe: (point) => readOut(chart, plot, frame, point, xOf),
        zoom: ends.length > 0 ? plot.zoom : undefined,
      };
    },
    table: () => ({
      columns: ['Curve', chart.xTitle, chart.yTitle],
      rows: curves.flatMap(({ name, points }) =>
        points.map(({ x, y }) => [name, formatNumber(x), formatNumber(y)]),
      ),
    }),
  };
}
