import { clamp } from '../../core/arrays';
import { formatMoney } from '../../core/model/units';
import type { Plot } from '../charts/axes';
import type { Frame } from '../kit/figure';
import type { Point, Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';
import type { CostPath, CostPoint } from './costPath';

/** A point, and the direction from it in which its cost is written. */
type Label = readonly [CostPoint, Point];

/** Each cost goes on the outside of its bend, clear of the lines that meet there. */
function labelsAlong(points: readonly CostPoint[], goesOn: boolean): Label[] {
  return points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before) return [point, { x: -1, y: 0 }];
    const fell = point.cost < before.cost;
    const turns = after ? after.cost < point.cost !== fell : !goesOn;
    return [point, { x: turns ? 0 : -1, y: fell ? 1 : -1 }];
  });
}

/** Where the search ends, if its usual side is taken. */
const OTHER_SIDES: readonly Point[] = [
  { x: 1, y: -1 },
  { x: -1, y: 1 },
];

/**
 * Writes the costs of the points, the newest in bold. Where they would collide, the newest comes first, then the end of
 * the search, then the newer.
 */
export function drawCosts(frame: Frame, { area, x, y }: Plot, path: CostPath): Shape<never>[] {
  const { made, tried = [], trying, escapePath = [] } = path;
  const size = frame.fontSize * 0.9;
  const labels = labelsAlong(made, tried.length > 0 || trying !== undefined);
  const end = labels.at(-1)!;
  if (trying !== undefined)
    labels.push([
      { duplicates: made.at(-1)!.duplicates + 1, cost: trying },
      { x: 1, y: 0 },
    ]);
  // The cost of a point that lies under one of the search's would be read as the search's.
  const isCovered = ({ duplicates, cost }: CostPoint) =>
    made.some((point) => point.duplicates === duplicates && Math.abs(y(point.cost) - y(cost)) < size / 2);
  labels.push(
    ...labelsAlong(escapePath, false)
      .slice(1)
      .filter(([point]) => point === escapePath.at(-1) || !isCovered(point)),
  );

  const taken: (Point & { half: number; key: string })[] = [];
  return [...new Set([labels.at(-1)!, end, ...labels.toReversed()])].flatMap((label, age): Shape<never>[] => {
    const [{ duplicates, cost }, usualSide] = label;
    const text = formatMoney(path.plant, cost);
    const half = textWidth(text, size, true) / 2;
    const spotOn = (side: Point) => {
      const wanted = x(duplicates) + side.x * (half + size * (side.y ? 0.2 : 0.6));
      const across = clamp(wanted, area.x + half, frame.x + frame.width - half);
      // A long sum that the edge pushes back over its point goes above it.
      const rise = side.y || (Math.abs(across - wanted) > size * 0.3 ? -1 : 0);
      return { x: across, y: y(cost) + rise * size * 1.1 };
    };
    const isFree = (spot: Point) =>
      taken.every(
        (other) =>
          Math.abs(other.x - spot.x) >= other.half + half + size * 0.2 ||
          Math.abs(other.y - spot.y) >= size * 1.2,
      );
    const sides = label === end && escapePath.length > 1 ? [usualSide, ...OTHER_SIDES] : [usualSide];
    const spot = sides.map(spotOn).find(isFree);
    const key = `cost ${duplicates} ${text}`;
    if (!spot || taken.some((other) => other.key === key)) return [];
    taken.push({ ...spot, half, key });
    const { paper, ink, muted } = frame.theme;
    return [
      {
        type: 'rect',
        key,
        x: spot.x - half,
        y: spot.y - size / 2,
        width: 2 * half,
        height: size,
        fill: paper,
      },
      {
        type: 'text',
        key,
        ...spot,
        text,
        size,
        anchor: 'middle',
        bold: age === 0,
        fill: age === 0 ? ink : muted,
      },
    ];
  });
}
