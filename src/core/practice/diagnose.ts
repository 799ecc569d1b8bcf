import { range } from '../arrays';
import { sameCost } from '../model/cost';

/** A wrong method, by what it gives for each entry. */
export interface Misconception {
  readonly values: readonly number[];
  /** For values that would be rounded otherwise than the right ones. */
  readonly tolerance?: number;
}

/** A blank entry is undefined. */
export type Entries = readonly (number | undefined)[];

/** Whether what was typed at a place stands for a value. */
type Match = (given: number, value: number, place: number, method?: Misconception) => boolean;

const isExactly: Match = (given, value) => sameCost(given, value);

export const wrongEntries = (given: Entries, solution: readonly number[], matches = isExactly): number[] =>
  range(solution.length).filter((at) => given[at] !== undefined && !matches(given[at], solution[at]!, at));

/**
 * The wrong methods that the entries bear out equally well, and the wrong entries that they explain. One entry may
 * match by chance, so a method must give all that are filled in, or else most of them and at least two wrong ones.
 */
export function diagnose<Method extends Misconception>(
  methods: readonly Method[],
  given: Entries,
  solution: readonly number[],
  matches = isExactly,
): { methods: Method[]; explained: number[] } {
  const filled = range(solution.length).filter((at) => given[at] !== undefined);
  const faulty = wrongEntries(given, solution, matches);
  const fits = methods
    .map((method) => {
      const matched = filled.filter((at) => matches(given[at]!, method.values[at]!, at, method));
      return { method, count: matched.length, explained: matched.filter((at) => faulty.includes(at)) };
    })
    .filter(({ count, explained }) =>
      count === filled.length ? explained.length > 0 : explained.length > 1 && count * 2 > filled.length,
    )
    .sort((a, b) => b.count - a.count);
  const [best] = fits;
  if (!best) return { methods: [], explained: [] };
  const tied = fits.filter(
    ({ count, explained }) => count === best.count && String(explained) === String(best.explained),
  );
  return { methods: tied.map(({ method }) => method), explained: best.explained };
}
