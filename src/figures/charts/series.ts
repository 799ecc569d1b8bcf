import { area, bisector, curveStepAfter, line } from 'd3';
import { range } from '../../core/arrays';
import type { Frame } from '../kit/figure';
import { marker } from '../kit/marker';
import { curveStroke, guideStroke, hairline } from '../kit/paint';
import { contains, inset, type Point, type Shape } from '../kit/shapes';
import { isMethodColour, swatchOf, type Colour } from '../kit/theme';
import type { Plot } from './axes';

export interface SeriesPoint<Value> extends Point {
  /** The value as it is read out, where that is not the plain number. */
  readonly text?: string;
  /** The band around a median. */
  readonly low?: number;
  readonly high?: number;
  /** What a click on the point gives. */
  readonly value?: Value;
}

export const LEGEND_SYMBOLS = {
  line: 'line',
  joined: 'line',
  dashed: 'dashed',
  dots: 'dot',
  rings: 'ring',
  steps: 'line',
  bound: 'dashed',
} as const;

export interface Series<Value = never> {
  readonly name: string;
  readonly colour: Colour;
  /** Measured values are dots, and estimates are dashed. Steps, and a dashed bound, hold each level until the next. */
  readonly look: keyof typeof LEGEND_SYMBOLS;
  /** At its end, where that says more than its name. */
  readonly label?: string;
  /** Drawn heavier than the others. */
  readonly isStrong?: boolean;
  /** By rising x. */
  readonly points: readonly SeriesPoint<Value>[];
}

export const isStepped = ({ look }: Series<unknown>): boolean => look === 'steps' || look === 'bound';

const strokeOf = ({ look, colour, isStrong }: Series<unknown>, frame: Frame) =>
  LEGEND_SYMBOLS[look] === 'dashed'
    ? { ...guideStroke(frame, colour), strokeWidth: hairline(frame) * 1.5 }
    : curveStroke(frame, colour, isStrong ? 4 : 2);

const MARKERS_ACROSS = 3;
const byX = bisector((point: Point) => point.x);
export const pointAt = <Value>({ points }: Series<Value>, x: number) => points[byX.right(points, x) - 1];

function drawSteps<Value>(
  curve: Series<Value>,
  plot: Plot,
  frame: Frame,
  xOf: (point: Point) => number,
): Shape<Value>[] {
  const { name, colour, points } = curve;
  const isBound = curve.look === 'bound';
  const floor = plot.y.domain()[0]!;
  const shown = isBound && frame.camera.y[1] === 1 ? points.filter(({ y }) => y >= floor) : points;
  const last = shown.at(-1);
  if (!last) return [];
  const { fill } = swatchOf(frame.theme, colour);
  const d = line<SeriesPoint<Value>>(xOf, ({ y }) => plot.y(y))
    .curve(curveStepAfter)
    .digits(2)(shown)!;
  const shapes: Shape<Value>[] = [{ type: 'path', key: name, d, ...strokeOf(curve, frame), clipped: true }];
  if (last.low !== undefined) {
    const band = area<SeriesPoint<Value>>(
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
  const { x, width } = plot.area;
  // A finished run keeps its level: a hairline leads the eye on to its label.
  const rest = {
    x1: end.x,
    y1: end.y,
    x2: Math.max(end.x, x + width),
    y2: end.y,
    stroke: frame.theme.isGreyscale ? frame.theme.edge : fill,
    strokeWidth: hairline(frame) * (frame.theme.isGreyscale ? 0.45 : 0.7),
  };
  shapes.push({ type: 'line', key: `${name} rest`, ...rest, clipped: true });
  if (!frame.theme.isGreyscale && !isMethodColour(colour) && contains(inset(plot.area, -1), end))
    shapes.push({ type: 'circle', key: `${name} end`, ...end, radius: frame.fontSize * 0.24, fill });
  return shapes;
}

function drawPoints<Value>(series: Series<Value>, { x, y }: Plot, frame: Frame): Shape<never>[] {
  const { name, colour, look, points } = series;
  const placed = points.map((point): [number, number] => [x(point.x), y(point.y)]);
  const d = line().digits(2)(placed);
  const { fill } = swatchOf(frame.theme, colour);
  const paint =
    look === 'rings'
      ? { fill: frame.theme.paper, stroke: fill, strokeWidth: hairline(frame) * 1.5 }
      : { fill };
  const dot = {
    type: 'circle',
    radius: frame.fontSize * (look === 'joined' ? 0.2 : 0.27),
    ...paint,
  } as const;
  const shapes: Shape<never>[] =
    d && look !== 'dots' && look !== 'rings'
      ? [{ type: 'path', key: name, d, ...strokeOf(series, frame) }]
      : [];
  if (look !== 'line' && look !== 'dashed')
    shapes.push(...placed.map(([x, y], index) => ({ ...dot, x, y, key: `${name} ${index}` })));
  return shapes.map((shape) => ({ ...shape, clipped: true }));
}

export const drawSeries = <Value>(
  series: Series<Value>,
  plot: Plot,
  frame: Frame,
  xOf: (point: Point) => number,
): Shape<Value>[] =>
  isStepped(series) ? drawSteps(series, plot, frame, xOf) : drawPoints(series, plot, frame);

/** For methods and in greyscale, markers along each curve and at its end. Curves take turns, so that none hides another's. */
export function drawStepMarkers<Value>(
  curves: readonly Series<Value>[],
  plot: Plot,
  frame: Frame,
  xOf: (point: Point) => number,
): Shape<never>[] {
  const { x, width } = plot.area;
  const marked = curves.filter(({ look, points }) => look === 'steps' && points.length > 0);
  return marked.flatMap((curve, turn) => {
    const last = curve.points.at(-1)!;
    const along = range(MARKERS_ACROSS)
      .map((round) => x + (width * (round + (turn + 0.5) / marked.length)) / MARKERS_ACROSS)
      .filter((across) => across < xOf(last) - frame.fontSize)
      .flatMap((across) => {
        const point = pointAt(curve, plot.x.invert(across));
        return point ? [{ x: across, y: plot.y(point.y) }] : [];
      });
    return [...along, { x: xOf(last), y: plot.y(last.y) }]
      .filter((point) => contains(inset(plot.area, -1), point))
      .flatMap((point, index) => marker(frame, `${curve.name} marker ${index}`, point, curve.colour));
  });
}
