import { extent } from 'd3';
import type { Drawing } from './figure';
import { inset, type Box, type Point, type Shape } from './shapes';
import { textWidth } from './text';

const ANCHOR_SHIFT = { start: 0, middle: 0.5, end: 1 };
/** How many numbers each path command takes. */
const ARITY: Record<string, number> = { m: 2, l: 2, t: 2, h: 1, v: 1, s: 4, q: 4, c: 6, a: 7 };

function boxAround(points: readonly Point[]): Box | undefined {
  const [[left, right], [top, bottom]] = [extent(points, ({ x }) => x), extent(points, ({ y }) => y)];
  if (left === undefined || top === undefined) return undefined;
  return { x: left, y: top, width: right - left, height: bottom - top };
}

const cornersOf = ({ x, y, width, height }: Box): Point[] => [
  { x, y },
  { x: x + width, y },
  { x, y: y + height },
  { x: x + width, y: y + height },
];

/** The ends and control points of a path, which enclose it. Of an arc only the ends count. */
function pathPoints(d: string): Point[] {
  const points: Point[] = [];
  let [at, start] = [
    { x: 0, y: 0 },
    { x: 0, y: 0 },
  ];
  for (const [, letter, rest] of d.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const command = letter!.toLowerCase();
    const numbers = rest!.match(/-?\d*\.?\d+(e[-+]?\d+)?/gi)?.map(Number) ?? [];
    if (command === 'z') at = start;
    for (let first = 0; first < numbers.length; first += ARITY[command]!) {
      const origin = letter === command ? at : { x: 0, y: 0 };
      const values = numbers.slice(first + (command === 'a' ? 5 : 0), first + ARITY[command]!);
      if (command === 'h') points.push({ x: origin.x + values[0]!, y: at.y });
      if (command === 'v') points.push({ x: at.x, y: origin.y + values[0]! });
      for (let pair = 1; pair < values.length; pair += 2)
        points.push({ x: origin.x + values[pair - 1]!, y: origin.y + values[pair]! });
      at = points.at(-1)!;
      if (command === 'm' && first === 0) start = at;
    }
  }
  return points;
}

/** `leading` is the height of the line, in text sizes. */
export function textBox(shape: Shape & { type: 'text' }, leading = 1.2): Box {
  const width = textWidth(shape.text, shape.size, shape.bold);
  const height = shape.size * leading;
  const level = { x: -width * ANCHOR_SHIFT[shape.anchor ?? 'start'], y: -height / 2, width, height };
  const turn = ((shape.angle ?? 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return boxAround(
    cornersOf(level).map(({ x, y }) => ({ x: shape.x + x * cos - y * sin, y: shape.y + x * sin + y * cos })),
  )!;
}

/** The box of a shape, without the width of its stroke. */
export function shapeBox(shape: Shape): Box | undefined {
  switch (shape.type) {
    case 'rect':
      return { x: shape.x, y: shape.y, width: shape.width, height: shape.height };
    case 'circle':
      return inset({ x: shape.x, y: shape.y, width: 0, height: 0 }, -shape.radius);
    case 'text':
      return shape.text ? textBox(shape) : undefined;
    case 'line':
      return boxAround([
        { x: shape.x1, y: shape.y1 },
        { x: shape.x2, y: shape.y2 },
      ]);
    case 'path':
      return boxAround(pathPoints(shape.d));
    case 'dots': {
      const box = boxAround(shape.xs.map((x, dot) => ({ x, y: shape.ys[dot]! })));
      return box && inset(box, 0, -shape.width, -shape.height, 0);
    }
  }
}

export const unionOf = (boxes: readonly (Box | undefined)[]): Box | undefined =>
  boxAround(boxes.flatMap((box) => (box ? cornersOf(box) : [])));

/** The box of all that a drawing shows. What is cut off at the zoom area counts as that area. */
export const boundsOf = ({ shapes, zoom }: Drawing): Box | undefined =>
  unionOf([
    zoom?.area,
    ...shapes.map((shape) =>
      (shape.clipped && zoom) || shape.opacity === 0 || (!shape.fill && !shape.stroke)
        ? undefined
        : shapeBox(shape),
    ),
  ]);
