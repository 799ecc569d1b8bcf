import { useState } from 'react';
import { range } from '../../core/arrays';
import { formatCount } from '../../core/format';
import { letterLabel } from '../../core/model/plant';
import { writeRange, type CellRange } from '../../io/import/places';
import type { Sheet } from '../../io/import/reading';

const LONG_DECIMALS = /^(\d+\.\d{3})\d{3,}$/;

type Spot = readonly [row: number, column: number];

/** Titles stand at the start and totals at the end, so a long sheet shows both and skips its middle. */
const shownOf = (count: number, start: number, end: number): number[] =>
  count <= start + end ? range(count) : [...range(start), ...range(end).map((index) => count - end + index)];

const between = ([row, column]: Spot, [otherRow, otherColumn]: Spot): CellRange => ({
  top: Math.min(row, otherRow),
  left: Math.min(column, otherColumn),
  bottom: Math.max(row, otherRow),
  right: Math.max(column, otherColumn),
});

interface SheetGridProps {
  sheet: Sheet;
  /** The rows and columns that the plant was read from, if it could be. */
  used: { readonly rows: readonly number[]; readonly columns: readonly number[] } | undefined;
  onRange: (range: string) => void;
}

/** The file's cells as a spreadsheet shows them. Dragging with a mouse is a shortcut for typing a range. */
export function SheetGrid({ sheet, used, onRange }: SheetGridProps) {
  const [drag, setDrag] = useState<{ from: Spot; to: Spot }>();
  const height = sheet.rows.findLastIndex((cells) => cells.some(Boolean)) + 1;
  const rows = shownOf(height, 50, 10);
  const width = Math.max(1, ...rows.map((row) => sheet.rows[row]!.findLastIndex(Boolean) + 1));
  const columns = shownOf(width, 32, 6);
  const [usedRows, usedColumns] = [
    rows.map((row) => used?.rows.includes(row)),
    columns.map((column) => used?.columns.includes(column)),
  ];
  const dragged = drag && between(drag.from, drag.to);

  function lookOf(rowAt: number, columnAt: number): string {
    const [row, column] = [rows[rowAt]!, columns[columnAt]!];
    if (dragged)
      return row >= dragged.top && row <= dragged.bottom && column >= dragged.left && column <= dragged.right
        ? 'bg-accent-tint'
        : '';
    if (!used) return '';
    return usedRows[rowAt] && usedColumns[columnAt] ? 'bg-accent-tint' : 'text-muted line-through';
  }
  const rule = (places: number[], at: number, side: string) =>
    at > 0 && places[at] !== places[at - 1]! + 1 ? side : '';
  const heading = 'sticky border border-line bg-surface px-1.5 font-normal text-muted';

  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <div
        role="group"
        aria-label="Cells of the file"
        tabIndex={0}
        className="h-48 overflow-auto rounded-md border border-line sm:h-[min(25rem,52dvh)]"
      >
        <table
          className="-m-px border-collapse cursor-cell text-xs tabular-nums select-none"
          onPointerLeave={() => setDrag(undefined)}
          onPointerUp={() => {
            if (dragged && String(drag.from) !== String(drag.to)) onRange(writeRange(dragged));
            setDrag(undefined);
          }}
        >
          <thead>
            <tr>
              <td className={`${heading} top-0 left-0 z-20`} />
              {columns.map((column) => (
                <th key={column} scope="col" className={`${heading} top-0 z-10 h-6`}>
                  {letterLabel(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, rowAt) => (
              <tr key={row} className={rule(rows, rowAt, 'border-t-4 border-double border-t-edge')}>
                <th scope="row" className={`${heading} left-0 text-right`}>
                  {row + 1}
                </th>
                {columns.map((column, columnAt) => (
                  <td
                    key={column}
                    onPointerDown={({ pointerType, button }) =>
                      pointerType === 'mouse' &&
                      button === 0 &&
                      setDrag({ from: [row, column], to: [row, column] })
                    }
                    onPointerEnter={() => drag && setDrag({ ...drag, to: [row, column] })}
                    className={`h-6 max-w-36 min-w-7 truncate border border-line px-1.5 text-center ${lookOf(rowAt, columnAt)} ${rule(columns, columnAt, 'border-l-4 border-l-edge')}`}
                  >
                    {sheet.rows[row]![column]?.slice(0, 80).replace(LONG_DECIMALS, '$1…')}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="text-xs text-muted">
        {used && 'Shaded cells were read; struck cells were left out. '}
        {(rows.length < height || columns.length < width) &&
          `Only the edges of ${formatCount(height)} × ${formatCount(width)} cells are shown. `}
        <span className="pointer-coarse:hidden">Drag to choose a range.</span>
      </p>
    </div>
  );
}
