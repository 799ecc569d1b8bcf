// What copy, paste, fill and clear read and write.
import { range } from '../../core/arrays';
import type { CellRange } from '../../core/clipboardRange';
import { heightOf, widthOf, type Area, type CellAddress } from './selection';
import type { GridSource, Write } from './source';

const mapArea = <Value>(area: Area, valueAt: (address: CellAddress) => Value): Value[][] =>
  range(heightOf(area)).map((down) =>
    range(widthOf(area)).map((across) => valueAt({ row: area.top + down, column: area.left + across })),
  );

export const writeOver = (
  area: Area,
  by: Write['by'],
  textAt: (address: CellAddress) => string | undefined,
): Write => ({ at: { row: area.top, column: area.left }, cells: mapArea(area, textAt), by });

/** Without the empty row at the end. */
export const withinData = ({ rowCount }: GridSource, area: Area): Area => ({
  ...area,
  bottom: Math.min(area.bottom, rowCount - 1),
});

export const textsIn = (source: GridSource, area: Area): CellRange =>
  mapArea(withinData(source, area), (address) => source.cellAt(address).text);

export const clearing = (source: GridSource, area: Area): Write =>
  writeOver(withinData(source, area), 'clear', ({ column }) =>
    source.columns[column]!.whyRequired ? undefined : '',
  );

/** Repeats the rows of `pattern` over `target`, above or below it. */
export function filling(source: GridSource, pattern: Area, target: Area): Write {
  const height = heightOf(pattern);
  return writeOver(target, 'fill', ({ row, column }) => {
    const offset = (((row - pattern.top) % height) + height) % height;
    return source.cellAt({ row: pattern.top + offset, column }).text;
  });
}

/** As in a spreadsheet, the cells are repeated over a selection that holds them a whole number of times. */
export function pastedArea(cells: CellRange, selected: Area): Area {
  const [height, width] = [cells.length, cells[0]!.length];
  const repeats = heightOf(selected) % height === 0 && widthOf(selected) % width === 0;
  return repeats
    ? selected
    : { ...selected, bottom: selected.top + height - 1, right: selected.left + width - 1 };
}

export const pasting = (cells: CellRange, area: Area): Write =>
  writeOver(area, 'paste', ({ row, column }) => {
    const texts = cells[(row - area.top) % cells.length]!;
    return texts[(column - area.left) % texts.length];
  });
