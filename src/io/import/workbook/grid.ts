import { listOf, tidy } from '../../../core/format';
import { isAmount } from '../amounts';
import { isUnitsHeader } from '../../unitsSheet';
import { isOwnHeader } from '../canonical';
import { isMark } from '../marks';
import { writeRange, type CellRange } from '../places';
import { doubt, type Notice, type Sheet } from '../reading';
import { checkCells } from '../size';

type Value = string | number;

/** A sheet as its file stores it. Every kind of workbook is read into this. */
export interface Grid {
  readonly name: string;
  readonly isHidden: boolean;
  /** With holes for what is empty. */
  readonly rows: (Value[] | undefined)[];
  readonly merges: CellRange[];
  width: number;
  currency?: string;
  lacksValues?: boolean;
}

export const createGrid = (name: string, isHidden: boolean): Grid => ({
  name,
  isHidden,
  rows: [],
  merges: [],
  width: 0,
});

export function setCell(grid: Grid, row: number, column: number, value: Value): void {
  if (value === '') return;
  grid.width = Math.max(grid.width, column + 1);
  checkCells(Math.max(grid.rows.length, row + 1) * grid.width);
  (grid.rows[row] ??= [])[column] = value;
}

/** A name holds for every row that it is merged over. Only a mark or a number holds for every column: a title does not. */
function fillMerges(rows: string[][], merges: readonly CellRange[]): Notice[] {
  const filled = merges.filter(({ top, left, bottom, right }) => {
    const value = rows[top]?.[left];
    if (!value) return false;
    const spreads = (isMark(value) || isAmount(value)) && rows[top]!.some((cell, at) => cell && at !== left);
    for (const cells of rows.slice(top, bottom + 1)) cells.fill(value, left, (spreads ? right : left) + 1);
    return bottom > top || spreads;
  });
  if (filled.length === 0) return [];
  return [
    {
      text: `Each of the merged cells in ${listOf(filled.map(writeRange), 4)} was given the value shown there.`,
    },
  ];
}

const neat = (value: Value): string =>
  typeof value === 'string' ? value.trim() : String(value % 1 ? tidy(value) : value);

export function sheetOf({ name, isHidden, rows: values, merges, width, currency, lacksValues }: Grid): Sheet {
  // What Export wrote is exactly as it was meant.
  const header = Array.from(values[0] ?? [], String);
  const textOf = isOwnHeader(header) || isUnitsHeader(header) ? String : neat;
  const rows = Array.from(values, (cells) => {
    const row = new Array<string>(width).fill('');
    cells?.forEach((value, column) => (row[column] = textOf(value)));
    return row;
  });
  const notices = fillMerges(rows, merges);
  if (lacksValues)
    notices.push(
      doubt('Some formulas have no saved value and were read as empty. Save the file from a spreadsheet.'),
    );
  return { name, rows, isHidden, currency, notices };
}
