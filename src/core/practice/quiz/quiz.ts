import type { FromToChart } from '../../flow/fromTo';
import type { Grouping } from '../../grouping/grouping';
import { givenOrder, labelsOf, type Plant } from '../../model/plant';
import type { Dendrogram } from '../../ordering/similarity';
import type { Level } from '../levels';
import type { Task, Verdict } from '../task';

/** What was typed: a text for each number, or one text for an order ("3, 1, 2") or a partition ("A, C | B"). */
export type Answer = readonly string[];

export interface NumberEntry {
  readonly label: string;
  readonly key: number;
  /** An answer this close to the key is right. */
  readonly tolerance: number;
  readonly unit?: string;
  /** Its row and column in the form's `grid`. */
  readonly at?: readonly [number, number];
}

export interface NumbersForm {
  readonly type: 'numbers';
  readonly entries: readonly NumberEntry[];
  /** The headings of the table that the entries fill, if they do. */
  readonly grid?: {
    readonly corner: string;
    readonly rows: readonly string[];
    readonly columns: readonly string[];
  };
}

export interface ItemsForm<Type, Key> {
  readonly type: Type;
  /** "machine" or "part". */
  readonly noun: string;
  readonly items: readonly string[];
  /** By places in `items`. Other answers may be right too: only `check` knows. */
  readonly key: Key;
}

export type OrderForm = ItemsForm<'order', readonly number[]>;
export type PartitionForm = ItemsForm<'partition', readonly (readonly number[])[]>;

/** The right answer, for a figure to draw. */
export type Picture =
  | { readonly type: 'dendrogram'; readonly dendrogram: Dendrogram; readonly cut?: number }
  | { readonly type: 'grouping'; readonly grouping: Grouping }
  | { readonly type: 'line'; readonly chart: FromToChart; readonly order: readonly number[] };

/** Its `question` gives no other answer away, so all of them can stand on one sheet. `solution` is the key as typed. */
export interface Question extends Task<Answer> {
  readonly kind: 'question';
  /** Unique in its quiz, and fixed for good. */
  readonly id: string;
  readonly form: NumbersForm | OrderForm | PartitionForm;
  /** The worked solution, a line a step. */
  readonly working: readonly string[];
  /** The earlier questions that it builds on. Practice shows their keys, so that a slip does not carry on. */
  readonly uses?: readonly string[];
  readonly picture?: Picture;
}

/** The first text of each row is its heading. */
export interface GivenTable {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** In a matrix, the cell of each row and of each part. A square in one cell by both is shaded. */
  readonly cells?: { readonly rows: readonly number[]; readonly columns: readonly number[] };
}

/** An exercise as plain text and numbers: all that a sheet, a key or a marker needs. */
export interface Quiz {
  readonly statement: string;
  readonly tables: readonly GivenTable[];
  readonly questions: readonly Question[];
  /** What the other tabs show meanwhile. */
  readonly plant: Plant;
}

export interface QuizKind {
  readonly name: string;
  readonly levels: Record<Level, string>;
  /** Links and marks name a quiz by kind, level and seed alone, so its draws may never change. */
  create(level: Level, seed: number): Quiz;
}

export interface Marks {
  /** A point a question, and a share of it for each right number among several. */
  readonly score: number;
  readonly outOf: number;
  readonly questions: readonly { readonly id: string; readonly score: number; readonly verdict: Verdict }[];
}

/** The squares of a chart that are rightly left empty earn nothing, or a blank sheet would. */
function scoreOf(question: Question, answer: Answer): number {
  const { solution } = question;
  const isRight = (place: number) => question.check(solution.with(place, answer[place]!)).outcome === 'right';
  const counted = [...solution.keys()].filter((place) => solution[place] !== '' || !isRight(place));
  return counted.filter(isRight).length / counted.length;
}

/** Marks answers, given by the ids of their questions. Anything that is no answer counts as blank. */
export function markQuiz({ questions }: Quiz, answers: Readonly<Record<string, unknown>>): Marks {
  const marked = questions.map((question) => {
    const answer = question.accepts(answers[question.id]) ? (answers[question.id] as Answer) : question.blank;
    return { id: question.id, score: scoreOf(question, answer), verdict: question.check(answer) };
  });
  const score = marked.reduce((total, question) => total + question.score, 0);
  return { score, outOf: marked.length, questions: marked };
}

export const keyOf = ({ questions }: Quiz): Record<string, Answer> =>
  Object.fromEntries(questions.map(({ id, solution }) => [id, solution]));

export const matrixTable = (plant: Plant, { machines, parts } = givenOrder(plant)): GivenTable => ({
  title: 'A 1 means that the part needs the machine',
  columns: ['Machine', ...labelsOf(plant.parts, parts)],
  rows: machines.map((machine) => [
    plant.machines[machine]!.label,
    ...parts.map((part) => (plant.parts[part]!.needs.includes(machine) ? '1' : '')),
  ]),
});
