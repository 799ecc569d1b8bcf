// What the Routes and Machines tables do alike.
import { range } from '../../../core/arrays';
import { parseRange, type CellRange } from '../../../core/clipboardRange';
import { deepEqual } from '../../../core/deepEqual';
import { plural } from '../../../core/format';
import { select } from '../../../core/model/edit';
import type { Axis, Plant } from '../../../core/model/plant';
import { isNumberText } from '../../../core/typedNumber';
import { openPastedTable } from '../../../state/pastedTable';
import type { CellAddress } from '../../../ui/grid/selection';
import type { GridColumn, Refusal, SortOrder, Write } from '../../../ui/grid/source';
import { replacePlant } from '../actions';
import { describeGrowth, replaceMessage } from '../messages';
import { isSurelyTable } from '../planPaste';
import { RowError, type Written } from './cells';

/** M2 comes before M10. */
const collator = new Intl.Collator(undefined, { numeric: true });

export function commit(before: Plant, { by, cells }: Write, { plant, note }: Written): void {
  const pasted =
    by === 'paste' &&
    cells.flat().length > 1 &&
    `Pasted ${plural(cells.length, 'row')}${describeGrowth(before, plant)}.`;
  replacePlant(plant, [pasted, note].filter(Boolean).join(' '));
}

export function refusalOf(error: unknown, { by }: Write): Refusal {
  if (!(error instanceof RowError)) throw error;
  return { fault: by === 'paste' ? `Nothing was pasted. ${error.message}` : error.message };
}

export const report = ({ fault, remedy }: Refusal): void =>
  replaceMessage({ text: fault, isProblem: true, action: remedy });

/** Reorders the plant itself, as sorting does a spreadsheet. Empty cells come last either way. */
export function sortBy(
  plant: Plant,
  axis: Axis,
  order: SortOrder,
  valueOf: (index: number) => string | number | undefined,
): Plant {
  const values = plant[axis].map((_, index) => valueOf(index));
  const indices = range(values.length).sort((first, second) => {
    const [a, b] = [values[first], values[second]];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    const difference = typeof a === 'string' ? collator.compare(a, String(b)) : a - Number(b);
    return order === 'ascending' ? difference : -difference;
  });
  return deepEqual(indices, range(values.length)) ? plant : select(plant, axis, indices);
}

/** Headings that match the columns at the cursor are dropped. A routing sheet, or any other table, is read like a file. */
export function readPaste(
  columns: readonly GridColumn[],
  text: string,
  at: CellAddress,
): CellRange | undefined {
  const cells = parseRange(text.replace(/[\r\n]+$/, '\n'));
  const [first, second] = cells;
  if (!first) return [['']];
  if (!second) return cells;
  const isTitle = (cell: string) => columns.some(({ title }) => title.toLowerCase() === cell.toLowerCase());
  const titles = columns.slice(at.column).map(({ title }) => title.toLowerCase());
  const isRoutingSheet = titles[0] === 'part' && first.length > 1;
  if (!isRoutingSheet && first.every((cell, offset) => cell.toLowerCase() === titles[offset]))
    return cells.slice(1);
  const headsNumbers = (cell: string, offset: number) => /^\D+$/.test(cell) && isNumberText(second[offset]!);
  const isTable =
    first.length === 1
      ? isSurelyTable(cells.flat())
      : first.filter(isTitle).length > 1 ||
        (!first.some(isNumberText) && first.filter(headsNumbers).length > 1);
  if (isTable) {
    replaceMessage();
    openPastedTable(text);
    return undefined;
  }
  return at.column === 0 && first.length > 1 ? cells.filter((row) => row.some(Boolean)) : cells;
}
