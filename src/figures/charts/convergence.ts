import { area, bisector, curveStepAfter, extent, least, line, max, min, nice } from 'd3';
import { formatNumber } from '../../core/format';
import type { Figure, Frame, LegendItem, Probe } from '../kit/figure';
import { curveStroke, guideStroke, hairline } from '../kit/paint';
import { contains, type Point, type Shape } from '../kit/shapes';
import { swatchOf, type Colour } from '../kit/theme';
import { drawAxes, drawEndLabels, endLabelRoom, type Plot } from './axes';

export interface CurvePoint<Value> extends Point {
  /** The band around a median. */
  readonly low?: number;
  readonly high?: number;
  /** What a click on the point gives. */
  readonly value?: Value;
}

export interface Curve<Value> {
  readonly name: string;
  readonly colour: Colour;
  /** By rising x. The curve holds each level until the next point, and ends at the last. */
  readonly points: readonly CurvePoint<Value>[];
  /** Drawn thin and dashed. */
  readonly isBound?: boolean;
}

export interface Convergence<Value> {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly isLog: boolean;
  /** The x axis counts something. */
  readonly isWhole?: boolean;
  /** Where a log axis starts at the earliest. Smaller values are drawn there. */
  readonly leastX?: number;
  readonly curves: readonly Curve<Value>[];
  /** Levels to compare with, such as the start and the optimum. */
  readonly levels?: readonly { readonly name: string; readonly y: number }[];
  /** Ringed on the chart. */
  readonly chosen?: Point;
  readonly legend?: readonly LegendItem[];
}

/** Narrower than this many font sizes, end labels would take the chart's place, and a legend names the curves. */
const NARROW = 30;
const isNarrow = ({ width, fontSize }: Frame) => width < fontSize * NARROW;
const byX = bisector((point: Point) => point.x);
const pointAt = <Value>({ points }: Curve<Value>, x: number) => points[byX.right(points, x) - 1];

function domainsOf<Value>({ curves, levels = [], isLog, leastX = 1 }: Convergence<Value>) {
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
  return {
    x: x as [number, number],
    y: nice(low >= 0 ? Math.max(0, low - pad) : low - pad, worst + pad, 12),
  };
}

function readOut<Value>(
  chart: Convergence<Value>,
  plot: Plot,
  frame: Frame,
  at: Point,
  xOf: (point: Point) => number,
): Probe<Value> | undefined {
  if (!contains(plot.area, at)) return undefined;
  const x = plot.x.invert(at.x);
  const readings = chart.curves.flatMap((curve) => {
    const point = pointAt(curve, x);
    return point ? [{ curve, point, y: plot.y(point.y) }] : [];
  });
  const nearest = least(
    readings.filter(({ point }) => point.value !== undefined),
    ({ y }) => Math.abs(y - at.y),
  );
  const { y: top, height } = plot.area;
  const shownX = chart.isWhole ? Math.floor(x) : Number(x.toPrecision(3));
  return {
    value: nearest?.point.value,
    tip: [
      `${chart.xTitle}: ${formatNumber(shownX)}`,
      ...readings.map(({ curve, point }) => `${curve.name}: ${formatNumber(point.y)}`),
    ].join('\n'),
    shapes: [
      {
        type: 'line',
        key: 'cross',
        x1: at.x,
        x2: at.x,
        y1: top,
        y2: top + height,
        stroke: frame.theme.edge,
        strokeWidth: hairline(frame),
      },
      ...readings.map((reading): Shape => ({
        ...{
          type: 'circle',
          key: reading.curve.name,
          x: Math.min(at.x, xOf(reading.curve.points.at(-1)!)),
          y: reading.y,
          clipped: true,
        },
        ...{
          radius: frame.fontSize * (reading === nearest ? 0.36 : 0.22),
          fill: swatchOf(frame.theme, reading.curve.colour).fill,
        },
      })),
    ],
  };
}

function drawCurve<Value>(
  curve: Curve<Value>,
  plot: Plot,
  frame: Frame,
  xOf: (point: Point) => number,
): Shape<Value>[] {
  const { name, colour, points, isBound } = curve;
  const floor = plot.y.domain()[0]!;
  const shown = isBound && frame.camera.y[1] === 1 ? points.filter(({ y }) => y >= floor) : points;
  const last = shown.at(-1);
  if (!last) return [];
  const { fill } = swatchOf(frame.theme, colour);
  const d = line<CurvePoint<Value>>(xOf, ({ y }) => plot.y(y))
    .curve(curveStepAfter)
    .digits(2)(shown)!;
  const stroke = isBound
    ? { ...guideStroke(frame, colour), strokeWidth: hairline(frame) * 1.5 }
    : curveStroke(frame, colour);
  const shapes: Shape<Value>[] = [{ type: 'path', key: name, d, ...stroke, clipped: true }];
  if (last.low !== undefined) {
    const band = area<CurvePoint<Value>>(
      xOf,
      ({ low }) => plot.y(low!),
      ({ high }) => plot.y(high!),
    );
    shapes.unshift({
      type: 'path',
      key: `${name} band`,
      d: band.curve(curveStepAfter).digits(2)(shown)!,
      fill,
      opacity: 0.16,
      clipped: true,
    });
  }
  if (isBound) return shapes;
  const end = { x: xOf(last), y: plot.y(last.y) };
  const { x, y, width, height } = plot.area;
  // A finished run keeps its level: a hairline leads the eye on to its label.
  const rest = {
    x1: end.x,
    y1: end.y,
    x2: Math.max(end.x, x + width),
    y2: end.y,
    stroke: fill,
    strokeWidth: hairline(frame) * 0.7,
  };
  shapes.push({ type: 'line', key: `${name} rest`, ...rest, clipped: true });
  if (contains({ x: x - 1, y: y - 1, width: width + 2, height: height + 2 }, end))
    shapes.push({ type: 'circle', key: `${name} end`, ...end, radius: frame.fontSize * 0.24, fill });
  return shapes;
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
        isNeededIn: isNarrow,
      })),
      ...(chart.legend ?? []),
    ],
    draw(frame) {
      const { theme, fontSize } = frame;

      const labels = [
        ...levels.map(({ name, y }) => ({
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
        { title: chart.yTitle, domain: domains.y },
        {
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
