import { costAt, type Stretch } from './envelope';

/** At this value of the dial, no layout costs less than `bound`. At Infinity, it bounds the slope. */
export interface BoundAt {
  readonly value: number;
  readonly bound: number;
}

/** The least cost is concave in a dial, so it lies above every chord between two bounds. */
function boundAt(bounds: readonly BoundAt[], value: number): number {
  const minSlope = bounds.find((point) => point.value === Infinity)?.bound ?? 0;
  const right = bounds.filter((point) => point.value > value && point.value < Infinity);
  let best = 0;
  for (const left of bounds.filter((point) => point.value <= value)) {
    let slope = minSlope;
    for (const point of right)
      slope = Math.max(slope, (point.bound - left.bound) / (point.value - left.value));
    best = Math.max(best, left.bound + slope * (value - left.value));
  }
  return best;
}

/** The largest share by which the stretch's layout can be above the best possible, anywhere along it. */
export function gapAlong(bounds: readonly BoundAt[], stretch: Stretch): number {
  const gapAt = (value: number) => {
    const [bound, cost] =
      value === Infinity
        ? [bounds.find((point) => point.value === Infinity)?.bound ?? 0, stretch.slope]
        : [boundAt(bounds, value), costAt(stretch, value)];
    return cost > 0 ? Math.max(0, 1 - bound / cost) : 0;
  };
  return Math.max(gapAt(stretch.from), gapAt(stretch.to));
}
