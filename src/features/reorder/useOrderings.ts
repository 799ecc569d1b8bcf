import { useMemo } from 'react';
import type { Plant } from '../../core/model/plant';
import { runOrdering, type Ordering, type OrderingChoice } from '../../core/ordering/orderings';
import { useJob } from '../../state/jobs';

/** Up to this many entries every method takes a few milliseconds, and a worker would only add a flicker. */
const MAX_AT_ONCE = 2500;
const NONE: readonly Ordering[] = [];

/** What is known so far of each choice, in order. Memoise `choices`. */
export function useOrderings(plant: Plant, choices: readonly OrderingChoice[]) {
  const { atOnce, input } = useMemo(
    () =>
      plant.machines.length * plant.parts.length <= MAX_AT_ONCE || choices.length === 0
        ? { atOnce: choices.map((choice) => [...runOrdering(plant, choice)].at(-1)!), input: null }
        : { input: { plant, choices } },
    [plant, choices],
  );
  const { milestones, error } = useJob('ordering', input);
  return { orderings: atOnce ?? milestones.at(-1)?.report ?? NONE, error };
}
