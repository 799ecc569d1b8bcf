import { sameOrder } from '../arrays';
import { withSteps, type Part, type Step } from './plant';

/** A part of a bare matrix has a step for each machine, in no known order. */
export const stepsOf = ({ steps, needs }: Part): readonly Step[] =>
  steps ?? needs.map((machine) => ({ machine }));

/** Whether the order of its steps is its route. A part with no step has nothing to be unsure of. */
export const hasOrder = ({ steps, unordered, needs }: Part): boolean =>
  needs.length === 0 || (steps !== undefined && !unordered);

export const hasTime = ({ time, setup }: Step): boolean => time !== undefined || setup !== undefined;

/** Steps that say no more than the matrix does are not stored, so that a bare matrix stays one. */
export function withRoute(part: Part, steps: readonly Step[], isOrdered: boolean): Part {
  const result = { ...withSteps(part, steps) } as { -readonly [Key in keyof Part]: Part[Key] };
  delete result.unordered;
  if (isOrdered && steps.length > 0) return result;
  const machines = steps.map(({ machine }) => machine);
  if (steps.some(hasTime) || !sameOrder(machines, result.needs)) return { ...result, unordered: true };
  delete result.steps;
  return result;
}
