import type { ReactNode } from 'react';
import { Table } from './Table';

interface DataTableProps {
  label: string;
  columns: readonly ReactNode[];
  /** The first entry of a row is its heading. */
  rows: readonly (readonly ReactNode[])[];
  /** So many columns from the left hold words, and the rest numbers. */
  textColumns?: number;
  selected?: number;
  /** Makes rows clickable. */
  onSelect?: (row: number) => void;
  onPoint?: (row: number | undefined) => void;
  className?: string;
}

export function DataTable({
  label,
  columns,
  rows,
  textColumns = 1,
  selected,
  onSelect,
  onPoint,
  className = '',
}: DataTableProps) {
  const cellClass = (column: number) =>
    `px-2 py-1 ${column < textColumns ? 'text-left' : 'text-right whitespace-nowrap tabular-nums'}`;
  const withButton = ([heading, ...entries]: readonly ReactNode[], row: number) => [
    <button
      type="button"
      tabIndex={0}
      aria-pressed={row === selected}
      className="min-h-6 min-w-6 cursor-pointer rounded text-left aria-pressed:font-semibold"
    >
      {heading}
    </button>,
    ...entries,
  ];
  return (
    <div role="group" aria-label={label} tabIndex={0} className={`relative overflow-auto ${className}`}>
      <Table
        aria-label={label}
        className="w-full border-collapse text-sm"
        onPointerLeave={() => onPoint?.(undefined)}
        columns={columns}
        rows={onSelect ? rows.map(withButton) : rows}
        look={{
          head: 'sticky top-0 bg-(--behind) text-xs text-muted',
          rowHeading: 'font-normal',
          cell: cellClass,
        }}
        rowProps={(row) => ({
          onClick: onSelect && (() => onSelect(row)),
          onPointerEnter: onPoint && (() => onPoint(row)),
          className: `border-t border-line ${row === selected ? 'bg-accent-tint' : onSelect ? 'cursor-pointer hover:bg-ink/4' : ''}`,
        })}
      />
    </div>
  );
}
