import { useRef, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { clamp } from '../../core/arrays';
import { writeRange } from '../../core/clipboardRange';
import { plural } from '../../core/format';
import { clearing, filling, pastedArea, pasting, textsIn, withinData, writeOver } from './ranges';
import { areaOf, heightOf, widthOf, type Area, type CellAddress, type Selection } from './selection';
import type { GridSource, SortOrder, Write } from './source';

const START = { row: 0, column: 0 };

/** Typing over a cell replaces its text, and the arrow keys then leave it; amending keeps both in the text. */
export type EditMode = 'replace' | 'amend';

/** The selection of a grid and its commands, for the keyboard, the pointer and the toolbar alike. */
export function useGrid(source: GridSource, element: RefObject<HTMLElement | null>) {
  const [chosen, setChosen] = useState<Selection>({ active: START, end: START });
  const [editMode, setEditMode] = useState<EditMode>();
  const [sorted, setSorted] = useState<{ column: number; order: SortOrder }>();
  /** The column where a run of Tabs began, to which Enter returns. */
  const tabStart = useRef<number>(undefined);
  const { columns, rowCount } = source;

  // An undo or a removal may have taken rows away.
  const inside = ({ row, column }: CellAddress) => ({
    row: clamp(row, 0, rowCount),
    column: clamp(column, 0, columns.length - 1),
  });
  const selection = { active: inside(chosen.active), end: inside(chosen.end) };
  const { active } = selection;
  const area = areaOf(selection);
  const data = withinData(source, area);
  const hasData = heightOf(data) > 0;
  const isEditable = (column: number) => columns[column] !== undefined && !columns[column].isReadOnly;

  function select(from: CellAddress, end = from): void {
    tabStart.current = undefined;
    setChosen({ active: from, end });
    setEditMode(undefined);
    element.current?.focus({ preventScroll: true });
  }

  const selectArea = ({ top, left, bottom, right }: Area) =>
    select({ row: bottom, column: right }, { row: top, column: left });

  function write(cells: Write): boolean {
    const result = source.write(cells);
    if ('fault' in result) source.report(result);
    return !('fault' in result);
  }

  function fill(pattern: Area, target: Area): void {
    if (heightOf(target) > 0 && pattern.top >= 0 && pattern.bottom < rowCount)
      write(filling(source, pattern, target));
  }

  function toggle(over: Area, lead: CellAddress): void {
    if (lead.row === rowCount) return;
    const text = source.cellAt(lead).text === 'yes' ? 'no' : 'yes';
    write(
      writeOver({ ...withinData(source, over), left: lead.column, right: lead.column }, 'fill', () => text),
    );
  }

  return {
    source,
    selection,
    area,
    hasData,
    editMode,
    sorted,
    select,
    selectArea,
    fill,
    toggle,
    stopEditing: () => setEditMode(undefined),
    /** Says whether the cell opened. It opens at once, so that the key that opens it is typed into it. */
    edit(mode: EditMode, at = active): boolean {
      const { isReadOnly, kind } = columns[at.column]!;
      // A checkbox takes a typed yes or no too.
      if (isReadOnly || (kind === 'checkbox' && mode !== 'replace')) return false;
      flushSync(() => {
        setChosen({ active: at, end: at });
        setEditMode(mode);
      });
      return true;
    },
    /** To the next cell that can be edited; false at either end of the grid. */
    tab(direction: number, row = active.row): boolean {
      const start = tabStart.current ?? active.column;
      const wraps = !isEditable(active.column + direction);
      const lastColumn = columns.findLastIndex(({ isReadOnly }) => !isReadOnly);
      const next = wraps
        ? { row: row + direction, column: direction > 0 ? 0 : lastColumn }
        : { row, column: active.column + direction };
      if (next.row < 0 || (next.row > rowCount && !editMode)) return false;
      select(next);
      if (!wraps) tabStart.current = start;
      return true;
    },
    enter: (direction: number, row = active.row) =>
      select({ row: row + direction, column: tabStart.current ?? active.column }),
    clear(): void {
      const selected = columns.slice(area.left, area.right + 1);
      const fault = selected[0]!.whyRequired;
      if (!hasData) return;
      if (fault && selected.every(({ whyRequired }) => whyRequired)) source.report({ fault });
      else write(clearing(source, area));
    },
    /** From the first selected row, or into a single row from the one above it. */
    fillDown(): void {
      const from = heightOf(area) === 1 ? area.top - 1 : area.top;
      fill({ ...area, top: from, bottom: from }, { ...(heightOf(area) === 1 ? area : data), top: from + 1 });
    },
    copy: (): string => writeRange(textsIn(source, area)),
    paste(text: string): void {
      const cells = source.readPaste(text, { row: area.top, column: area.left });
      if (!cells?.length) return;
      const target = pastedArea(cells, area);
      select(active, selection.end);
      if (target.right >= columns.length)
        source.report({
          fault: `Nothing was pasted. ${plural(widthOf(target), 'column')} do not fit from ${columns[area.left]!.title} on.`,
        });
      else if (write(pasting(cells, target)))
        select({ row: target.top, column: target.left }, { row: target.bottom, column: target.right });
    },
    sort(column: number): void {
      const order = sorted?.column === column && sorted.order === 'ascending' ? 'descending' : 'ascending';
      source.sort(column, order);
      setSorted({ column, order });
    },
    move(direction: number): void {
      const rows = hasData ? source.move(data, direction) : 0;
      const moved = ({ row, column }: CellAddress) => ({ row: row + rows, column });
      setChosen({ active: moved(active), end: moved(selection.end) });
    },
    remove(): void {
      if (hasData) source.remove(data);
      select({ row: area.top, column: active.column });
    },
  };
}

export type GridControl = ReturnType<typeof useGrid>;
