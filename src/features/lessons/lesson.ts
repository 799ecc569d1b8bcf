import type { Weights } from '../../core/model/problem';
import type { View } from '../../io/document/plantDocument';
import type { Entrant } from '../../state/race';
import type { Measure } from './measures';

/** What a step, or the solution of its task, does to the plant and the view. Machines and parts go by their labels. */
export interface Change {
  readonly weights?: Partial<Weights>;
  readonly prices?: Readonly<Record<string, number>>;
  /** Operations to switch on or off. */
  readonly toggle?: readonly { readonly machine: string; readonly part: string }[];
  /** Splits made by hand, each with the parts that go to the copy. */
  readonly splits?: readonly { readonly machine: string; readonly parts: readonly string[] }[];
  /** A layout made by hand. */
  readonly families?: readonly (readonly string[])[];
  readonly tab?: string;
  readonly settings?: View['settings'];
  readonly race?: readonly Entrant[];
}

export interface Scene extends Change {
  /** The id of an example. */
  readonly plant: string;
  /** Shown in place of the plant's name. */
  readonly name?: string;
  readonly tab: string;
  /** Shows the tab's answer and controls, which otherwise make way for the figure and give nothing away. */
  readonly controls?: boolean;
}

export interface Choice {
  readonly text: string;
  /** Why it is right, or the mistake that leads to it. */
  readonly why: string;
  readonly isRight?: boolean;
}

export interface Question {
  readonly ask: string;
  readonly choices: readonly Choice[];
  /** Shows the answer in the figure, once it is found. */
  readonly reveal?: Change;
}

export type Task = {
  readonly ask: string;
  /** Said once it is done. */
  readonly outcome: string;
} & (
  | { /** The player must reach this step, counted from 0, or `LAST_STEP`. */ readonly playTo: number }
  | {
      /** For a task with many solutions: the measures must have these values. Otherwise the solution itself must be made. */
      readonly goal?: Readonly<Partial<Record<Measure, number>>>;
      readonly solution: Change;
      /** Where the outcome is shown, once it is done. */
      readonly reveal?: Partial<View>;
    }
);

/** In any text, `[[cell]]` or `[[cell|cells]]` is a term of the glossary. */
export type LessonStep = {
  readonly title: string;
  readonly scene: Scene;
  readonly text: string;
  readonly formula?: string;
} & (
  { readonly question: Question; readonly task?: never } | { readonly task: Task; readonly question?: never }
);

/** The default export of a file in `course/`. The files' names give the order. */
export interface Lesson {
  /** Links hold it, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly steps: readonly LessonStep[];
}
