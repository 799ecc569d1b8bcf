import { useState } from 'react';
import { formatCount } from '../../core/format';
import { letterLabel } from '../../core/model/plant';
import type { Excerpt } from '../../io/import/excerpt';
import { writeRange, type CellRange } from '../../io/import/places';
import type { ChoiceProps } from './ChoiceControls';
import { RoleSelect } from './RoleSelect';

const LONG_DECIMALS = /^(\d+\.\d{3})\d{3,}$/;

type CellAddress = readonly [row: number, column: number];

type Strip = Excerpt['columns'][number];

const between = ([row, column]: CellAddress, [otherRow, otherColumn]: CellAddress): CellRange => ({
  top: Math.min(row, otherRow),
  left: Math.min(column, otherColumn),
  bottom: Math.max(row, otherRow),
  right: Math.max(column, otherColumn),
});

/** The file's cells as a spreadsheet shows them. Dragging with a mouse is a shortcut for typing a range. */
export function SheetGrid(props: ChoiceProps) {
  const { file, choices, onChange } = props;
  const { name, rows, columns, height, width, usedRange } = file.excerpt!;
  const [drag, setDrag] = useState<{ from: CellAddress; to: CellAddress }>();
  const dragged = drag && between(drag.from, drag.to);

  function lookOf(row: Strip, column: Strip): string {
    if (dragged)
      return row.at >= dragged.top &&
        row.at <= dragged.bottom &&
        column.at >= dragged.left &&
        column.at <= dragged.right
        ? 'bg-accent-tint'
        : '';
    if (!usedRange) return '';
    return row.isUsed && column.isUsed ? 'bg-accent-tint' : 'text-muted line-through';
  }
  const rule = (strips: readonly Strip[], index: number, side: string) =>
    index > 0 && strips[index]!.at !== strips[index - 1]!.at + 1 ? side : '';
  const heading = 'sticky border border-line bg-surface px-1.5 font-normal text-muted';

  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <div
        role="group"
        aria-label="Cells of the file"
        tabIndex={0}
        className="h-64 overflow-auto rounded-md border border-line sm:h-[min(30rem,54dvh)]"
      >
        <table
          className="-m-px border-collapse cursor-cell text-xs tabular-nums select-none"
          onPointerLeave={() => setDrag(undefined)}
          onPointerUp={() => {
            if (dragged && String(drag.from) !== String(drag.to))
              onChange({ ...choices, range: writeRange(dragged), sheet: name });
            setDrag(undefined);
          }}
        >
          <thead>
            <tr>
              <td className={`${heading} top-0 left-0 z-20`} />
              {columns.map(({ at: column }) => (
                <th key={column} scope="col" className={`${heading} top-0 z-10 h-6`}>
                  {letterLabel(column)}
                  {file.roles && <RoleSelect {...props} column={column} />}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, rowAt) => (
              <tr
                key={row.at}
                className={`${rule(rows, rowAt, 'border-t-4 border-double border-t-edge')} ${row.at === file.header?.row ? 'font-semibold' : ''}`}
              >
                <th scope="row" className={`${heading} left-0 text-right`}>
                  {row.at + 1}
                </th>
                {columns.map((column, columnAt) => (
                  <td
                    key={column.at}
                    onPointerDown={({ pointerType, button }) =>
                      pointerType === 'mouse' &&
                      button === 0 &&
                      setDrag({ from: [row.at, column.at], to: [row.at, column.at] })
                    }
                    onPointerEnter={() => drag && setDrag({ ...drag, to: [row.at, column.at] })}
                    className={`h-6 max-w-36 min-w-7 truncate border border-line px-1.5 text-center ${lookOf(row, column)} ${rule(columns, columnAt, 'border-l-4 border-l-edge')}`}
                  >
                    {row.cells[columnAt]!.replace(LONG_DECIMALS, '$1…')}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="text-xs text-muted">
        {usedRange && 'Shaded cells were read; struck cells were left out. '}
        {(rows.length < height || columns.length < width) &&
          `Only the edges of ${formatCount(height)} × ${formatCount(width)} cells are shown. `}
        <span className="pointer-coarse:hidden">Drag to choose a range.</span>
      </p>
    </div>
  );
}
