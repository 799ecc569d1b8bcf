import type { Level } from '../practice/levels';
import { createQuiz, type Kind } from '../practice/quiz/kinds';
import type { Quiz } from '../practice/quiz/quiz';

export const MAX_VARIANTS = 500;

export interface Variant {
  /** Empty in a set that was made from a count. */
  readonly student: string;
  /** The other columns of the class list, such as a number and an e-mail address. */
  readonly details: readonly string[];
  /** It opens the key, so it never leaves the lecturer's set. */
  readonly seed: number;
  /** Known only to the set and to this student. It goes into the hand-in's checksum. */
  readonly code: string;
}

export type Student = Pick<Variant, 'student' | 'details'>;

/** The lecturer's side of a homework. Variants are numbered from 1. */
export interface HomeworkSet {
  readonly id: string;
  readonly title: string;
  readonly kind: Kind;
  readonly level: Level;
  readonly detailHeadings: readonly string[];
  readonly variants: readonly Variant[];
}

const quizzes = new WeakMap<Variant, Quiz>();

export function quizOf({ kind, level, variants }: HomeworkSet, number: number): Quiz {
  const variant = variants[number - 1]!;
  if (!quizzes.has(variant)) quizzes.set(variant, createQuiz({ kind, level, seed: variant.seed }));
  return quizzes.get(variant)!;
}

export const variantName = (number: number, student: string): string =>
  student ? `${student}, variant ${number}` : `Variant ${number}`;
