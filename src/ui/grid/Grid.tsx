import {
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { ascending, range, sum } from '../../core/arrays';
import { holdsSeveralCells, isTyping } from '../keys';
import { useClipboardEvents } from '../useClipboardEvents';
import { useSize } from '../useSize';
import { GridHeader } from './GridHeader';
import { cellId, GridRow } from './GridRow';
import { GridToolbar } from './GridToolbar';
import { pressKey } from './keyboard';
import { heightOf, isOneCell, widthOf } from './selection';
import { useShownGrid } from './shownGrids';
import type { GridSource } from './source';
import { useGrid, type GridControl } from './useGrid';
import { usePointer } from './usePointer';

/** Rows drawn beyond each edge of the view. */
const OVERSCAN = 8;
/** No row is lower than this many pixels, so this bounds the rows in view. */
const MIN_ROW_HEIGHT = 26;

function sizesOf({ columns, rowCount }: GridSource): CSSProperties {
  const gutter = 1 + 0.5 * Math.max(2, String(rowCount + 1).length);
  const tracks = columns.map(
    ({ width, kind }) => `minmax(${width}rem, ${kind === 'text' ? 2 * width : width}fr)`,
  );
  return {
    '--gutter': `${gutter}rem`,
    '--frozen': `${gutter + columns[0]!.width}rem`,
    '--least-width': `${gutter + sum(columns.map(({ width }) => width))}rem`,
    '--columns': `${gutter}rem ${tracks.join(' ')}`,
  } as CSSProperties;
}

interface GridProps {
  source: GridSource;
  title: string;
  /** The buttons that add rows. */
  tools: (grid: GridControl) => ReactNode;
  /** Stands between the title and the table. */
  notice?: (grid: GridControl) => ReactNode;
}

/** A table that is edited like a spreadsheet. It draws only the rows in view, and grows to fill a flex column. */
export function Grid({ source, title, tools, notice }: GridProps) {
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const grid = useGrid(source, element);
  useShownGrid(source);
  const pointer = usePointer(grid);
  const [firstInView, setFirstInView] = useState(0);
  /** After Escape, Tab leaves the grid. */
  const lastKey = useRef('');
  const { height = 0 } = useSize(element) ?? {};
  const { area, selection, editMode } = grid;
  const rows = source.rowCount + 1;
  const rowHeight = () => body.current!.offsetHeight / rows;

  // The ends of the selection are always drawn, for the screen reader and to be scrolled to.
  const nearView = range(Math.ceil(height / MIN_ROW_HEIGHT) + 2 * OVERSCAN).map(
    (offset) => firstInView - OVERSCAN + offset,
  );
  const drawn = [...new Set([...nearView, area.top, area.bottom])]
    .filter((row) => row >= 0 && row < rows)
    .sort(ascending);

  const endId = cellId(id, selection.end);
  const revealedId = useRef(endId);
  useLayoutEffect(() => {
    if (endId !== revealedId.current || editMode)
      document.getElementById(endId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    revealedId.current = endId;
  }, [endId, editMode]);

  useClipboardEvents((event) => {
    if (!element.current?.contains(document.activeElement)) return;
    const { type, clipboardData } = event;
    if (type === 'paste') {
      const text = clipboardData?.getData('text/plain') ?? '';
      if (text === '' || (isTyping(event) && !holdsSeveralCells(text))) return;
      grid.paste(text);
    } else if (isTyping(event)) return;
    else if (type === 'copy' || type === 'cut') {
      clipboardData?.setData('text/plain', grid.copy());
      if (type === 'cut') grid.clear();
    }
    event.preventDefault();
    event.stopPropagation();
  });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.key === 'Shift') return;
    const leaves = event.key === 'Tab' && lastKey.current === 'Escape';
    lastKey.current = event.key;
    if (!leaves && pressKey(grid, event, Math.max(1, Math.floor(height / rowHeight()) - 2)))
      event.preventDefault();
  }

  return (
    <div className="flex min-w-0 flex-1 flex-col px-3 wide:min-h-0 presenting:min-h-0">
      <div className="flex min-h-10 flex-wrap items-center gap-x-1 gap-y-1 py-1">
        <h2 className="grow pl-1 text-sm font-semibold presenting:text-xl">{title}</h2>
        <div className="contents presenting:hidden">
          {tools(grid)}
          <GridToolbar grid={grid} />
        </div>
      </div>
      {notice?.(grid)}
      <div
        ref={element}
        role="grid"
        tabIndex={0}
        aria-label={source.label}
        aria-describedby={`${id}-keys`}
        aria-rowcount={rows + 1}
        aria-multiselectable
        aria-activedescendant={cellId(id, selection.active)}
        style={sizesOf(source)}
        onKeyDown={onKeyDown}
        onBlur={() => (lastKey.current = '')}
        onScroll={({ currentTarget }) => setFirstInView(Math.floor(currentTarget.scrollTop / rowHeight()))}
        className="group relative isolate max-h-[70dvh] scroll-pt-11 scroll-pl-(--frozen) overflow-auto rounded-md border border-line text-sm tabular-nums outline-none select-none [--row:1.875rem] wide:max-h-none wide:min-h-0 pointer-coarse:[--row:2.5rem]"
      >
        <div className="min-w-(--least-width)">
          <GridHeader grid={grid} />
          <div
            ref={body}
            role="rowgroup"
            style={{ height: `calc(${rows} * var(--row))` }}
            className="relative cursor-cell touch-manipulation"
            {...pointer}
          >
            {drawn.map((row) => (
              <GridRow key={row} grid={grid} gridId={id} row={row} />
            ))}
          </div>
        </div>
      </div>
      <p id={`${id}-keys`} hidden>
        Type or press Enter to edit a cell. To leave the table, press Escape and then Tab.
      </p>
      <p aria-live="polite" className="sr-only">
        {!isOneCell(area) && `${heightOf(area)} by ${widthOf(area)} cells selected`}
      </p>
    </div>
  );
}
