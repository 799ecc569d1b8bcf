import { range } from '../arrays';
import { familiesOf } from '../model/layout';
import type { Layout } from '../model/problem';

/**
 * Every partition as the family number of each part, in enumeration order: each part in turn joins every existing
 * family, then opens a new one. The next partition overwrites the array.
 */
export function* assignments(partCount: number): Generator<Int32Array> {
  const assignment = new Int32Array(partCount);
  const familiesBefore = new Int32Array(partCount).fill(1, 1);
  for (;;) {
    yield assignment;
    let part = partCount - 1;
    while (part > 0 && assignment[part] === familiesBefore[part]) part--;
    if (part <= 0) return;
    const family = ++assignment[part]!;
    assignment.fill(0, part + 1);
    familiesBefore.fill(Math.max(familiesBefore[part]!, family + 1), part + 1);
  }
}

/** All B(n) layouts in enumeration order; for a handful of parts. */
export const allPartitions = (partCount: number): Layout[] =>
  Array.from(assignments(partCount), (assignment) => familiesOf(assignment, range(partCount)));

/** In how many ways `parts` more parts can be placed when `families` are open. */
export function completions(parts: number, families: number): number {
  return parts === 0 ? 1 : families * completions(parts - 1, families) + completions(parts - 1, families + 1);
}
