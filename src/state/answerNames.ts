// Keeps the names and colours of the answer's cells from one layout to the next.
import type { Progress } from '../core/methods/method';
import { arrange, type Arrangement } from '../core/model/arrange';
import type { Layout, Problem } from '../core/model/problem';
import type { JobState } from './jobs';
import { useOpening } from './opening';

/** By now a search changes few cells at a time, and the user may have read their names. */
const SETTLED_AFTER_SECONDS = 1;

/** The opening in which the answer on screen was arranged. */
let arrangedOpening = 0;
/** The last settled answer for this plant. */
let namedLike: Arrangement | undefined;

/** Whether another document has been opened since the answer on screen was arranged. */
export const hasOpenedAnother = (): boolean => useOpening.getState().count !== arrangedOpening;

/** The next answer numbers its cells from 1, in reading order. For a change that replaces the layout as a whole. */
export function renumberCells(): void {
  namedLike = undefined;
}

export function arrangeAnswer(problem: Problem, layout: Layout): Arrangement {
  if (hasOpenedAnother()) namedLike = undefined;
  arrangedOpening = useOpening.getState().count;
  return arrange(problem, layout, namedLike);
}

/** Cells take their names and colours from a settled answer, and not from the layouts that a search passes on its way. */
export function keepNamesIfSettled(best: Arrangement, { status, seconds }: JobState<Progress>): void {
  if (status !== 'running' || seconds >= SETTLED_AFTER_SECONDS) namedLike = best;
}
