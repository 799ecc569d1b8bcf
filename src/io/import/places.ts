import { listOf } from '../../core/format';
import { letterLabel } from '../../core/model/plant';

/** Both ends are inside it. */
export interface CellRange {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** Of the letters at the start, such as those of "AB12"; −1 if there are none. */
export function columnIndex(address: string): number {
  let number = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) number = number * 26 + (address.charCodeAt(at) & 31);
  return number - 1;
}

/** Reads B2:K10, and also B2 (from there on), 2:10 and B:K. */
export function parseRange(text: string): CellRange {
  const [whole, left, top, right, bottom] =
    /^([a-z]{0,3})([1-9]\d{0,6})?(?::([a-z]{0,3})([1-9]\d{0,6})?)?$/i.exec(text.replace(/[\s$]/g, '')) ?? [];
  const range = {
    top: top ? Number(top) - 1 : 0,
    left: left ? columnIndex(left) : 0,
    bottom: bottom ? Number(bottom) - 1 : Infinity,
    right: right ? columnIndex(right) : Infinity,
  };
  if (!whole || range.top > range.bottom || range.left > range.right)
    throw new Error(
      `${quote(text)} is not a range. Give its top left and bottom right cells, such as A1:K10.`,
    );
  return range;
}

export const writeRange = ({ top, left, bottom, right }: CellRange): string =>
  `${letterLabel(left)}${top + 1}:${letterLabel(right)}${bottom + 1}`;

/** A user's text inside a message. */
export const quote = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;

export const rowName = (row: number): string => `row ${row + 1}`;
export const columnName = (column: number): string => `column ${letterLabel(column)}`;
export const cellName = (row: number, column: number): string => `${rowName(row)}, ${columnName(column)}`;

/** "row 3 was", "rows 3 and 4 were" or "rows 3 to 9 were". */
export function rowsWere(rows: readonly { row: number }[]): string {
  const [first, last] = [rows[0]!.row + 1, rows.at(-1)!.row + 1];
  if (first === last) return `row ${first} was`;
  return `rows ${first} ${last === first + 1 ? 'and' : 'to'} ${last} were`;
}

/** "row 6 (TR) and row 7 (NR) were". */
export const placesWere = (places: readonly { place: string; label: string }[]): string =>
  `${listOf(places.map(({ place, label }) => (label ? `${place} (${quote(label)})` : place)))} ${places.length === 1 ? 'was' : 'were'}`;
