import type { KeyboardEvent } from 'react';
import { shortcutKey } from '../keys';
import type { CellAddress } from './selection';
import type { GridControl } from './useGrid';

export const ARROWS: Record<string, CellAddress> = {
  ArrowUp: { row: -1, column: 0 },
  ArrowDown: { row: 1, column: 0 },
  ArrowLeft: { row: 0, column: -1 },
  ArrowRight: { row: 0, column: 1 },
};

/** Where a key leads from `from`; undefined for a key that does not move. */
function destination(
  { source }: GridControl,
  from: CellAddress,
  key: string,
  jumps: boolean,
  pageRows: number,
): CellAddress | undefined {
  const last = { row: source.rowCount - 1, column: source.columns.length - 1 };
  if (key === 'Home') return { row: jumps ? 0 : from.row, column: 0 };
  if (key === 'End') return jumps ? last : { ...from, column: last.column };
  if (key === 'PageUp' || key === 'PageDown')
    return { ...from, row: from.row + (key === 'PageUp' ? -pageRows : pageRows) };
  const arrow = ARROWS[key];
  if (!arrow) return undefined;
  const along = (side: keyof CellAddress) =>
    jumps && arrow[side] !== 0 ? (arrow[side] > 0 ? last[side] : 0) : from[side] + arrow[side];
  return { row: along('row'), column: along('column') };
}

/** Handles a key on a grid whose cell is not open, and says whether it meant something. */
export function pressKey(grid: GridControl, event: KeyboardEvent, pageRows: number): boolean {
  const { source, selection, area } = grid;
  const { active } = selection;
  const key = shortcutKey(event);
  // Windows reports AltGr, which types € and ł, as Ctrl with Alt.
  const isCommand = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  const everything = { top: 0, bottom: source.rowCount - 1, left: 0, right: source.columns.length - 1 };
  const next = destination(grid, event.shiftKey ? selection.end : active, key, isCommand, pageRows);

  if (next && event.altKey) {
    if (!ARROWS[key]?.row) return false;
    grid.move(ARROWS[key].row);
  } else if (next) grid.select(event.shiftKey ? active : next, next);
  else if (key === 'Delete' || key === 'Backspace') (isCommand ? grid.remove : grid.clear)();
  else if (isCommand) {
    if (key === 'a') grid.selectArea(everything);
    else if (key === 'd') grid.fillDown();
    else if (key === ' ') grid.selectArea({ ...everything, left: area.left, right: area.right });
    else return false;
  } else if (key === 'Tab') return grid.tab(event.shiftKey ? -1 : 1);
  else if (key === 'Escape') grid.select(active);
  else if (key === ' ' && event.shiftKey)
    grid.selectArea({ ...everything, top: area.top, bottom: area.bottom });
  else if (key === ' ' || key === 'Enter' || key === 'F2') {
    if (source.columns[active.column]!.kind === 'checkbox') grid.toggle(area, active);
    else grid.edit('amend');
  } else if (/^(.|Dead|Process)$/u.test(event.key)) {
    // The key goes on to the field that opens, and is no shortcut of the page.
    event.stopPropagation();
    grid.edit('replace');
    return false;
  } else return false;
  return true;
}
