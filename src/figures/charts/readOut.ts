import { least } from 'd3';
import { formatNumber } from '../../core/format';
import type { Frame, Probe } from '../kit/figure';
import { hairline } from '../kit/paint';
import { contains, type Point, type Shape } from '../kit/shapes';
import { swatchOf } from '../kit/theme';
import type { Plot } from './axes';
import { uprightLine } from './guides';
import { pointAt, type Series, type SeriesPoint } from './series';

const textOf = ({ text, y }: SeriesPoint<unknown>) => text ?? formatNumber(y);

/** A cross-hair at the pointer, with the value of every curve there. */
export function readOutSteps<Value>(
  curves: readonly Series<Value>[],
  describe: (x: number) => string,
  plot: Plot,
  frame: Frame,
  at: Point,
  xOf: (point: Point) => number,
): Probe<Value> | undefined {
  if (!contains(plot.area, at)) return undefined;
  const x = plot.x.invert(at.x);
  const readings = curves.flatMap((curve) => {
    const point = pointAt(curve, x);
    return point ? [{ curve, point, y: plot.y(point.y) }] : [];
  });
  const nearest = least(
    readings.filter(({ point }) => point.value !== undefined),
    ({ y }) => Math.abs(y - at.y),
  );
  return {
    value: nearest?.point.value,
    tip: [describe(x), ...readings.map(({ curve, point }) => `${curve.name}: ${textOf(point)}`)].join('\n'),
    shapes: [
      {
        ...uprightLine('cross', plot.area, at.x),
        stroke: frame.theme.edge,
        strokeWidth: hairline(frame),
      },
      ...readings.map((reading): Shape => ({
        type: 'circle',
        key: reading.curve.name,
        x: Math.min(at.x, xOf(reading.curve.points.at(-1)!)),
        y: reading.y,
        clipped: true,
        radius: frame.fontSize * (reading === nearest ? 0.36 : 0.22),
        fill: swatchOf(frame.theme, reading.curve.colour).fill,
      })),
    ],
  };
}

/** Rings the points at the x nearest to the pointer, with their values. */
export function readOutNearest<Value>(
  series: readonly Series<Value>[],
  describe: (x: number) => string,
  plot: Plot,
  frame: Frame,
  at: Point,
): Probe<Value> | undefined {
  const nearest = least(
    series.flatMap(({ points }) => points),
    ({ x }) => Math.abs(plot.x(x) - at.x),
  );
  if (!nearest || !contains(plot.area, at)) return undefined;
  const readings = series.flatMap(({ name, colour, points }) =>
    points.filter(({ x }) => x === nearest.x).map((point) => ({ name, colour, ...point })),
  );
  return {
    tip: [describe(nearest.x), ...readings.map((reading) => `${reading.name}: ${textOf(reading)}`)].join(
      '\n',
    ),
    shapes: readings.map(({ name, colour, x, y }) => ({
      type: 'circle',
      key: name,
      x: plot.x(x),
      y: plot.y(y),
      radius: frame.fontSize * 0.4,
      clipped: true,
      stroke: swatchOf(frame.theme, colour).fill,
      strokeWidth: hairline(frame) * 2,
    })),
  };
}
