import { least } from 'd3';
import { formatNumber } from '../../core/format';
import type { Frame, Probe } from '../kit/figure';
import { hairline } from '../kit/paint';
import { contains, type Point, type Shape } from '../kit/shapes';
import { swatchOf } from '../kit/theme';
import type { Plot } from './axes';
import { pointAt, type Curve } from './curve';

/** A cross-hair at the pointer, with the value of every curve there. */
export function readOut<Value>(
  chart: { curves: readonly Curve<Value>[]; xTitle: string; isWhole?: boolean },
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
