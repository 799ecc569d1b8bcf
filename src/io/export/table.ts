import type { Rows } from './csv';

/** Rows and columns of a table, each from the first to just past the last. */
export interface Area {
  readonly rows: readonly [number, number];
  readonly columns: readonly [number, number];
  /** An index into the cell palette. */
  readonly colour: number;
}

/** One CSV file, or one sheet of a workbook. The first row is the header. */
export interface Table {
  readonly rows: Rows;
  /** Set for a matrix: the columns that hold its marks. */
  readonly marks?: readonly [number, number];
  /** Where a matrix has its cells. */
  readonly areas?: readonly Area[];
  /** The rows that hold a matrix's marks, where prices follow below them. */
  readonly markRows?: readonly [number, number];
  readonly endsInTotal?: boolean;
}

/** Excel's limit for one cell is 32,767. */
const MAX_CHARACTERS = 32_000;

function joinWithinLimit(labels: readonly string[]): string[] {
  const texts: string[] = [];
  for (const label of labels) {
    const last = texts.at(-1);
    if (last !== undefined && last.length + label.length < MAX_CHARACTERS)
      texts[texts.length - 1] += `, ${label}`;
    else texts.push(label);
  }
  return texts;
}

/** A name, then a column for each list. A list too long for one spreadsheet cell runs on in further rows. */
export function listRows(name: string, ...lists: (readonly string[])[]): Rows {
  const columns = lists.map(joinWithinLimit);
  const length = Math.max(1, ...columns.map((texts) => texts.length));
  return Array.from({ length }, (_, row) => [name, ...columns.map((texts) => texts[row] ?? null)]);
}
