import { useRef, useState, type MouseEvent, type PointerEvent } from 'react';
import { clamp } from '../../core/arrays';
import { isSameCell, type Area, type CellAddress } from './selection';
import type { GridControl } from './useGrid';

type Drag =
  | { readonly kind: 'cells' | 'rows'; readonly from: CellAddress }
  | { readonly kind: 'fill'; readonly pattern: Area };

/** The column is −1 over the row numbers. */
function cellUnder({ currentTarget: body, clientX, clientY }: MouseEvent, rows: number): CellAddress {
  const { top, height } = body.getBoundingClientRect();
  const headings = [...body.parentElement!.querySelectorAll('[role=columnheader]')];
  const hit = headings.findIndex((heading) => clientX < heading.getBoundingClientRect().right);
  return {
    row: clamp(Math.floor(((clientY - top) / height) * rows), 0, rows - 1),
    column: (hit < 0 ? headings.length - 1 : hit) - 1,
  };
}

const isOn = ({ target }: MouseEvent, selector: string) => (target as Element).closest(selector) !== null;

/**
 * A mouse selects by dragging, fills by dragging the handle and opens a cell with a double click.
 * A finger scrolls, so it selects with a tap or the handle, and opens a cell with a second tap.
 */
export function usePointer(grid: GridControl) {
  const [drag, setDrag] = useState<Drag>();
  const isTap = useRef(false);
  const { source, selection, area } = grid;
  const lastColumn = source.columns.length - 1;
  const cellOf = (event: MouseEvent) => cellUnder(event, source.rowCount + 1);
  const isOnEditor = (event: MouseEvent) => isOn(event, '[data-editing=true]');

  const selectTo = (from: CellAddress, to: CellAddress, wholeRows: boolean) =>
    wholeRows ? grid.select({ ...from, column: lastColumn }, { ...to, column: 0 }) : grid.select(from, to);

  return {
    onPointerDown(event: PointerEvent) {
      const isOnHandle = isOn(event, '[data-handle]');
      const isMouse = event.pointerType === 'mouse';
      isTap.current = !isMouse && !isOnHandle;
      if (isTap.current || event.button !== 0 || isOnEditor(event)) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      if (isOnHandle)
        return setDrag(
          isMouse
            ? { kind: 'fill', pattern: area }
            : { kind: 'cells', from: { row: area.top, column: area.left } },
        );
      const cell = cellOf(event);
      const from = event.shiftKey ? selection.active : cell;
      selectTo(from, cell, cell.column < 0);
      setDrag({ kind: cell.column < 0 ? 'rows' : 'cells', from });
      if (isOn(event, '[data-checkbox]') && !event.shiftKey) toggleOne(grid, cell);
    },
    onPointerMove(event: PointerEvent) {
      if (!drag) return;
      const cell = cellOf(event);
      if (drag.kind !== 'fill') return selectTo(drag.from, cell, drag.kind === 'rows');
      const { top, bottom, left, right } = drag.pattern;
      const row = Math.min(cell.row, source.rowCount - 1);
      grid.select(
        { row: row < top ? bottom : top, column: left },
        { row: row < top ? row : Math.max(row, bottom), column: right },
      );
    },
    onPointerUp() {
      setDrag(undefined);
      if (drag?.kind !== 'fill') return;
      const { pattern } = drag;
      grid.fill(
        pattern,
        area.top < pattern.top ? { ...area, bottom: pattern.top - 1 } : { ...area, top: pattern.bottom + 1 },
      );
    },
    onPointerCancel: () => setDrag(undefined),
    onClick(event: MouseEvent) {
      if (!isTap.current || isOnEditor(event)) return;
      const cell = cellOf(event);
      if (isSameCell(cell, selection.active) && grid.edit('amend', cell)) return;
      selectTo(cell, cell, cell.column < 0);
      if (source.columns[cell.column]?.kind === 'checkbox') toggleOne(grid, cell);
    },
    onDoubleClick(event: MouseEvent) {
      const cell = cellOf(event);
      if (cell.column >= 0 && !isOnEditor(event)) grid.edit('amend', cell);
    },
  };
}

function toggleOne(grid: GridControl, cell: CellAddress): void {
  grid.toggle({ top: cell.row, bottom: cell.row, left: cell.column, right: cell.column }, cell);
}
