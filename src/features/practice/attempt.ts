import { create } from 'zustand';
import type { Exercise } from '../../core/practice/exercise';
import type { Verdict } from '../../core/practice/task';
import type { AnyTask } from '../../core/practice/tasks';
import type { Work } from '../../core/practice/work';

export const TAB = 'practice';

export interface Attempt {
  readonly exercise: Exercise;
  readonly tasks: readonly AnyTask[];
  readonly work: Work;
  /** The last check of this step, and the answer that it was about. */
  readonly checked?: { readonly answer: unknown; readonly verdict: Verdict };
  /** About the answer as it was when the hint was asked for, so that it does not run on ahead of the typing. */
  readonly hint?: string;
  /** Storage is full or blocked. */
  readonly isUnsaved?: boolean;
}

/** Apart from the exercises themselves, which the first screen does not load. */
export const usePractice = create<{ attempt?: Attempt }>(() => ({}));
