import type { CSSProperties } from 'react';
import type { Exercise } from '../../../core/practice/exercise';
import type { Task } from '../../../core/practice/task';
import type { Axis } from '../../../core/roc/rankOrder';
import type { Box } from '../../../figures/kit/shapes';
import type { Place } from '../../../figures/matrix/scene';

export interface StepProps<Kind extends Task, Subject = Exercise> {
  exercise: Subject;
  task: Kind;
  title: string;
  answer: Kind['blank'];
  /** What the last check found at fault, as far as it has not been changed since. */
  faulty: readonly number[];
  /** Solved or shown, and so no longer to be changed. */
  isOver: boolean;
  showsHint: boolean;
}

/** Short, so that a line keeps up with the pointer. */
export const TRANSITION_MS = 220;

/** A step takes the focus as it opens, except where that would raise a keyboard over the matrix or close a list. */
export const takesFocus = (): boolean =>
  matchMedia('(pointer: fine)').matches && !(document.activeElement instanceof HTMLSelectElement);

/** The place of a row or column at `along`, which is -1 for its label. */
export const placeOn = (axis: Axis, line: number, along: number): Place =>
  axis === 'machines' ? { row: line, column: along } : { row: along, column: line };

export const styleOf = ({ x, y, width, height }: Box): CSSProperties => ({ left: x, top: y, width, height });
