/** Cells are numbered from 0, like their colours. */
export const cellName = (number: number): string => `Cell ${number + 1}`;

/**
 * Gives each group of parts the earlier number that most of its parts had, so that a cell, or a copy of a machine, is
 * still itself after a change. No two groups share a number, and the others get the lowest that are free.
 */
export function inheritNumbers(
  groups: readonly (readonly number[])[],
  earlierNumberOf: (part: number) => number | undefined,
  /** By group, the numbers that are settled already. */
  given: ReadonlyMap<number, number> = new Map(),
): number[] {
  const claims = groups.flatMap((parts, group) => {
    const shared = new Map<number, number>();
    for (const number of parts.flatMap((part) => earlierNumberOf(part) ?? []))
      shared.set(number, (shared.get(number) ?? 0) + 1);
    return [...shared].map(([number, count]) => ({ group, number, count }));
  });
  const numbers = new Map(given);
  const taken = new Set(given.values());
  for (const { group, number } of claims.sort((a, b) => b.count - a.count)) {
    if (numbers.has(group) || taken.has(number)) continue;
    numbers.set(group, number);
    taken.add(number);
  }
  let free = -1;
  const nextFree = () => {
    do free++;
    while (taken.has(free));
    return free;
  };
  return groups.map((_, group) => numbers.get(group) ?? nextFree());
}
