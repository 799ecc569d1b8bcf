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
  /** How many different keys the variants have. */
  readonly keyCount: number;
  readonly variants: readonly Variant[];
}

/** A class takes seconds to draw, and is marked again with every hand-in. */
const cache = new Map<string, Quiz>();

export function quizOf({ kind, level, variants }: HomeworkSet, number: number): Quiz {
  const { seed } = variants[number - 1]!;
  const key = `${kind} ${level} ${seed}`;
  if (cache.size > 2 * MAX_VARIANTS) cache.clear();
  if (!cache.has(key)) cache.set(key, createQuiz({ kind, level, seed }));
  return cache.get(key)!;
}

export const variantName = (number: number, student: string): string =>
  student ? `${student}, variant ${number}` : `Variant ${number}`;
