import { ascending, range, sameOrder } from '../arrays';
import { readTypedNumber } from '../typedNumber';

export interface Verdict {
  /** `unfinished` is no mistake: something is still blank or unreadable. */
  readonly outcome: 'right' | 'wrong' | 'unfinished';
  readonly text: string;
  /** The places of the entries, lines or cells that are at fault. */
  readonly faulty: readonly number[];
}

export const right = (text: string): Verdict => ({ outcome: 'right', text, faulty: [] });
export const wrong = (text: string, faulty: readonly number[] = []): Verdict => ({
  outcome: 'wrong',
  text,
  faulty,
});
export const unfinished = (text: string, faulty: readonly number[] = []): Verdict => ({
  outcome: 'unfinished',
  text,
  faulty,
});

/** One step of an exercise. It starts from the right answer to the step before, so a slip never carries on. */
export interface Task<Answer = unknown> {
  readonly name: string;
  readonly question: string;
  readonly blank: Answer;
  readonly solution: Answer;
  /** Whether something read from storage has the shape of an answer. */
  accepts(value: unknown): boolean;
  check(answer: Answer): Verdict;
  /** Help with the first thing that is wrong or missing in the answer so far. */
  hint(answer: Answer): string;
}

export const isPermutation = (value: unknown, length: number): boolean =>
  Array.isArray(value) &&
  value.every(Number.isInteger) &&
  sameOrder(value.toSorted(ascending), range(length));

export const isTexts = (value: unknown, length: number): boolean =>
  Array.isArray(value) && value.length === length && value.every((entry) => typeof entry === 'string');

/** Reads typed entries, whose names are given, and judges them once all that are filled in are numbers. */
export function checkEntries(
  entries: readonly string[],
  names: readonly string[],
  judge: (numbers: readonly (number | undefined)[]) => Verdict,
): Verdict {
  const read = entries.map((entry, place) =>
    entry.trim() ? readTypedNumber(entry, names[place]!, { min: 0, max: 1e12 }, '.') : { value: undefined },
  );
  const numbers = [];
  for (const [place, entry] of read.entries()) {
    if ('fault' in entry) return unfinished(entry.fault, [place]);
    numbers.push(entry.value);
  }
  return judge(numbers);
}

/** The entry that needs help: the first that is wrong or unreadable, or else the first blank. */
export const entryToHelpWith = ({ faulty }: Verdict): number => faulty[0] ?? 0;

export const blanksIn = (numbers: readonly (number | undefined)[]): number[] =>
  range(numbers.length).filter((place) => numbers[place] === undefined);
