import type { Answer } from '../practice/quiz/quiz';
import type { Assignment } from './assignment';

/** By the ids of their questions. */
export type Answers = Readonly<Record<string, Answer>>;

/** A student's answers as typed. It holds no mark: the lecturer's set works that out. */
export interface HandIn extends Pick<Assignment, 'set' | 'title' | 'variant' | 'student'> {
  readonly answers: Answers;
  /** In ISO form, by the student's clock. */
  readonly time: string;
  readonly checksum: string;
}

/** FNV-1a in 64 bits. It shows an edit or damage, and is no signature. */
export function checksumOf(
  { set, variant, student, answers, time }: Omit<HandIn, 'checksum'>,
  code: string,
): string {
  const byId = Object.entries(answers).sort(([a], [b]) => (a < b ? -1 : 1));
  let hash = 0xcbf29ce484222325n;
  for (const letter of JSON.stringify([code, set, variant, student, time, byId, code]))
    hash = BigInt.asUintN(64, (hash ^ BigInt(letter.codePointAt(0)!)) * 0x100000001b3n);
  return hash.toString(36);
}

export function createHandIn(
  { set, title, variant, code }: Assignment,
  work: Pick<HandIn, 'student' | 'answers' | 'time'>,
): HandIn {
  const content = { set, title, variant, ...work };
  return { ...content, checksum: checksumOf(content, code) };
}
