import type { Plant } from '../../core/model/plant';
import { DEFAULT_WEIGHTS } from '../../core/model/problem';
import { createExercise } from '../../core/practice/exercise';
import { exerciseName, type ExerciseId } from '../../core/practice/levels';
import { createQuiz } from '../../core/practice/quiz/kinds';
import { tasksOf } from '../../core/practice/tasks';
import { createDocument, DEFAULT_VIEW, type PlantDocument } from '../../io/document/plantDocument';
import { clearFragment, pushFragment, replaceFragment } from '../../state/address';
import { useDisplay } from '../../state/display';
import { useDocument } from '../../state/document';
import { reportFailure } from '../../state/messages';
import { openDocument, ownDocument, returnToOwnPlant, useOpening } from '../../state/opening';
import { showTab, useView } from '../../state/view';
import { isPractising, TAB, usePractice } from './attempt';
import { isOwnLink, isPracticeLink, OWN_LINK, readPracticeLink, writePracticeLink } from './link';
import {
  documentOf,
  loadOwnChoices,
  ownCheckOf,
  saveOwnCheck,
  signatureOf,
  type OwnCheck,
  type OwnChoices,
} from './own/ownCheck';
import { lastExercise, loadWork, rememberExercise } from './saved';
import { EXERCISE } from './slide/settings';

function forgetLink(): void {
  if (isPracticeLink(location.hash)) clearFragment();
}

/** The exercise's plant. Opening any other ends the exercise. */
let opened: PlantDocument | undefined;

function enter(
  link: string,
  practice: ReturnType<typeof usePractice.getState>,
  document: PlantDocument,
): void {
  // One entry for a whole visit, so that the browser's Back returns to the user's plant.
  const write = isPracticeLink(location.hash) ? replaceFragment : pushFragment;
  write(link);
  usePractice.setState(practice, true);
  opened = document;
  openDocument(opened, { view: { tab: TAB }, temporary: true });
}

function contentOf({ kind = 'roc', level, seed }: ExerciseId) {
  if (kind === 'roc') {
    const exercise = createExercise({ level, seed });
    return { exercise, tasks: tasksOf(exercise), ...exercise.problem };
  }
  const exercise = createQuiz({ kind, level, seed });
  return { exercise, tasks: exercise.questions, plant: exercise.plant, weights: undefined };
}

export function openExercise(id: ExerciseId): void {
  const { exercise, tasks, plant, weights } = contentOf(id);
  rememberExercise(id);
  enter(
    writePracticeLink(id),
    { attempt: { exercise, tasks, work: loadWork(id, tasks) } },
    { ...createDocument(exerciseName(id), plant), ...(weights && { weights }) },
  );
}

/** Opens the check of one's own working, as it was left but for `change`. The user's plant is only copied. */
export function openOwnCheck(change: Partial<OwnChoices> = {}): void {
  const present = ownDocument();
  const own = ownCheckOf({ ...(usePractice.getState().own ?? loadOwnChoices(present)), ...change }, present);
  enter(OWN_LINK, { own: { ...own, isUnsaved: !saveOwnCheck(own) } }, documentOf(own));
}

/** Checks the working on `plant`, with the weights that the student last gave. */
export const openOwnMatrix = (plant: Plant): void =>
  openOwnCheck({
    matrix: { plant, weights: usePractice.getState().own?.matrix?.weights ?? DEFAULT_WEIGHTS },
  });

export function changeOwn(change: Partial<OwnCheck>): void {
  const own = { ...usePractice.getState().own!, ...change };
  usePractice.setState({ own: { ...own, isUnsaved: !saveOwnCheck(own) } });
}

// A square, a price or a weight that is changed in any tab belongs to the matrix that is being checked.
useDocument.subscribe(({ plant, weights }) => {
  const { own } = usePractice.getState();
  if (own && (plant !== own.plant || weights !== own.weights))
    changeOwn({ plant, weights, matrix: { plant, weights }, signature: signatureOf(plant) });
});

export const resumePractice = (): void => openExercise(lastExercise() ?? { level: 1, seed: 1 });

export function openLink(fragment: string): void {
  try {
    if (isOwnLink(fragment)) return openOwnCheck();
    const id = readPracticeLink(fragment);
    if (id) openExercise(id);
    else resumePractice();
    if (new URLSearchParams(fragment.slice(1)).has('present')) useDisplay.setState({ presenting: true });
  } catch (error) {
    reportFailure(error);
    if (isPractising()) returnToOwnPlant();
    forgetLink();
  }
}

useOpening.subscribe(({ document }) => {
  if (!isPractising() || document === opened) return;
  usePractice.setState({}, true);
  forgetLink();
  // A plant that is opened keeps the tab unless it names one, and this tab has nothing to show for it.
  queueMicrotask(() => useView.getState().tab === TAB && !EXERCISE.get() && showTab(DEFAULT_VIEW.tab));
});
