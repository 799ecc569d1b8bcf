// Reading and showing the cells of the Routes and Machines tables.
import { formatNumber } from '../../../core/format';
import type { Plant } from '../../../core/model/plant';
import {
  decimalMarkIn,
  readTypedNumber,
  writeNumber,
  type DecimalMark,
  type NumberRule,
} from '../../../core/typedNumber';
import type { CellAddress } from '../../../ui/grid/selection';
import type { GridCell, Write } from '../../../ui/grid/source';
import { quote } from '../messages';

/** Ends a write, so that none of it happens. */
export class RowError extends Error {
  constructor(row: number, reason: string) {
    super(`Row ${row + 1}: ${reason}`);
  }
}

export interface Written {
  readonly plant: Plant;
  /** Something that the user should know about how the cells were read. */
  readonly note?: string;
}

/** `fallback` is what counts while the cell is empty. */
export const numberCell = (value: number | undefined, mark: DecimalMark, fallback = ''): GridCell =>
  value === undefined
    ? { text: '', shown: fallback, look: 'muted' }
    : { text: writeNumber(value, mark), shown: formatNumber(value) };

/** An empty value is stored as no field at all. */
export function withField<Item extends object, Key extends keyof Item>(
  item: Item,
  key: Key,
  value: Item[Key] | undefined,
): Item {
  const copy = { ...item, [key]: value };
  if (value === undefined) Reflect.deleteProperty(copy, key);
  return copy;
}

export interface NumberColumn {
  readonly name: string;
  readonly rule: NumberRule;
  /** A unit that may be typed after the number. */
  readonly unit?: RegExp;
}

/** Reads a write by the grid's own rows and columns. A column's numbers settle its decimal mark among them. */
export function readerOf({ at, cells, by }: Write, userMark: DecimalMark) {
  const marks = new Map<number, DecimalMark | undefined>();
  const textAt = ({ row, column }: CellAddress) => cells[row - at.row]?.[column - at.column];
  const reader = {
    note: undefined as string | undefined,
    rows: cells.map((_, offset) => at.row + offset),
    textAt,
    /** Undefined for an empty cell. */
    numberAt(address: CellAddress, { name, rule, unit }: NumberColumn): number | undefined {
      const { row, column } = address;
      const text = textAt(address);
      if (!text) return undefined;
      if (!marks.has(column))
        marks.set(column, decimalMarkIn(cells.map((texts) => texts[column - at.column] ?? '')));
      const mark = marks.get(column);
      const digits = unit ? text.replace(unit, '') : text;
      const typed = readTypedNumber(digits, `the ${name}, ${quote(text)},`, rule, mark ?? userMark);
      if ('fault' in typed) throw new RowError(row, typed.fault);
      if (typed.note && !mark && by !== 'fill')
        reader.note ??= `Row ${row + 1}: ${quote(text)} was ${typed.note.toLowerCase()}`;
      return typed.value;
    },
  };
  return reader;
}

export type Reader = ReturnType<typeof readerOf>;

/** Finds an item by its name, in other capitals if need be. */
export function finderOf(items: readonly { label: string }[]): (name: string) => number | undefined {
  const exact = new Map(items.map(({ label }, index) => [label, index]));
  const loose = new Map(items.map(({ label }, index) => [label.toLowerCase(), index]));
  return (name) => exact.get(name) ?? loose.get(name.toLowerCase());
}
