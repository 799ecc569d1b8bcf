import type { Frame } from './figure';
import { hairline } from './paint';
import { round, type Point, type Shape } from './shapes';
import { isMethodColour, placeOf, swatchOf, type Colour } from './theme';

/** Circle, triangle, square, diamond and a triangle on its tip: corners, first corner in turns, and reach. */
const OUTLINES = [undefined, [3, 0, 1.3], [4, 1 / 8, 1.25], [4, 0, 1.3], [3, 1 / 2, 1.3]] as const;

/** The sign of a method, and in greyscale of any colour: lines alone cannot part curves that run together. Otherwise nothing. */
export function marker(
  frame: Pick<Frame, 'theme' | 'fontSize'>,
  key: string,
  { x, y }: Point,
  colour: Colour,
): Shape<never>[] {
  const { theme, fontSize } = frame;
  if (!theme.isGreyscale && !isMethodColour(colour)) return [];
  const place = placeOf(colour) ?? 0;
  const { ink } = swatchOf(theme, colour);
  const radius = fontSize * (theme.isGreyscale ? 0.25 : 0.3);
  const look = {
    key,
    fill: place % 2 === 0 ? ink : theme.paper,
    stroke: ink,
    strokeWidth: hairline(frame) * (theme.isGreyscale ? 1 : 1.5),
  };
  const outline = OUTLINES[place % OUTLINES.length];
  if (!outline) return [{ type: 'circle', x, y, radius, ...look }];
  const [corners, first, reach] = outline;
  const points = Array.from({ length: corners }, (_, corner) => {
    const angle = 2 * Math.PI * (first + corner / corners);
    return `${round(x + Math.sin(angle) * radius * reach)} ${round(y - Math.cos(angle) * radius * reach)}`;
  });
  return [{ type: 'path', d: `M${points.join('L')}z`, ...look }];
}
