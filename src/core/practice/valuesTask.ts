import { sum } from '../arrays';
import { capitalise, formatNumber, named } from '../format';
import { NOUN } from '../model/edit';
import type { Plant } from '../model/plant';
import { otherAxis, type RocPass } from '../roc/rankOrder';
import { diagnose, wrongEntries, type Entries, type Misconception } from './diagnose';
import { linesIn, wordsFor, valueWorking, weightsIn, type PassLine } from './passLines';
import {
  blanksIn,
  checkEntries,
  entryToHelpWith,
  isTexts,
  right,
  unfinished,
  wrong,
  type Task,
} from './task';

/** The answer is what was typed beside each line. */
export interface ValuesTask extends Task<readonly string[]> {
  readonly kind: 'values';
  readonly pass: RocPass;
  /** The name of each entry. */
  readonly entries: readonly string[];
}

/** Values are whole and may be large, so no tolerance suits them. */
const isEqual = (given: number, value: number) => given === value;

interface Misreading extends Misconception {
  readonly text: string;
}

function misreadingsOf(plant: Plant, pass: RocPass, lines: readonly PassLine[]): Misreading[] {
  const weights = weightsIn(pass);
  const { crossing, first, last } = wordsFor(plant, pass.axis);
  const rule = weightRule(plant, pass);
  const weighing = (weightOf: (place: number) => number) => lines.map(({ ones }) => sum(ones.map(weightOf)));
  const crossings = pass.before[otherAxis(pass.axis)];
  return [
    { values: weighing(() => 1), text: `You added up the 1s instead of weighting them: ${rule}.` },
    {
      values: weighing((place) => 2 ** place),
      text: `Your weights are reversed: the ${first} ${crossing} weighs most, ${weights[0]}, and the ${last} weighs 1.`,
    },
    {
      values: lines.map(({ value }) => value * 2),
      text: `Your weights start at 2. That sorts the same way, but here ${rule}.`,
    },
    {
      values: weighing((place) => weights[crossings[place]!]!),
      text: `You weighted the ${crossing}s as they stood before they were sorted. A weight belongs to the place: ${rule}.`,
    },
    {
      values: lines.map(({ value }) => Number(value.toString(2))),
      text: `Those are the binary digits. Now turn them into a number: ${rule}.`,
    },
    ...[(place: number) => weights.length - place, (place: number) => place + 1].map((weightOf) => ({
      values: weighing(weightOf),
      text: `Your weights go 1, 2, 3, but they must double: ${rule}.`,
    })),
    {
      values: lines.map(({ value }) => sum(weights) - value),
      text: 'You added the weights of the empty squares. Add those of the operations.',
    },
  ];
}

function weightRule(plant: Plant, pass: RocPass): string {
  const { crossing, last } = wordsFor(plant, pass.axis);
  return `the ${last} ${crossing} weighs 1, and each ${crossing} before it twice as much, up to ${weightsIn(pass)[0]}`;
}

/** Where the difference is one weight, it says whose. A slip in adding looks the same, so that is no diagnosis. */
function slipText(plant: Plant, pass: RocPass, line: PassLine, given: number): string {
  const [weights, axis] = [weightsIn(pass), otherAxis(pass.axis)];
  const place = weights.indexOf(Math.abs(given - line.value));
  const [name, isOperation] = [capitalise(line.name), line.ones.includes(place)];
  if (line.ones.length === 0) return `${name} has no operation, so it is worth 0.`;
  if (place < 0 || isOperation !== given < line.value) {
    const advice =
      line.ones.length === 1
        ? 'Look again at the weight of its one operation'
        : `Add the weights of its ${line.ones.length} operations again`;
    return `${name} is not worth ${formatNumber(given)}. ${advice}.`;
  }
  const crossing = `${NOUN[axis]} ${plant[axis][pass.before[axis][place]!]!.label}`;
  return isOperation
    ? `${name} is short by ${weights[place]}, the weight of its operation with ${crossing}.`
    : `${name} is over by ${weights[place]}, the weight of ${crossing}, where its square is empty.`;
}

export function valuesTask(plant: Plant, pass: RocPass): ValuesTask {
  const [lines, weights] = [linesIn(plant, pass), weightsIn(pass)];
  const { line: word, crossing, first } = wordsFor(plant, pass.axis);
  const entries = lines.map(({ name }) => `Value of ${name}`);
  const namesAt = (places: readonly number[]) =>
    named(
      NOUN[pass.axis],
      places.map((place) => lines[place]!.label),
    );

  const solution = lines.map(({ value }) => value);
  const alsoCheck = (places: readonly number[]) =>
    places.length > 0 ? ` Check ${namesAt(places)} too.` : '';

  function judge(given: Entries) {
    const blanks = blanksIn(given);
    const filledCount = lines.length - blanks.length;
    const faulty = wrongEntries(given, solution, isEqual);
    if (faulty.length === 0) {
      if (blanks.length > 0)
        return unfinished(`${filledCount > 0 ? 'Right so far. ' : ''}Fill in ${namesAt(blanks)}.`, blanks);
      const largest = lines.reduce((most, line) => (line.value > most.value ? line : most));
      return right(`The largest value is that of ${largest.name}: ${valueWorking(largest, weights)}.`);
    }
    const [place, ...others] = faulty as [number, ...number[]];
    const { methods, explained } = diagnose(misreadingsOf(plant, pass, lines), given, solution, isEqual);
    const texts = [...new Set(methods.map(({ text }) => text))];
    // One number alone cannot tell a wrong method from a slip.
    if (texts.length === 1 && filledCount > 1) {
      const isWhole = methods[0]!.values.every((value, at) => value === (given[at] ?? value));
      const scope = isWhole ? '' : `${capitalise(namesAt(explained))}: `;
      const text = isWhole ? texts[0]! : texts[0]!.replace(/^./, (letter) => letter.toLowerCase());
      return wrong(scope + text + alsoCheck(faulty.filter((at) => !explained.includes(at))), faulty);
    }
    const text =
      texts.length > 0
        ? `${capitalise(lines[place]!.name)} is not worth ${formatNumber(given[place]!)}. Check your weights: ${weightRule(plant, pass)}.`
        : slipText(plant, pass, lines[place]!, given[place]!);
    return wrong(text + alsoCheck(others), faulty);
  }

  const check = (answer: readonly string[]) => checkEntries(answer, entries, judge);

  return {
    kind: 'values',
    pass,
    entries,
    name: `${capitalise(word)} values`,
    question: `Read each ${word} as a binary number, ${first} ${crossing} first, and write its value.`,
    hint(answer) {
      const line = lines[entryToHelpWith(check(answer))]!;
      return `The ${crossing}s weigh ${weights.join(', ')}, so ${line.name} is worth ${valueWorking(line, weights)}.`;
    },
    blank: lines.map(() => ''),
    solution: solution.map(String),
    accepts: (value) => isTexts(value, lines.length),
    check,
  };
}
