import { range, sameOrder } from '../arrays';
import { capitalise } from '../format';
import type { Plant } from '../model/plant';
import type { RocPass } from '../roc/rankOrder';
import { linesIn, wordsFor } from './passLines';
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

  function check(answer: readonly number[]) {
    if (sameOrder(answer, solution))
      return right(
        pass.moved
          ? `The values now fall: ${solution.map((line) => lines[line]!.value).join(', ')}.`
          : `No ${word} moves, so no ${crossing} value changes either, and the sorting is over.`,
      );
    const shown = answer.map((line) => lines[line]!);
    const gaps = range(shown.length - 1);
    const rise = gaps.find((place) => shown[place]!.value < shown[place + 1]!.value);
    if (rise === undefined) {
      const place = gaps.find(
        (at) => shown[at]!.value === shown[at + 1]!.value && answer[at]! > answer[at + 1]!,
      )!;
      const [a, b] = [shown[place]!, shown[place + 1]!];
      const text = `${capitalise(a.name)} and ${b.name} tie at ${a.value}. Ties keep the order that they had, so ${b.name} stays ${before} ${a.name}.`;
      return wrong(text, [place, place + 1]);
    }
    const [a, b] = [shown[rise]!, shown[rise + 1]!];
    const pair = `${b.name} belongs ${before} ${a.name}, since ${b.value} > ${a.value}.`;
    const faulty = [rise, rise + 1];
    if (sameOrder(answer, blank))
      return wrong(`${isRepeat ? 'It is too soon to stop' : 'Nothing has moved yet'}: ${pair}`, faulty);
    if (gaps.every((place) => shown[place]!.value <= shown[place + 1]!.value))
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
      return `${rule} So ${name}, at ${value}, comes ${where}.`;
    },
    blank,
    solution,
    accepts: (value) => isPermutation(value, lines.length),
    check,
  };
}
