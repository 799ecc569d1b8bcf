import { Check } from 'lucide-react';
import { CellEditor } from './CellEditor';
import { contains, isOneCell, isSameCell, type CellAddress } from './selection';
import type { GridCell } from './source';
import type { GridControl } from './useGrid';

export const ROW_CLASS = 'grid grid-cols-(--columns)';
export const ALIGN = { text: 'justify-start', number: 'justify-end text-right', checkbox: 'justify-center' };
/** The row numbers and the first column stay in view. */
export const FROZEN = ['sticky left-0', 'sticky left-(--gutter)'];
const LOOKS = { muted: 'text-muted', strong: 'font-semibold' };

export const cellId = (gridId: string, { row, column }: CellAddress): string => `${gridId}-${row}-${column}`;

function Checkbox({ isChecked }: { isChecked: boolean }) {
  return (
    <span data-checkbox className="cursor-pointer p-1.5">
      <span
        className={`grid size-4 place-items-center rounded-sm border ${isChecked ? 'border-accent bg-accent text-paper' : 'border-edge'}`}
      >
        {isChecked && <Check aria-hidden className="size-3.5" />}
      </span>
      <span className="sr-only">{isChecked ? 'yes' : 'no'}</span>
    </span>
  );
}

function Cell({ grid, gridId, address }: { grid: GridControl; gridId: string; address: CellAddress }) {
  const { source, area, selection, editMode } = grid;
  const { kind, isReadOnly, title } = source.columns[address.column]!;
  const isNewRow = address.row === source.rowCount;
  const isFirst = address.column === 0;
  const cell: GridCell = isNewRow
    ? { text: isFirst ? `New ${title.toLowerCase()}…` : '', look: 'muted' }
    : source.cellAt(address);
  const isActive = isSameCell(address, selection.active);
  const isSelected = contains(area, address);
  const isEditing = isActive && editMode !== undefined;
  const hasHandle = !editMode && address.row === area.bottom && address.column === area.right;
  const fill = isSelected && !isOneCell(area) ? 'bg-accent-tint' : isReadOnly ? 'bg-surface' : 'bg-paper';
  return (
    <div
      id={cellId(gridId, address)}
      role={isFirst ? 'rowheader' : 'gridcell'}
      aria-selected={isSelected}
      aria-readonly={isReadOnly}
      data-editing={isEditing}
      title={cell.tip ?? (kind === 'text' && cell.text.length > 14 ? cell.text : undefined)}
      className={`flex min-w-0 items-center border-r border-line px-2 ${ALIGN[kind]} ${fill} ${cell.look ? LOOKS[cell.look] : ''} ${isFirst ? `${FROZEN[1]} z-2 scroll-ml-[calc(-1*var(--frozen))]` : 'relative'} ${isEditing ? 'z-3' : ''} ${isActive ? 'outline-1 -outline-offset-1 outline-edge group-focus:outline-2 group-focus:-outline-offset-2 group-focus:outline-accent' : ''}`}
    >
      {kind === 'checkbox' && !isNewRow ? (
        <Checkbox isChecked={cell.text === 'yes'} />
      ) : (
        <span className="truncate">{cell.shown ?? cell.text}</span>
      )}
      {isEditing && <CellEditor grid={grid} />}
      {hasHandle && (
        <span
          data-handle
          className="absolute right-0 bottom-0 hidden size-3 cursor-crosshair touch-none items-end justify-end group-focus:flex pointer-coarse:size-5"
        >
          <span className="size-2 border-t border-l border-paper bg-accent pointer-coarse:size-3" />
        </span>
      )}
    </div>
  );
}

export function GridRow({ grid, gridId, row }: { grid: GridControl; gridId: string; row: number }) {
  const { source, area } = grid;
  const startsGroup = row < source.rowCount && source.continuesGroup?.(row) === false;
  return (
    <div
      role="row"
      aria-rowindex={row + 2}
      style={{ top: `calc(${row} * var(--row))` }}
      className={`${ROW_CLASS} absolute h-(--row) w-full ${row === 0 ? '' : 'border-t'} ${startsGroup ? 'border-edge/60' : 'border-line'}`}
    >
      <div
        role="gridcell"
        aria-readonly
        className={`${FROZEN[0]} z-2 flex items-center justify-end border-r border-line bg-surface pr-1.5 text-xs ${row >= area.top && row <= area.bottom ? 'font-semibold text-accent' : 'text-muted'}`}
      >
        {row + 1}
      </div>
      {source.columns.map(({ title }, column) => (
        <Cell key={title} grid={grid} gridId={gridId} address={{ row, column }} />
      ))}
    </div>
  );
}
