// A step of a lesson and a slide of a deck are the same plain data.
import type { OptionValues } from '../../core/methods/options';
import type { Weights } from '../../core/model/problem';

type Settings = Readonly<Record<string, string | number | boolean>>;

/** What a task's goal can ask of the document. */
export type Measure = 'splitCost' | 'ownCost';

export interface RaceEntry {
  /** The method's id. */
  readonly method: string;
  readonly options: OptionValues;
  readonly seeds: readonly number[];
}

/** What a step, or the solution of its task, does to the plant and the view. Machines and parts go by their labels. */
export interface Change {
  readonly weights?: Partial<Weights>;
  readonly prices?: Readonly<Record<string, number>>;
  /** Machines that serve all cells. */
  readonly shared?: readonly string[];
  /** Operations to switch on or off. */
  readonly toggle?: readonly { readonly machine: string; readonly part: string }[];
  /** Splits made by hand, each with the parts that go to the copy. */
  readonly splits?: readonly { readonly machine: string; readonly parts: readonly string[] }[];
  /** A layout made by hand. */
  readonly families?: readonly (readonly string[])[];
  readonly tab?: string;
  readonly settings?: Settings;
  readonly race?: readonly RaceEntry[];
}

/** `Source` is the id of an example in a built-in lesson, and the state that was pinned in a deck. */
export interface Scene<Source> extends Change {
  readonly plant: Source;
  /** Shown in place of the plant's name. */
  readonly name?: string;
  readonly tab: string;
  /** Shows the tab's answer and controls, which otherwise make way for the figure and give nothing away. */
  readonly controls?: boolean;
  /** How long each run of the race may take. */
  readonly raceSeconds?: number;
  /** The setting that holds the player's step, where it has steps left to play. */
  readonly player?: string;
}

export interface Choice {
  readonly text: string;
  /** Why it is right, or the mistake that leads to it. */
  readonly why: string;
  readonly isRight?: boolean;
}

export const MAX_CHOICES = 8;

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
      readonly reveal?: Pick<Change, 'tab' | 'settings'>;
    }
);

/** In any text, `[[cell]]` or `[[cell|cells]]` is a term of the glossary. It has a question, a task or neither. */
export interface Step<Source> {
  readonly title: string;
  readonly scene: Scene<Source>;
  readonly text: string;
  readonly formula?: string;
  /** Costs and the optimum are blank until the next click. */
  readonly hidesAnswer?: boolean;
  /** Names a list of the tab's side panel, to stand beside the figure on the projector and in files. */
  readonly sideList?: string;
  readonly question?: Question;
  readonly task?: Task;
}
