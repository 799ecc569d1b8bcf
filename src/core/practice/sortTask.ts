import { range, sameOrder } from '../arrays';
import { capitalise } from '../format';
import { NOUN } from '../model/edit';
import type { Plant } from '../model/plant';
import { byFallingValue, otherAxis, type RocPass } from '../roc/rankOrder';
import { linesIn, type PassLine, wordsFor } from './passLines';
import { isPermutation, right, wrong, type Task } from './task';

/** The answer lists the lines in their new order, each by its place before the pass. */
export interface SortTask extends Task<readonly number[]> {
  readonly kind: 'sort';
  readonly pass: RocPass;
}

export function sortTask(plant: Plant, pass: RocPass, isRepeat: boolean): SortTask {
  const lines = linesIn(plant, pass);
  const { line: word, crossing, start, before } = wordsFor(plant, pass.axis);
  const blank = range(lines.length);
  const solution = pass.after[pass.axis].map((line) => pass.before[pass.axis].indexOf(line));

  const across = otherAxis(pass.axis);
  /** Longer lines are compared by their digits alone: their values are not exact as numbers. */
  const quotesValues = plant[across].length <= 53;
  const compare = (a: PassLine, b: PassLine) => byFallingValue(a.ones, b.ones);

  function whyLarger(larger: PassLine, smaller: PassLine): string {
    if (quotesValues) return `${larger.value} > ${smaller.value}`;
    const place = larger.ones.find((one, at) => one !== smaller.ones[at])!;
    return `it has the 1 where they first differ, at ${NOUN[across]} ${plant[across][pass.before[across][place]!]!.label}`;
  }

  function check(answer: readonly number[]) {
    if (sameOrder(answer, solution))
      return right(
        pass.moved
          ? `The values now fall${quotesValues ? `: ${solution.map((line) => lines[line]!.value).join(', ')}` : ''}.`
          : `No ${word} moves, so no ${crossing} value changes either, and the sorting is over.`,
      );
    const shown = answer.map((line) => lines[line]!);
    const gaps = range(shown.length - 1);
    const rise = gaps.find((place) => compare(shown[place]!, shown[place + 1]!) > 0);
    if (rise === undefined) {
      const place = gaps.find(
        (at) => compare(shown[at]!, shown[at + 1]!) === 0 && answer[at]! > answer[at + 1]!,
      )!;
      const [a, b] = [shown[place]!, shown[place + 1]!];
      const text = `${capitalise(a.name)} and ${b.name} tie${quotesValues ? ` at ${a.value}` : ''}. Ties keep the order that they had, so ${b.name} stays ${before} ${a.name}.`;
      return wrong(text, [place, place + 1]);
    }
    const [a, b] = [shown[rise]!, shown[rise + 1]!];
    const pair = `${b.name} belongs ${before} ${a.name}, since ${whyLarger(b, a)}.`;
    const faulty = [rise, rise + 1];
    if (sameOrder(answer, blank))
      return wrong(`${isRepeat ? 'It is too soon to stop' : 'Nothing has moved yet'}: ${pair}`, faulty);
    if (gaps.every((place) => compare(shown[place]!, shown[place + 1]!) >= 0))
      return wrong(`That is ascending order. The largest value goes ${start}.`);
    // One line out of place can leave the counts falling by chance.
    const isByCount =
      sameOrder(
        answer,
        blank.toSorted((x, y) => lines[y]!.ones.length - lines[x]!.ones.length),
      ) && a.ones.length > b.ones.length;
    return wrong(
      isByCount ? `You sorted by the number of operations, not by value: ${pair}` : capitalise(pair),
      faulty,
    );
  }

  return {
    kind: 'sort',
    pass,
    name: isRepeat ? `${capitalise(word)}s again` : `Sort the ${word}s`,
    question: isRepeat
      ? `The ${crossing}s have moved, so the ${word}s have new values. Sort them again, if they need it.`
      : `Put the ${word}s in rank order.`,
    hint(answer) {
      const rule = `The largest value goes ${start}, and equal values keep their order.`;
      const place = solution.findIndex((line, at) => line !== answer[at]);
      if (place < 0) return `${rule} If no ${word} has to move, check it as it is.`;
      const { name, value } = lines[solution[place]!]!;
      const where = place === 0 ? 'first' : `next after ${lines[solution[place - 1]!]!.name}`;
      return `${rule} So ${name}${quotesValues ? `, at ${value},` : ''} comes ${where}.`;
    },
    blank,
    solution,
    accepts: (value) => isPermutation(value, lines.length),
    check,
  };
}
