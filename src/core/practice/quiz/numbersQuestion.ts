import { formatNumber, listOf, plural, tidy } from '../../format';
import { readTypedNumber } from '../../typedNumber';
import { diagnose, wrongEntries, type Entries, type Misconception } from '../diagnose';
import { blanksIn, isTexts, right, unfinished, wrong, type Verdict } from '../task';
import type { Answer, NumberEntry, NumbersForm, Question } from './quiz';

export interface WorkedEntry extends Omit<NumberEntry, 'tolerance'> {
  /** The places to which it is asked for. Without them it is exact. */
  readonly decimals?: number;
  /** Where working from rounded figures can be further out than the last place. */
  readonly tolerance?: number;
  /** What gives the key, with this exercise's numbers: "3 / (3 + 2)". */
  readonly arithmetic?: string;
}

export interface Mistake extends Misconception {
  /** Follows "you". */
  readonly cause: string;
  readonly advice?: string;
}

interface NumbersSpec
  extends Pick<Question, 'id' | 'name' | 'question' | 'uses' | 'picture'>, Pick<NumbersForm, 'grid'> {
  readonly entries: readonly WorkedEntry[];
  readonly mistakes: readonly Mistake[];
  /** The method, for one who has not begun. */
  readonly rule: string;
  /** What the right answer shows. */
  readonly conclusion: string;
  /** An empty square of a chart is a 0. */
  readonly isBlankZero?: boolean;
}

const EXACT = 1e-9;
const ANY_NUMBER = { min: -1e15, max: 1e15 };

/** Also reads a fraction, a percentage and the entry's own unit. */
function readEntry(text: string, { label, unit }: NumberEntry) {
  const bare = unit && text.endsWith(unit) ? text.slice(0, -unit.length) : text;
  const terms = bare.endsWith('%') ? [bare.slice(0, -1), '100'] : bare.split('/');
  const [top, bottom = { value: 1 }] = terms.map((term) => readTypedNumber(term, label, ANY_NUMBER, '.'));
  return terms.length <= 2 && 'value' in top! && 'value' in bottom && bottom.value !== 0
    ? top.value / bottom.value
    : NaN;
}

export const withUnit = (text: string, unit?: string): string =>
  unit ? `${text}${unit === '%' ? '' : ' '}${unit}` : text;

function keyText({ key, decimals = 4 }: WorkedEntry): string {
  return formatNumber(Math.round(tidy(key * 10 ** decimals)) / 10 ** decimals);
}

export function numbersQuestion(spec: NumbersSpec): Question {
  const { id, name, question, uses, picture, grid, mistakes, rule, conclusion, isBlankZero } = spec;
  const entries = spec.entries.map((entry) => ({
    ...entry,
    tolerance: entry.tolerance ?? (entry.decimals === undefined ? 0 : 0.5 / 10 ** entry.decimals),
  }));
  const keys = entries.map(({ key }) => key);
  const matches = (given: number, value: number, place: number, mistake?: Misconception) =>
    Math.abs(given - value) <= (mistake?.tolerance ?? entries[place]!.tolerance) + EXACT;
  const labelsAt = (places: readonly number[]) =>
    listOf(
      places.map((place) => `“${entries[place]!.label}”`),
      4,
    );

  /** Names a cause outright only where several entries bear it out and no other fits them as well. */
  function faultIn(given: Entries, faulty: readonly number[]): Verdict {
    const { methods, explained } = diagnose(mistakes, given, keys, matches);
    const place = explained[0] ?? faulty[0]!;
    const { label, key, unit, decimals } = entries[place]!;
    const value = given[place]!;
    const fitting =
      methods.length > 0
        ? methods
        : mistakes.filter((mistake) => matches(value, mistake.values[place]!, place, mistake));
    const advice = fitting.length === 1 && fitting[0]!.advice ? ` ${fitting[0]!.advice}` : '';
    let cause = '.';
    if (methods.length === 1 && explained.length > 1) cause = `: you ${methods[0]!.cause}.${advice}`;
    else if (fitting.length > 0)
      cause = `. You would get that if you ${fitting.map((mistake) => mistake.cause).join(', or if you ')}.${advice}`;
    else if (
      decimals !== undefined &&
      Math.abs(value - key) < Math.min(5 / 10 ** decimals, Math.abs(key) / 20)
    )
      cause = `, but it is close. Round only at the end, to the nearest ${formatNumber(10 ** -decimals)}.`;
    const others = faulty.filter((at) => at !== place && !explained.includes(at));
    const more = others.length > 0 ? ` Check ${labelsAt(others)} too.` : '';
    const shown = withUnit(formatNumber(value), unit);
    return wrong(`${label} is not ${shown}${cause}${more}`, [place, ...faulty.filter((at) => at !== place)]);
  }

  function check(answer: Answer): Verdict {
    const given = answer.map((text, place) =>
      text.trim() ? readEntry(text.trim(), entries[place]!) : undefined,
    );
    const unreadable = given.findIndex(Number.isNaN);
    if (unreadable >= 0) return unfinished(`${entries[unreadable]!.label} must be a number.`, [unreadable]);
    const faulty = wrongEntries(given, keys, matches);
    if (faulty.length > 0) return faultIn(given, faulty);
    const blanks = blanksIn(given).filter((place) => !isBlankZero || keys[place] !== 0);
    if (blanks.length === 0) return right(conclusion);
    const lead = given.some((value) => value !== undefined) ? 'Right so far. ' : '';
    // To name the squares would draw the chart.
    if (isBlankZero) return unfinished(`${lead}Still to fill in: ${plural(blanks.length, 'square')}.`);
    return unfinished(`${lead}Fill in ${labelsAt(blanks)}.`, blanks);
  }

  function hint(answer: Answer): string {
    const { outcome, faulty } = check(answer);
    if (outcome === 'right') return 'Nothing is wrong or missing: check it as it is.';
    const { label, arithmetic } =
      entries[faulty[0] ?? answer.findIndex((text, at) => !text.trim() && keys[at] !== 0)]!;
    const start = arithmetic ? `${label}: ${arithmetic}.` : `Look at “${label}”.`;
    return outcome === 'wrong' && arithmetic ? start : `${rule} ${start}`;
  }

  return {
    kind: 'question',
    id,
    name,
    question,
    uses,
    picture,
    form: { type: 'numbers', entries, grid },
    working: entries
      .filter(({ key }) => !isBlankZero || key !== 0)
      .map((entry) => {
        const result = withUnit(keyText(entry), entry.unit);
        const isSum = entry.arithmetic && entry.arithmetic !== keyText(entry);
        return `${entry.label}: ${isSum ? `${entry.arithmetic} = ` : ''}${result}`;
      }),
    blank: entries.map(() => ''),
    solution: entries.map((entry) =>
      isBlankZero && entry.key === 0 ? '' : keyText(entry).replaceAll(',', ''),
    ),
    accepts: (value) => isTexts(value, entries.length),
    check,
    hint,
  };
}
