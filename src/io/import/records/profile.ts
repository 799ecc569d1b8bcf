// What the cells of a column look like, and how two columns relate.
import { ascending } from '../../../core/arrays';
import { roughAmount } from '../amounts';
import { isDate } from '../forms/routeText';
import { cellAt, filledColumns } from '../lines';
import { isBinaryMark } from '../marks';
import type { Line } from '../reading';
import { isMost } from '../separator';
import { MAX_COLUMNS } from './frame';
import { splitUnit } from './values';

const SAMPLE_CELLS = 60_000;
const MAX_SAMPLE_LINES = 3000;

export interface Profile {
  readonly column: number;
  readonly heading: string;
  /** The different texts. */
  readonly values: readonly string[];
  /** For each line, its index into `values`; −1 where it is empty. */
  readonly codes: readonly number[];
  /** For each of `values`; NaN where it is no number. */
  readonly numbers: readonly number[];
  /** The share of lines that hold something. */
  readonly filled: number;
  readonly kind: 'whole' | 'decimal' | 'date' | 'text';
  /** Nothing but 0 and 1, or yes and no. */
  readonly isFlag: boolean;
}

export function sampleOf(body: readonly Line[]): readonly Line[] {
  const width = Math.min(MAX_COLUMNS, body[0]?.cells.length ?? 1);
  return body.slice(0, Math.min(MAX_SAMPLE_LINES, SAMPLE_CELLS / width));
}

export function profilesOf(header: Line | undefined, sample: readonly Line[]): Profile[] {
  return filledColumns(sample)
    .slice(0, MAX_COLUMNS)
    .map((column) => {
      const places = new Map<string, number>();
      const codes = sample.map((line) => {
        const text = cellAt(line, column);
        if (text !== '' && !places.has(text)) places.set(text, places.size);
        return places.get(text) ?? -1;
      });
      const values = [...places.keys()];
      const numbers = values.map((text) => roughAmount(splitUnit(text).digits));
      const given = codes.filter((code) => code >= 0);
      const isNumeric = isMost(given, (code) => !Number.isNaN(numbers[code]), 0.6);
      const numeric = numbers.some((number) => number % 1) ? 'decimal' : 'whole';
      return {
        column,
        heading: cellAt(header, column),
        values,
        codes,
        numbers,
        filled: given.length / sample.length,
        kind: isMost(values.slice(0, 20), isDate) ? 'date' : isNumeric ? numeric : 'text',
        isFlag: values.length < 9 && values.every(isBinaryMark),
      };
    });
}

export const isNumeric = ({ kind }: Profile): boolean => kind === 'whole' || kind === 'decimal';

export function medianOf({ numbers }: Profile): number {
  const sorted = numbers.filter((number) => !Number.isNaN(number)).sort(ascending);
  return sorted[sorted.length >> 1] ?? 0;
}

/** The lines of each name, where an empty cell repeats the name above it. */
export function groupsOf({ codes, values }: Profile): number[][] {
  const groups = values.map((): number[] => []);
  let last = -1;
  codes.forEach((code, line) => groups[(last = code < 0 ? last : code)]?.push(line));
  return groups;
}

/** 0 if the column is constant within each group, and 1 if it never repeats within one. NaN if nothing can tell. */
export function variation(groups: readonly (readonly number[])[], { codes }: Profile): number {
  let [changes, chances] = [0, 0];
  for (const lines of groups) {
    const own = lines.map((line) => codes[line]!).filter((code) => code >= 0);
    if (own.length > 1) [changes, chances] = [changes + new Set(own).size - 1, chances + own.length - 1];
  }
  return changes / chances;
}

/** 1 if the lines of each group stand together. */
export function contiguity(groups: readonly (readonly number[])[]): number {
  const steps = groups.flatMap((lines) => lines.slice(1).map((line, at) => line - lines[at]!));
  return steps.filter((step) => step === 1).length / (steps.length || 1);
}

function modeShare(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return Math.max(0, ...counts.values()) / (values.length || 1);
}

/** From 0 to 1, how much the numbers within each group look like steps: the same start, even strides, and in order. */
export function countsUp(groups: readonly (readonly number[])[], profile: Profile): number {
  if (
    profile.kind !== 'whole' ||
    profile.isFlag ||
    profile.filled < 0.8 ||
    !(variation(groups, profile) >= 0.4)
  )
    return 0;
  const given = groups
    .map((lines) =>
      lines.map((line) => profile.numbers[profile.codes[line]!] ?? NaN).filter((number) => number >= 0),
    )
    .filter(({ length }) => length > 0);
  const sorted = given.map((numbers) => [...new Set(numbers)].sort(ascending));
  const stridesOf = (lists: number[][]) =>
    lists.flatMap((list) => list.slice(1).map((number, at) => number - list[at]!));
  const [start, strides] = [modeShare(sorted.map(([first]) => first!)), stridesOf(given)];
  if (start <= 0.5) return 0;
  const order = strides.filter((stride) => stride >= 0).length / strides.length;
  const isUsual = sorted.some(([first]) => [0, 1, 5, 10, 100].includes(first!));
  return (2 * start + 2 * modeShare(stridesOf(sorted)) + order + Number(isUsual)) / 6;
}
