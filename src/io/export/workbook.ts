import writeExcelFile, { type Cell, type CellObject } from 'write-excel-file/universal';
import { clamp } from '../../core/arrays';
import type { Value } from './csv';
import type { Area, Table } from './table';

export interface Sheet extends Table {
  readonly name: string;
}

/** Colours as #rrggbb. */
export interface Colours {
  readonly header: string;
  readonly faint: string;
  readonly tints: readonly string[];
}

/** A larger matrix leaves its zeros blank: they would make the workbook too slow to write and too large to open. */
const MAX_ZEROS = 50_000;
const MAX_COLUMN_WIDTH = 60;

/**
 * XML cannot hold most control characters and turns a carriage return into a line feed, so a workbook spells them
 * `_xHHHH_` (ECMA-376, ST_Xstring). Text that would read as such an escape has its underscore spelt that way.
 */
const escapeText = (text: string): string =>
  text.replace(/_(?=x[\dA-Fa-f]{4})|(?![\t\n])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\uFFFD]/gu, (found) =>
    found.replace(/[^]/g, (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`),
  );

/** The library looks text up in a plain object, so "constructor" would spoil the file. It drops the NUL in writing. */
const lookupSafe = (text: string): string => (text in Object.prototype ? `${text}\0` : text);

/** Such a number is easier to read with its thousands marked, and has no decimals for the format to hide. */
const isLargeWhole = (value: Value): boolean =>
  Number.isSafeInteger(value) && Math.abs(Number(value)) >= 1000;

/** The Text format keeps a label such as =1+1 or 007 as it is, even once someone edits its cell. */
const cellOf = (value: Value): CellObject =>
  typeof value === 'string'
    ? // The library takes empty text for no value, and refuses a format for that.
      { value: lookupSafe(escapeText(value)), format: value === '' || value.length > 255 ? undefined : '@' }
    : { value: value ?? undefined, format: isLargeWhole(value) ? '#,##0' : undefined };

function styleRows({ rows, marks, markRows, areas = [], endsInTotal }: Table, colours: Colours): Cell[][] {
  const isMark = (column: number) => marks !== undefined && column >= marks[0] && column < marks[1];
  const showsZeros = rows.length * rows[0]!.length <= MAX_ZEROS;
  const isNumeric = rows[0]!.map((_, column) => rows.some((row) => typeof row[column] === 'number'));
  const tintAt = (area: Area | undefined, column: number) =>
    area && column >= area.columns[0] && column < area.columns[1]
      ? colours.tints[area.colour % colours.tints.length]
      : undefined;

  return rows.map((values, row) => {
    const area = areas.find(({ rows }) => row >= rows[0] && row < rows[1]);
    const isTotal = endsInTotal && row === rows.length - 1;
    return values.map((value, column): Cell => {
      if (row > 0 && row < (markRows?.[1] ?? Infinity) && isMark(column)) {
        if (!showsZeros && value === 0) return null;
        const weight = value === 0 ? { textColor: colours.faint } : ({ fontWeight: 'bold' } as const);
        return { ...cellOf(value), ...weight, align: 'center', backgroundColor: tintAt(area, column) };
      }
      const align = isMark(column) ? 'center' : isNumeric[column] ? 'right' : 'left';
      const cell = {
        ...cellOf(value),
        align,
        alignVertical: 'top',
        wrap: String(value).length > MAX_COLUMN_WIDTH,
      } as const;
      if (isTotal) return { ...cell, fontWeight: 'bold', topBorderStyle: 'thin' };
      return row === 0 || (marks && column === 0)
        ? { ...cell, fontWeight: 'bold', backgroundColor: colours.header }
        : cell;
    });
  });
}

const widthsOf = ({ rows, marks, markRows }: Table) =>
  rows[0]!.map((title, column) => {
    const values =
      marks && column >= marks[0] && column < marks[1]
        ? [title, ...rows.slice(markRows?.[1] ?? Infinity).map((row) => row[column])]
        : rows.map((row) => row[column]);
    const longest = values.reduce<number>((most, value) => Math.max(most, String(value ?? '').length), 0);
    return { width: clamp(longest * 1.1 + 2, 4, MAX_COLUMN_WIDTH) };
  });

export const writeWorkbook = (sheets: readonly Sheet[], colours: Colours): Promise<Blob> =>
  writeExcelFile(
    sheets.map((sheet) => ({
      sheet: sheet.name,
      data: styleRows(sheet, colours),
      columns: widthsOf(sheet),
      stickyRowsCount: 1,
      stickyColumnsCount: sheet.marks ? 1 : undefined,
    })),
  ).toBlob();
