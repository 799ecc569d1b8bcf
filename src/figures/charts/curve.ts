import { area, bisector, curveStepAfter, line } from 'd3';
import { range } from '../../core/arrays';
import type { Frame } from '../kit/figure';
import { marker } from '../kit/marker';
import { curveStroke, guideStroke, hairline } from '../kit/paint';
import { contains, inset, type Point, type Shape } from '../kit/shapes';
import { swatchOf, type Colour } from '../kit/theme';
import type { Plot } from './axes';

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

const MARKERS_ACROSS = 3;
const byX = bisector((point: Point) => point.x);
export const pointAt = <Value>({ points }: Curve<Value>, x: number) => points[byX.right(points, x) - 1];

export function drawCurve<Value>(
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
  if (!frame.theme.isGreyscale && contains(inset(plot.area, -1), end))
    shapes.push({ type: 'circle', key: `${name} end`, ...end, radius: frame.fontSize * 0.24, fill });
  return shapes;
}

/** In greyscale, markers along each curve and at its end. Curves take turns, so that none hides another's. */
export function drawMarkers<Value>(
  curves: readonly Curve<Value>[],
  plot: Plot,
  frame: Frame,
  xOf: (point: Point) => number,
): Shape<never>[] {
  const { x, width } = plot.area;
  const marked = curves.filter(({ isBound, points }) => !isBound && points.length > 0);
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
