import { ArrowUpDown } from 'lucide-react';
import { ALIGN, FROZEN, ROW_CLASS } from './GridRow';
import type { GridControl } from './useGrid';

const HEADING = 'border-r border-line bg-surface';

/** A click on a heading sorts by it. The keyboard does that from the toolbar. */
export function GridHeader({ grid }: { grid: GridControl }) {
  return (
    <div role="row" aria-rowindex={1} className={`${ROW_CLASS} sticky top-0 z-4 h-11 border-b border-edge`}>
      <div role="columnheader" className={`${HEADING} ${FROZEN[0]} z-1`}>
        <span className="sr-only">Row</span>
      </div>
      {grid.source.columns.map(({ title, unit, kind }, column) => (
        <div
          key={title}
          role="columnheader"
          title={`Sort by ${title.toLowerCase()}`}
          onClick={() => grid.sort(column)}
          className={`${HEADING} ${ALIGN[kind]} group/heading flex min-w-0 cursor-pointer px-2 pt-1 ${column === 0 ? `${FROZEN[1]} z-1` : 'relative'}`}
        >
          <span className="min-w-0">
            <span className="block truncate font-semibold">{title}</span>{' '}
            <span className="block truncate text-xs text-muted">{unit}</span>
          </span>
          <ArrowUpDown
            aria-hidden
            className={`absolute top-2 hidden size-3 text-muted group-hover/heading:block ${kind === 'number' ? 'left-1' : 'right-1'}`}
          />
        </div>
      ))}
    </div>
  );
}
