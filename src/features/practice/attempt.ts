import { create } from 'zustand';
import type { Exercise } from '../../core/practice/exercise';
import type { QuizId } from '../../core/practice/quiz/kinds';
import type { Question, Quiz } from '../../core/practice/quiz/quiz';
import type { Verdict } from '../../core/practice/task';
import type { AnyTask } from '../../core/practice/tasks';
import type { Work } from '../../core/practice/work';
import type { OwnCheck } from './own/ownCheck';

export const TAB = 'practice';

export interface Attempt {
  /** Rank order clustering is worked on its figure, and the other kinds as questions. */
  readonly exercise: Exercise | (Quiz & QuizId);
  readonly tasks: readonly (AnyTask | Question)[];
  readonly work: Work;
  /** The last check of this step, and the answer that it was about. */
  readonly checked?: { readonly answer: unknown; readonly verdict: Verdict };
  /** About the answer as it was when the hint was asked for, so that it does not run on ahead of the typing. */
  readonly hint?: string;
  /** Storage is full or blocked. */
  readonly isUnsaved?: boolean;
}

/** Apart from the exercises themselves, which the first screen does not load. */
export const usePractice = create<{ attempt?: Attempt; own?: OwnCheck }>(() => ({}));

export const isPractising = (): boolean => Object.values(usePractice.getState()).some(Boolean);
