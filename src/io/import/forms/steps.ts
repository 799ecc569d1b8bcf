import { formatCount, listOf } from '../../../core/format';
import { withSteps, type Plant, type Step } from '../../../core/model/plant';
import { MAX_STEPS } from '../../../core/model/ranges';
import { doubt, type Context } from '../reading';

export interface Route {
  readonly steps: readonly Step[];
  readonly isOrdered: boolean;
}

export function stepOf(machine: number, time?: number, setup?: number): Step {
  if (setup === undefined) return time === undefined ? { machine } : { machine, time };
  return time === undefined ? { machine, setup } : { machine, time, setup };
}

export const isTimed = ({ time, setup }: Step): boolean => time !== undefined || setup !== undefined;

/** Steps with neither an order nor times say no more than the part's needs do, and are dropped. */
export const withRoutes = (plant: Plant, routes: readonly (Route | undefined)[]): Plant => ({
  ...plant,
  parts: plant.parts.map((part, index) => {
    const { steps = [], isOrdered = false } = routes[index] ?? {};
    if (steps.length === 0 || (!isOrdered && !steps.some(isTimed))) return part;
    if (steps.length > MAX_STEPS)
      throw new Error(
        `Part ${part.label} has ${formatCount(steps.length)} steps; the limit is ${formatCount(MAX_STEPS)}.`,
      );
    const routed = withSteps(part, steps);
    if (isOrdered) delete (routed as { unordered?: boolean }).unordered;
    return isOrdered ? routed : { ...routed, unordered: true };
  }),
});

/** Each is such as "Saw 2 (row 3)". */
export function noteAlternatives(dropped: readonly string[], { notices }: Context): void {
  if (dropped.length > 0)
    notices.push(
      doubt(
        `Of alternative machines for one operation the first was taken. Left out: ${listOf(dropped, 5)}.`,
      ),
    );
}
