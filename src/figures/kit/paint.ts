import type { Frame } from './figure';
import { round, type Box, type Point, type Shape } from './shapes';
import { placeOf, swatchOf, type Colour } from './theme';

/** Dash patterns in line widths. */
const DASHES = [
  [],
  [4, 2],
  [1, 1.5],
  [5, 1.5, 1, 1.5],
  [8, 2.5],
  [2, 2],
  [5, 1.5, 1, 1.5, 1, 1.5],
  [1, 3],
  [8, 2, 3, 2],
];
/** The slopes of a hatch's lines; 0 is level. */
const HATCHES = [[1], [-1], [], [1, -1], [0]];

/** The width of a thin line, such as an axis. */
export const hairline = ({ fontSize }: Pick<Frame, 'fontSize'>): number => fontSize / 14;

/** The stroke of a curve. In greyscale, and once the palette repeats, a dash pattern tells curves apart. */
export function curveStroke(frame: Frame, colour: Colour, weight = 2) {
  const { theme } = frame;
  const strokeWidth = hairline(frame) * weight * (theme.isGreyscale ? 0.75 : 1);
  const place = placeOf(colour) ?? 0;
  const pattern = place >= theme.palette.length ? place % DASHES.length : 0;
  const dash = DASHES[pattern]!.map((length) => round(length * strokeWidth)).join(' ') || undefined;
  return { stroke: swatchOf(theme, colour).fill, strokeWidth, dash };
}

/** The stroke of a line that marks a level, as against data. */
export const guideStroke = (frame: Frame, colour: Colour = 'neutral') => ({
  stroke: colour === 'neutral' ? frame.theme.edge : swatchOf(frame.theme, colour).fill,
  strokeWidth: hairline(frame),
  dash: `${round(frame.fontSize * 0.3)} ${round(frame.fontSize * 0.25)}`,
});

export function trianglePath({ x, y }: Point, size: number, points: 'left' | 'up'): string {
  const [half, side] = [round(size / 2), round(size)];
  return points === 'left'
    ? `M${round(x - half)} ${round(y)}l${side} ${-half}v${side}Z`
    : `M${round(x)} ${round(y - half)}l${half} ${side}h${-side}Z`;
}

/** Real lines rather than a pattern fill, which slide programs and PDF writers lose. */
function hatchPath({ x, y, width, height }: Box, slope: number, gap: number): string {
  let d = '';
  if (slope === 0) {
    for (let down = gap / 2; down < height; down += gap)
      d += `M${round(x)} ${round(y + down)}h${round(width)}`;
    return d;
  }
  for (let reach = gap; reach < width + height; reach += gap * Math.SQRT2) {
    const [left, right] = [Math.max(0, reach - height), Math.min(width, reach)];
    const yAt = (across: number) => round(slope > 0 ? y + reach - across : y + height - reach + across);
    d += `M${round(x + left)} ${yAt(left)}L${round(x + right)} ${yAt(right)}`;
  }
  return d;
}

/** A tinted, outlined area, hatched in greyscale. `extra` goes on its rectangle. */
export function shadedArea<Value>(
  frame: Frame,
  key: string,
  box: Box,
  colour: Colour,
  extra: Partial<Shape<Value> & { type: 'rect' }> = {},
): Shape<Value>[] {
  const { theme, fontSize } = frame;
  const { fill, tint } = swatchOf(theme, colour);
  const { x, y, width, height } = box;
  const look = { fill: tint, stroke: fill, strokeWidth: hairline(frame) * 1.5 };
  const area: Shape<Value> = { type: 'rect', key, x, y, width, height, ...look, ...extra };
  const place = placeOf(colour);
  if (!theme.isGreyscale || place === undefined) return [area];
  const d = HATCHES[place % HATCHES.length]!.map((slope) => hatchPath(box, slope, fontSize * 0.45)).join('');
  const hatch: Shape<Value> = { type: 'path', key: `${key} hatch`, d, stroke: '#9a9a9a' };
  return d ? [area, { ...hatch, strokeWidth: hairline(frame) * 0.7 }] : [area];
}
