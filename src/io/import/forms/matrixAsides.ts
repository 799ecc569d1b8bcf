// Sorts the rows and columns of a matrix from the totals, units and notes that people keep beside them.
import { capitalise } from '../../../core/format';
import { isBinary, isSequence } from '../marks';
import { placesWere } from '../places';
import { doubt, type Context } from '../reading';
import { isMost } from '../separator';
import { commonShape, namesAside, namesPrice, namesTotal, shapeOf } from '../words';

/** A row or a column. */
export interface Strip {
  /** Its number in the sheet. */
  readonly at: number;
  readonly place: string;
  readonly label: string;
}

/** The values of a strip where it crosses others. */
export type ValuesOf = (strip: Strip, across: readonly Strip[]) => number[];

const MAX_SUMMARIES = 8;

function isTotalOf(values: readonly number[], above: readonly (readonly number[])[]): boolean {
  const totals = (worth: (value: number) => number) =>
    values.every((value, at) => value === above.reduce((sum, other) => sum + worth(other[at]!), 0));
  return above.length > 1 && values.some(Boolean) && (totals(Number) || totals(Math.sign));
}

/** Totals go quietly, as their name says what they are. */
export function withoutNamedAsides(strips: readonly Strip[], { notices }: Context): Strip[] {
  const totals = strips.filter(({ label }) => namesTotal(label));
  const others = strips.filter(({ label }) => !namesTotal(label) && (namesAside(label) || namesPrice(label)));
  if (totals.length > 0) notices.push({ text: `${capitalise(placesWere(totals))} left out as totals.` });
  if (others.length > 0)
    notices.push(doubt(`${capitalise(placesWere(others))} left out, being neither machine nor part.`));
  const left = new Set([...totals, ...others]);
  return strips.filter((strip) => !left.has(strip));
}

const MAX_WEIGHT_STRIPS = 3;

/** The strips that are left once those of mostly larger numbers are peeled from both ends. */
function innerOf(strips: readonly Strip[], valuesAt: (index: number) => readonly number[]): Strip[] {
  const isHeavy = (index: number) => {
    const values = valuesAt(index);
    return values.filter((value) => value > 1).length >= Math.max(2, values.length / 2);
  };
  let [start, end] = [0, strips.length];
  while (start < Math.min(MAX_WEIGHT_STRIPS, end) && isHeavy(start)) start++;
  while (end > Math.max(start, strips.length - MAX_WEIGHT_STRIPS) && isHeavy(end - 1)) end--;
  return strips.slice(start, end);
}

/** A worked sheet of rank order clustering has weights, values and ranks around its 0s and 1s, under any name. */
export function withoutWeights(
  rows: readonly Strip[],
  columns: readonly Strip[],
  alongRow: ValuesOf,
  { choices, notices }: Context,
): [Strip[], Strip[]] {
  const down = (column: Strip) => rows.map((row) => alongRow(row, [column])[0]!);
  const inner: [Strip[], Strip[]] = [
    innerOf(rows, (at) => alongRow(rows[at]!, columns)),
    innerOf(columns, (at) => down(columns[at]!)),
  ];
  const outer = [rows, columns].map((strips, side) =>
    strips.filter((strip) => !inner[side]!.includes(strip)),
  );
  // M4 among M1, M2 and M3 is a machine, whatever it holds.
  const isNamedAlike = outer.some((strips, side) => {
    const shape = commonShape(inner[side]!.map(({ label }) => label));
    return /\p{L}.*0/u.test(shape ?? '') && strips.some(({ label }) => shapeOf(label) === shape);
  });
  const areWeights =
    outer.flat().length > 0 &&
    !choices.range &&
    !isNamedAlike &&
    inner.every(({ length }) => length > 1) &&
    inner[0].every((row) => alongRow(row, inner[1]).every(isBinary)) &&
    isMost(inner[0], (row) => alongRow(row, inner[1]).includes(1)) &&
    !rows.every((row) => isSequence(alongRow(row, columns))) &&
    !columns.every((column) => isSequence(down(column)));
  if (!areWeights) return [[...rows], [...columns]];
  notices.push(
    doubt(
      `${capitalise(placesWere(outer.flat()))} left out: the numbers there look like weights or a summary, not operations.`,
      'range',
    ),
  );
  return inner;
}

/** Where the summaries that end the table begin: numbers unlike those before them, under names unlike theirs. */
function findSummaries(strips: readonly Strip[], values: readonly (readonly number[])[]): number {
  const isPlain = (line: readonly number[]) =>
    line.filter((value) => !isBinary(value)).length <= Math.min(2, line.length / 4);
  const labels = strips.map(({ label }) => label);
  const crossings = (values[0] ?? []).slice(0, 50).map((_, at) => values.map((line) => line[at]!));
  if (crossings.every(isSequence)) return strips.length;
  for (
    let start = Math.max(2, strips.length - MAX_SUMMARIES, Math.floor(strips.length / 3));
    start < strips.length;
    start++
  ) {
    if (values.slice(start).some((line) => line.every(isBinary))) continue;
    const [above, own] = [values.slice(0, start), values[start]!];
    if (isSequence(own) && above.every(isSequence)) continue;
    const shape = labels[0] ? commonShape(labels.slice(0, start)) : undefined;
    if (shape && labels.slice(start).some((label) => shapeOf(label) === shape)) continue;
    const isDense = own.every((value) => value !== 0) && isMost(own, (value) => !isBinary(value));
    const breaksMarks =
      above.every(isPlain) && isMost(above, (line) => line.every(isBinary) || line.length > 3) && isDense;
    const breaksSteps = above.every(isSequence) && isDense;
    if (breaksMarks || breaksSteps || (isTotalOf(own, above) && !isSequence(own))) return start;
  }
  return strips.length;
}

/** Leaves out the strips whose cells show that they hold something other than operations. */
export function withoutOddStrips(
  strips: readonly Strip[],
  across: readonly Strip[],
  valuesOf: ValuesOf,
  isLabelled: boolean,
  { notices, choices }: Context,
): Strip[] {
  const all = strips.map((strip) => ({ strip, values: valuesOf(strip, across) }));
  const isOdd = ({ strip, values }: (typeof all)[number]) => {
    const words = values.filter(Number.isNaN).length;
    if (isLabelled && strip.label === '') return !values.every(isBinary) || !values.includes(1);
    return (
      words > 1 && values.every((value) => Number.isNaN(value) || value === 0) && words > values.length / 2
    );
  };
  const odd = all.filter(isOdd);
  // If most of it is words, it is no matrix, and the first of them should be named.
  const kept = odd.length > all.length / 2 ? all : all.filter((entry) => !isOdd(entry));
  if (kept !== all && odd.length > 0)
    notices.push(
      doubt(`${capitalise(placesWere(odd.map(({ strip }) => strip)))} left out, holding no operations.`),
    );

  const names = kept.map(({ strip }) => strip);
  // Whoever gives a range means all of it.
  const end = choices.range
    ? names.length
    : findSummaries(
        names,
        kept.map(({ values }) => values),
      );
  if (end < kept.length)
    notices.push(
      doubt(
        `${capitalise(placesWere(names.slice(end)))} left out: the numbers there look like a summary, not operations.`,
        'range',
      ),
    );
  return names.slice(0, end);
}
