import { round, type Dots, type Shape } from './shapes';

/** A shape's numbers and colours, which can be interpolated before they are written as attributes. */
export type Attributes = Record<string, string | number | undefined>;

/** Drops the baseline so that `y` is the middle of a capital: `dominant-baseline` does not travel well. */
export const BASELINE_DROP = 0.36;

const dotsPath = ({ xs, ys, width, height }: Dots): string =>
  xs
    .map((x, dot) => `M${round(x)} ${round(ys[dot]!)}h${round(width)}v${round(height)}h${round(-width)}z`)
    .join('');

export const tagOf = (shape: Shape): string => (shape.type === 'dots' ? 'path' : shape.type);

function geometryOf(shape: Shape): Attributes {
  switch (shape.type) {
    case 'rect':
      return {
        x: shape.x,
        y: shape.y,
        width: Math.max(0, shape.width),
        height: Math.max(0, shape.height),
        rx: shape.radius,
      };
    case 'circle':
      return { cx: shape.x, cy: shape.y, r: shape.radius };
    case 'line':
      return { x1: shape.x1, y1: shape.y1, x2: shape.x2, y2: shape.y2 };
    case 'path':
      return { d: shape.d, 'stroke-linejoin': shape.stroke && 'round' };
    case 'dots':
      return { d: dotsPath(shape) };
    case 'text':
      return {
        x: shape.x,
        y: shape.y + shape.size * BASELINE_DROP,
        transform: shape.angle ? `rotate(${shape.angle} ${round(shape.x)} ${round(shape.y)})` : undefined,
        'font-size': shape.size,
        'font-weight': shape.bold ? '600' : undefined,
        'text-anchor': shape.anchor,
      };
  }
}

/** Plain presentation attributes only: classes, variables and styles come out blank in other programs. */
export const attributesOf = (shape: Shape): Attributes => ({
  ...geometryOf(shape),
  fill: shape.fill ?? 'none',
  stroke: shape.stroke,
  'stroke-width': shape.strokeWidth,
  'stroke-dasharray': shape.dash,
  opacity: shape.opacity ?? 1,
});

/** The text of an attribute, or undefined where it is better left out. */
export function attributeText(name: string, value: Attributes[string]): string | undefined {
  if (value === undefined || (name === 'opacity' && value === 1)) return undefined;
  return String(typeof value === 'number' ? round(value) : value);
}
