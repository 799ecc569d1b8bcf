import type { Frame } from '../kit/figure';
import { round, type Box, type Point, type Shape } from '../kit/shapes';
import { wrap } from '../kit/text';

type TextExtra = Partial<Shape<never> & { type: 'text' }>;

/** Lines of text, centred on a point and wrapped to a width. */
export function caption(
  frame: Frame,
  key: string,
  text: string,
  at: Point,
  width: number,
  look: TextExtra = {},
) {
  const size = look.size ?? frame.fontSize;
  return wrap(text, width, size, look.bold).map((line, index, lines): Shape<never> => ({
    type: 'text',
    anchor: 'middle',
    fill: frame.theme.ink,
    size,
    ...look,

    key: `${key} ${index}`,
    text: line,
    x: at.x,
    y: at.y + (index - (lines.length - 1) / 2) * size * 1.25,
  }));
}

/** Path data for straight lines through the points, with an open head at the last. */
export function arrowPath(points: readonly Point[], head: number): string {
  const [from, to] = points.slice(-2) as [Point, Point];
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const barb = (turn: number) => ({
    x: to.x - head * Math.cos(angle + turn),
    y: to.y - head * Math.sin(angle + turn),
  });
  const through = (places: readonly Point[]) =>
    `M${places.map(({ x, y }) => `${round(x)} ${round(y)}`).join('L')}`;
  return through(points) + through([barb(0.5), to, barb(-0.5)]);
}

/** The largest box of these proportions that fits in the middle of another. */
export function fitted(box: Box, across: number, down: number): Box & { unit: number } {
  const unit = Math.min(box.width / across, box.height / down);
  const [width, height] = [across * unit, down * unit];
  return { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height, unit };
}
