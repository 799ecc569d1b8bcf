import { clamp, range } from '../../core/arrays';
import type { Landscape } from '../../core/partitions/landscape';
import { costAtRank } from '../../core/partitions/ranks';
import type { Plot } from '../charts/axes';
import type { Frame } from '../kit/figure';
import type { Shape } from '../kit/shapes';

/** A layout at its place on the x axis, counted from 1. Dots with the same `id` glide into each other. */
export interface Dot {
  readonly id: number;
  readonly place: number;
  readonly cost: number;
}

/** Beyond this many, dots are the segments of one path, which stays light and still glides. */
const MAX_CIRCLES = 250;

export const enumeratedDots = ({ points, stride }: Landscape): Dot[] =>
  Array.from(points, (cost, id) => ({ id, place: id * stride + 1, cost }));

export const rankedDot = (landscape: Landscape, rank: number, id = rank): Dot => ({
  id,
  place: rank,
  cost: costAtRank(landscape, rank),
});

/** Ranks spread evenly from `first` to `last`; all of them where there are no more than `most`. */
export function ranksBetween(first: number, last: number, most: number): number[] {
  const count = Math.min(most, last - first + 1);
  return range(count).map((index) => first + Math.round((index * (last - first)) / Math.max(1, count - 1)));
}

/** The dots of `enumeratedDots`, each moved to its rank. Where those are a sample, they land on the true curve. */
export function sortedDots(landscape: Landscape): Dot[] {
  const { points, total } = landscape;
  const ranks = ranksBetween(1, total, points.length);
  const dots = new Array<Dot>(points.length);
  range(points.length)
    .sort((a, b) => points[a]! - points[b]!)
    .forEach((id, index) => (dots[id] = rankedDot(landscape, ranks[index]!, id)));
  return dots;
}

export function drawDots(frame: Frame, { x, y }: Plot, dots: readonly Dot[], key = 'dot'): Shape<never>[] {
  const [first, last] = x.domain() as [number, number];
  const shown = dots.filter(({ place }) => place >= first && place <= last);
  const fill = frame.theme.mark;
  const size = frame.fontSize * clamp(9 / Math.sqrt(shown.length), 0.11, 0.6);
  if (shown.length <= MAX_CIRCLES) {
    const look = { type: 'circle', radius: size / 2, fill, clipped: true } as const;
    return shown.map(({ id, place, cost }) => ({ ...look, key: `${key} ${id}`, x: x(place), y: y(cost) }));
  }
  const side = size.toFixed(1);
  const d = shown.map(
    ({ place, cost }) => `M${(x(place) - size / 2).toFixed(1)} ${y(cost).toFixed(1)}h${side}`,
  );
  return [{ type: 'path', key, d: d.join(''), stroke: fill, strokeWidth: size, clipped: true }];
}
