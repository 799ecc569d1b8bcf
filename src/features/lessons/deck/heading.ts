import type { Lesson, LessonStep } from '../lesson';
import { plainText } from '../markup';

/** About a line of the projector. */
const MAX_NOTE_LENGTH = 110;
const TABS_ABOUT_COST = ['duplicate', 'optimise', 'whatif'];

/** A slide with little to say leaves the whole width to its figure. */
export const needsColumn = ({ text, formula, question, task }: LessonStep): boolean =>
  text.length > MAX_NOTE_LENGTH || text.includes('\n') || !!(formula || question || task?.ask);

export function headingOf({ steps }: Lesson, index: number) {
  const step = steps[index]!;
  return {
    title: step.title,
    note: needsColumn(step) ? undefined : plainText(step.text),
    place: `${index + 1} of ${steps.length}`,
    showsCost: TABS_ABOUT_COST.includes(step.scene.tab),
  };
}
