import { createExercise } from '../../core/practice/exercise';
import { exerciseName, type ExerciseId } from '../../core/practice/levels';
import { tasksOf } from '../../core/practice/tasks';
import { createDocument, DEFAULT_VIEW, type PlantDocument } from '../../io/document/plantDocument';
import { clearFragment, pushFragment, replaceFragment } from '../../state/address';
import { useDisplay } from '../../state/display';
import { reportFailure } from '../../state/messages';
import { openDocument, returnToOwnPlant, useOpening } from '../../state/opening';
import { showTab, useView } from '../../state/view';
import { TAB, usePractice } from './attempt';
import { isPracticeLink, readPracticeLink, writePracticeLink } from './link';
import { lastExercise, loadWork, rememberExercise } from './saved';

function forgetLink(): void {
  if (isPracticeLink(location.hash)) clearFragment();
}

/** The exercise's plant. Opening any other ends the exercise. */
let opened: PlantDocument | undefined;

export function openExercise(id: ExerciseId): void {
  // One entry for a whole visit, so that the browser's Back returns to the user's plant.
  const write = isPracticeLink(location.hash) ? replaceFragment : pushFragment;
  write(writePracticeLink(id));
  const exercise = createExercise(id);
  const tasks = tasksOf(exercise);
  usePractice.setState({ attempt: { exercise, tasks, work: loadWork(id, tasks) } });
  rememberExercise(id);
  const { plant, weights } = exercise.problem;
  opened = { ...createDocument(exerciseName(id), plant), weights };
  openDocument(opened, { view: { tab: TAB }, temporary: true });
}

export const resumePractice = (): void => openExercise(lastExercise() ?? { level: 1, seed: 1 });

export function openLink(fragment: string): void {
  try {
    const id = readPracticeLink(fragment);
    if (id) openExercise(id);
    else resumePractice();
    if (new URLSearchParams(fragment.slice(1)).has('present')) useDisplay.setState({ presenting: true });
  } catch (error) {
    reportFailure(error);
    if (usePractice.getState().attempt) returnToOwnPlant();
    forgetLink();
  }
}

useOpening.subscribe(({ document }) => {
  if (!usePractice.getState().attempt || document === opened) return;
  usePractice.setState({ attempt: undefined });
  forgetLink();
  // A plant that is opened keeps the tab unless it names one, and this tab has nothing to show for it.
  queueMicrotask(() => useView.getState().tab === TAB && showTab(DEFAULT_VIEW.tab));
});
