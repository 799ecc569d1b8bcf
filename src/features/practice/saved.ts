import type { ExerciseId } from '../../core/practice/levels';
import type { Task } from '../../core/practice/task';
import { readWork, type Work } from '../../core/practice/work';
import { browserStore } from '../../io/storage/store';
import { readPracticeLink, writePracticeLink } from './link';

const LAST_KEY = 'cellwright.practice';
const keyOf = ({ kind = 'roc', level, seed }: ExerciseId) =>
  `${LAST_KEY}.${kind === 'roc' ? '' : `${kind}.`}${level}.${seed}`;

/** What storage would not take, kept until the page closes. */
const unsaved = new Map<string, Work>();

export function loadWork(id: ExerciseId, tasks: readonly Task[]): Work {
  try {
    return unsaved.get(keyOf(id)) ?? readWork(JSON.parse(browserStore.get(keyOf(id)) ?? '{}'), tasks);
  } catch {
    return readWork({}, tasks);
  }
}

/** Says whether it will outlast the page. */
export function saveWork(id: ExerciseId, work: Work): boolean {
  const fault = browserStore.set(keyOf(id), JSON.stringify(work));
  if (fault) unsaved.set(keyOf(id), work);
  else unsaved.delete(keyOf(id));
  return !fault;
}

export const rememberExercise = (id: ExerciseId): void =>
  void browserStore.set(LAST_KEY, writePracticeLink(id));

export function lastExercise(): ExerciseId | undefined {
  try {
    return readPracticeLink(browserStore.get(LAST_KEY) ?? '');
  } catch {
    return undefined;
  }
}
