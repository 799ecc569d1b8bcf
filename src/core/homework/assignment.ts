import type { GivenTable, NumberEntry, NumbersForm, OrderForm, Question } from '../practice/quiz/quiz';
import { quizOf, type HomeworkSet } from './homework';

export interface BlankNumbers extends Omit<NumbersForm, 'entries'> {
  readonly entries: readonly Omit<NumberEntry, 'key' | 'tolerance'>[];
}

export interface BlankItems extends Pick<OrderForm, 'noun' | 'items'> {
  readonly type: 'order' | 'partition';
}

export interface BlankQuestion extends Pick<Question, 'id' | 'name' | 'question'> {
  readonly form: BlankNumbers | BlankItems;
}

/** All that a student is given. It holds the questions in words, and no seed, key, hint or working. */
export interface Assignment {
  /** The set's id. */
  readonly set: string;
  readonly title: string;
  readonly variant: number;
  readonly student: string;
  readonly code: string;
  readonly statement: string;
  readonly tables: readonly GivenTable[];
  readonly questions: readonly BlankQuestion[];
}

/** Copies fields by name, so that one which a question gains later stays behind. */
function withoutKey({ id, name, question, form }: Question): BlankQuestion {
  if (form.type !== 'numbers')
    return { id, name, question, form: { type: form.type, noun: form.noun, items: form.items } };
  const entries = form.entries.map(({ label, unit, at }) => ({ label, unit, at }));
  return { id, name, question, form: { type: form.type, grid: form.grid, entries } };
}

export function assignmentOf(set: HomeworkSet, variant: number): Assignment {
  const { student, code } = set.variants[variant - 1]!;
  const { statement, tables, questions } = quizOf(set, variant);
  return {
    set: set.id,
    title: set.title,
    variant,
    student,
    code,
    statement,
    tables,
    questions: questions.map(withoutKey),
  };
}

export const blankAnswer = ({ form }: BlankQuestion): string[] =>
  form.type === 'numbers' ? form.entries.map(() => '') : [''];
