import { range, sum } from '../arrays';
import { capitalise, formatNumber, named, plural } from '../format';
import { NOUN } from '../model/edit';
import type { Plant } from '../model/plant';
import { otherAxis, type RocPass } from '../roc/rankOrder';
import { linesIn, PASS_WORDS, valueWorking, weightsIn, type PassLine } from './passLines';
import { blanksIn, checkEntries, isTexts, right, unfinished, wrong, type Task } from './task';

/** The answer is what was typed beside each line. */
export interface ValuesTask extends Task<readonly string[]> {
  readonly kind: 'values';
  readonly pass: RocPass;
  /** The name of each entry. */
  readonly entries: readonly string[];
}

/** A wrong method: what it makes of a line, and what to say to someone who used it. */
interface Misreading {
  readonly valueOf: (line: PassLine) => number;
  readonly text: string;
}

function misreadingsOf(pass: RocPass): Misreading[] {
  const weights = weightsIn(pass);
  const { crossing, first, last } = PASS_WORDS[pass.axis];
  const rule = `the ${last} ${crossing} weighs 1, and each ${crossing} before it twice as much, up to ${weights[0]}`;
  const weighing = (weightOf: (place: number) => number) => (line: PassLine) => sum(line.ones.map(weightOf));
  const crossings = pass.before[otherAxis(pass.axis)];
  return [
    { valueOf: weighing(() => 1), text: `You added up the 1s instead of weighting them: ${rule}.` },
    {
      valueOf: weighing((place) => 2 ** place),
      text: `Your weights are reversed: the ${first} ${crossing} weighs most, ${weights[0]}, and the ${last} weighs 1.`,
    },
    {
      valueOf: ({ value }) => value * 2,
      text: `Your weights start at 2. That sorts the same way, but here ${rule}.`,
    },
    {
      valueOf: weighing((place) => weights[crossings[place]!]!),
      text: `You weighted the ${crossing}s as they stood before they were sorted. A weight belongs to the place: ${rule}.`,
    },
    {
      valueOf: ({ value }) => Number(value.toString(2)),
      text: `Those are the binary digits. Now turn them into a number: ${rule}.`,
    },
    ...[(place: number) => weights.length - place, (place: number) => place + 1].map((weightOf) => ({
      valueOf: weighing(weightOf),
      text: `Your weights go 1, 2, 3, but they must double: ${rule}.`,
    })),
    {
      valueOf: ({ value }) => sum(weights) - value,
      text: 'You added the weights of the empty squares. Add those of the operations.',
    },
  ];
}

/** One weight too few or too many, or else just the sum. */
function slipText(line: PassLine, given: number, weights: readonly number[]): string {
  const place = weights.indexOf(Math.abs(given - line.value));
  const [name, isOperation] = [capitalise(line.name), line.ones.includes(place)];
  if (isOperation && given < line.value)
    return `${name} is short by ${weights[place]}: you left out an operation.`;
  if (place >= 0 && !isOperation && given > line.value)
    return `${name} is over by ${weights[place]}: you counted an empty square.`;
  return `${name} is not worth ${formatNumber(given)}. Add the weights of its ${plural(line.ones.length, 'operation')} again.`;
}

export function valuesTask(plant: Plant, pass: RocPass): ValuesTask {
  const [lines, weights] = [linesIn(plant, pass), weightsIn(pass)];
  const { line: word, crossing, first } = PASS_WORDS[pass.axis];
  const entries = lines.map(({ name }) => `Value of ${name}`);
  const namesAt = (places: readonly number[]) =>
    named(
      NOUN[pass.axis],
      places.map((place) => lines[place]!.label),
    );

  function judge(given: readonly (number | undefined)[]) {
    const blanks = blanksIn(given);
    const filled = range(lines.length).filter((place) => !blanks.includes(place));
    const faulty = filled.filter((place) => given[place] !== lines[place]!.value);
    if (faulty.length === 0) {
      if (blanks.length > 0)
        return unfinished(`${filled.length > 0 ? 'Right so far. ' : ''}Fill in ${namesAt(blanks)}.`, blanks);
      const largest = lines.reduce((most, line) => (line.value > most.value ? line : most));
      return right(`The largest value is that of ${largest.name}: ${valueWorking(largest, weights)}.`);
    }
    // A method is blamed only if it explains most of the entries, since one may match by chance.
    const [likeliest] = misreadingsOf(pass)
      .map(({ valueOf, text }) => ({
        text,
        explained: filled.filter((place) => given[place] === valueOf(lines[place]!)),
      }))
      .filter(
        ({ explained }) => explained.filter((place) => faulty.includes(place)).length * 2 > faulty.length,
      )
      .sort((a, b) => b.explained.length - a.explained.length);
    if (likeliest && likeliest.explained.length * 2 > filled.length) return wrong(likeliest.text, faulty);
    const [place, ...others] = faulty as [number, ...number[]];
    const more = others.length > 0 ? ` Check ${namesAt(others)} too.` : '';
    return wrong(slipText(lines[place]!, given[place]!, weights) + more, faulty);
  }

  return {
    kind: 'values',
    pass,
    entries,
    name: `${capitalise(word)} values`,
    question: `Read each ${word} as a binary number, ${first} ${crossing} first, and write its value.`,
    hint: `The ${crossing}s weigh ${weights.join(', ')}, so ${lines[0]!.name} is worth ${valueWorking(lines[0]!, weights)}.`,
    blank: lines.map(() => ''),
    solution: lines.map(({ value }) => String(value)),
    accepts: (value) => isTexts(value, lines.length),
    check: (answer) => checkEntries(answer, entries, judge),
  };
}
