import { range } from '../../core/arrays';
import { writeRange } from './places';
import type { Sheet, Table } from './reading';

/** As much of a sheet as a preview shows. */
export interface Excerpt {
  readonly name: string;
  readonly height: number;
  readonly width: number;
  readonly rows: readonly {
    readonly at: number;
    readonly isUsed?: boolean;
    readonly cells: readonly string[];
  }[];
  readonly columns: readonly { readonly at: number; readonly isUsed?: boolean }[];
  /** The cells that were read, such as A1:K10. */
  readonly usedRange?: string;
}

type Used = Pick<Table, 'rows' | 'columns'>;

/** Titles stand at the start and totals at the end, so a long sheet shows both and skips its middle. */
const edgesOf = (count: number, start: number, end: number): number[] =>
  count <= start + end ? range(count) : [...range(start), ...range(end).map((index) => count - end + index)];

function rangeOf({ rows, columns }: Used): string {
  const [least, most] = [(a: number, b: number) => Math.min(a, b), (a: number, b: number) => Math.max(a, b)];
  return writeRange({
    top: rows.reduce(least),
    left: columns.reduce(least),
    bottom: rows.reduce(most),
    right: columns.reduce(most),
  });
}

/** Any column of a table of records may need its role, so more of those are shown. */
export function excerptOf({ name, rows: all }: Sheet, used: Used | undefined, hasRoles: boolean): Excerpt {
  const height = all.findLastIndex((cells) => cells.some(Boolean)) + 1;
  const rows = edgesOf(height, 50, 10);
  const width = Math.max(1, ...rows.map((row) => all[row]!.findLastIndex(Boolean) + 1));
  const columns = edgesOf(width, hasRoles ? 114 : 32, 6);
  return {
    name,
    height,
    width,
    rows: rows.map((at) => ({
      at,
      isUsed: used?.rows.includes(at),
      cells: columns.map((column) => all[at]![column]?.slice(0, 80) ?? ''),
    })),
    columns: columns.map((at) => ({ at, isUsed: used?.columns.includes(at) })),
    usedRange: used?.rows.length && used.columns.length ? rangeOf(used) : undefined,
  };
}
