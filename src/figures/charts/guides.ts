import { max } from 'd3';
import { formatNumber } from '../../core/format';
import type { Frame } from '../kit/figure';
import { guideStroke } from '../kit/paint';
import { contains, type Box, type Shape } from '../kit/shapes';
import type { Plot } from './axes';

/** A horizontal line to compare with, such as the optimum. */
export interface Level {
  readonly name: string;
  readonly y: number;
  /** The value as it is written, where that is not the plain number. */
  readonly text?: string;
}

/** An upright line at the value in question. */
export interface Marker {
  readonly name: string;
  readonly x: number;
}

export const uprightLine = (key: string, area: Box, x: number) =>
  ({ type: 'line', key, x1: x, x2: x, y1: area.y, y2: area.y + area.height }) as const;

export function drawLevels(levels: readonly Level[], plot: Plot, frame: Frame): Shape<never>[] {
  const [x1, x2] = plot.x.range() as [number, number];
  const look = { type: 'line', x1, x2, ...guideStroke(frame), clipped: true } as const;
  return levels.map(({ name, y }) => ({ ...look, key: `level ${name}`, y1: plot.y(y), y2: plot.y(y) }));
}

/** The highest of two levels is named above its line, on the right; any other below it, on the left. */
export function drawLevelNames(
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
        text: `${level.name} ${level.text ?? formatNumber(level.y)}`,
        size,
        fill: theme.muted,
        ...(isAbove
          ? { x: area.x + area.width, y: y(level.y) - size * 0.85, anchor: 'end' }
          : { x: area.x + size * 0.3, y: y(level.y) + size * 0.85 }),
      };
    });
}

export function drawMarker(marker: Marker | undefined, plot: Plot, frame: Frame): Shape<never>[] {
  const { area, x } = plot;
  const at = marker ? x(marker.x) : NaN;
  if (!marker || !(at >= area.x - 1 && at <= area.x + area.width + 1)) return [];
  const share = (at - area.x) / area.width;
  return [
    { ...uprightLine('marker', area, at), ...guideStroke(frame) },
    {
      type: 'text',
      key: 'marker',
      text: marker.name,
      x: at,
      y: area.y - frame.fontSize * 0.8,
      size: frame.fontSize * 0.9,
      fill: frame.theme.ink,
      anchor: share < 0.15 ? 'start' : share > 0.85 ? 'end' : 'middle',
    },
  ];
}
