// The literature's format: "machines parts", then a line a machine with its number and those of its parts.
import { range } from '../../../core/arrays';
import { capitalise, plural } from '../../../core/format';
import { NOUN } from '../../../core/model/edit';
import { otherAxis } from '../../../core/roc/rankOrder';
import { filledColumns, filledIn, HEAD_LINES, noteTitles } from '../lines';
import { isBinaryMark } from '../marks';
import { quote, rowName } from '../places';
import type { Context, Line, Table } from '../reading';
import { isMost } from '../separator';
import { checkCount } from '../size';
import { plantFrom } from './plantFrom';

const isWhole = (cell: string): boolean => /^\d{1,9}$/.test(cell);

const findSize = (lines: readonly Line[]): number =>
  lines.slice(0, HEAD_LINES).findIndex((line) => filledIn(line).every(isWhole));

export function looksLikeList(lines: readonly Line[]): boolean {
  const start = findSize(lines);
  if (start < 0 || filledIn(lines[start]!).length !== 2) return false;
  // A gap among the numbers is a zero of a matrix.
  if (
    lines
      .slice(start, start + 600)
      .some(({ cells }) =>
        cells.slice(lines[start]!.cells.findIndex(Boolean), cells.findLastIndex(Boolean)).includes(''),
      )
  )
    return false;
  const [count, others] = filledIn(lines[start]!).map(Number);
  const rows = lines.slice(start + 1, start + 600).map(filledIn);
  if (rows.length === 0 || !isMost(rows, (cells) => isWhole(cells[0]!), 0.7)) return false;
  if (rows.length > 1 && rows.every((cells) => cells.length >= others! && cells.slice(1).every(isBinaryMark)))
    return rows.every((cells) => cells.length <= 2) && rows.length === count && others === 1;
  const isNumbered = isMost(rows, (cells) => Number(cells[0]) <= Math.max(count!, rows.length), 0.7);
  const isDistinct = new Set(rows.map((cells) => cells[0])).size > rows.length * 0.8;
  // Routes whose first part has one step start alike, but go on counting from that line.
  const countsOn = rows.length !== count && Number(rows[0]![0]) === count! + 1;
  return (
    isNumbered && isDistinct && !countsOn && (rows.length === count || rows.some(({ length }) => length > 2))
  );
}

export function readList(lines: readonly Line[], context: Context): Table {
  const rowAxis = context.choices.rowAxis ?? 'machines';
  const [noun, otherNoun] = [NOUN[rowAxis], NOUN[otherAxis(rowAxis)]];
  const start = findSize(lines);
  const size = start < 0 ? [] : filledIn(lines[start]!).map(Number);
  if (size.length !== 2)
    throw new Error('A list starts with a line of two numbers: its machines and its parts.');
  const [count, others] = size as [number, number];
  checkCount(rowAxis, count);
  checkCount(otherAxis(rowAxis), others);
  noteTitles(lines.slice(0, start), context);

  const rest = lines.slice(start + 1);
  const promise = `${rowName(lines[start]!.row)} promises`;
  if (
    rest.length < count ||
    (rest[count] && rest[count].row === rest[count - 1]!.row + 1 && isWhole(filledIn(rest[count])[0]!))
  )
    throw new Error(
      `${capitalise(promise)} ${plural(count, noun)}, but the list has ${plural(rest.length, 'line')}.`,
    );
  const body = rest.slice(0, count);
  const numbers = body.map((line) => {
    const odd = filledIn(line).find((cell) => !isWhole(cell));
    if (odd)
      throw new Error(`${capitalise(rowName(line.row))} holds ${quote(odd)}, which is not a whole number.`);
    return filledIn(line).map(Number);
  });
  const uses = (number: number) => numbers.some((row) => row.includes(number, 1));
  const first = uses(0) && !uses(others) && numbers.some(([own]) => own === 0) ? 0 : 1;
  if (first === 0) context.notices.push({ text: 'The list counts from 0.' });

  const seen = new Set<number>();
  const links = numbers.map(([own, ...linked], index) => {
    const place = capitalise(rowName(body[index]!.row));
    if (seen.has(own!)) throw new Error(`${place} lists ${noun} ${own} a second time.`);
    seen.add(own!);
    const astray = linked.find((other) => other < first || other >= others + first);
    if (astray !== undefined)
      throw new Error(
        `${place} names ${otherNoun} ${astray}, but ${promise} ${otherNoun}s ${first} to ${others + first - 1}.`,
      );
    return linked.map((other) => other - first);
  });
  const labels = [
    numbers.map(([own]) => String(own)),
    range(others).map((other) => String(other + first)),
  ] as const;
  const used = [lines[start]!, ...body];
  return {
    plant: plantFrom(rowAxis, ...labels, links),
    rowAxis,
    hasPrices: false,
    rows: used.map(({ row }) => row),
    columns: filledColumns(used),
    below: rest.slice(count),
  };
}
