export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export const ascending = (a: number, b: number): number => a - b;

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** For a permutation, the place of each item in it. */
export function positionsIn(order: readonly number[]): number[] {
  const positions = new Array<number>(order.length);
  order.forEach((item, position) => (positions[item] = position));
  return positions;
}

export const sameOrder = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

export const isDistinct = (items: readonly unknown[]): boolean => new Set(items).size === items.length;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** Moves the items from `first` to `last` one place back (−1) or on (1); undefined where there is no room. */
export function shiftBlock<T>(
  items: readonly T[],
  first: number,
  last: number,
  direction: number,
): T[] | undefined {
  const [from, to] = direction < 0 ? [first - 1, last] : [last + 1, first];
  return from in items ? items.toSpliced(from, 1).toSpliced(to, 0, items[from]!) : undefined;
}

/** The first item with the greatest score, if that exceeds `threshold`. */
export function greatest<T>(
  items: Iterable<T>,
  scoreOf: (item: T) => number | undefined,
  threshold = -Infinity,
): T | undefined {
  let best: T | undefined;
  for (const item of items) {
    const score = scoreOf(item) ?? -Infinity;
    if (score > threshold) {
      best = item;
      threshold = score;
    }
  }
  return best;
}
