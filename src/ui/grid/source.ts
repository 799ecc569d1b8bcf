import type { CellRange } from '../../core/clipboardRange';
import type { Area, CellAddress } from './selection';

export interface GridColumn {
  readonly title: string;
  /** Shown under the title. */
  readonly unit?: string;
  readonly kind: 'text' | 'number' | 'checkbox';
  /** Its least width, in rem. */
  readonly width: number;
  readonly isReadOnly?: boolean;
  /** Why its cells cannot be cleared. */
  readonly whyRequired?: string;
  /** Typing is completed from these. */
  readonly suggestions?: readonly string[];
}

export interface GridCell {
  /** What is edited and copied. A checkbox holds "yes" or "no". */
  readonly text: string;
  /** What is shown, where that differs. */
  readonly shown?: string;
  /** Muted for a default or a repeated value. */
  readonly look?: 'muted' | 'strong';
  readonly tip?: string;
}

/** A rectangle of texts to write. A cell that is undefined is left alone. */
export interface Write {
  readonly at: CellAddress;
  readonly cells: readonly (readonly (string | undefined)[])[];
  readonly by: 'typing' | 'paste' | 'fill' | 'clear';
}

export interface Refusal {
  readonly fault: string;
  /** A way to make the write succeed. */
  readonly remedy?: { readonly label: string; readonly run: () => void };
}

export type SortOrder = 'ascending' | 'descending';

/** The data behind a `Grid`. Each call that changes it is one action. */
export interface GridSource {
  readonly label: string;
  readonly columns: readonly GridColumn[];
  /** The grid adds one empty row after these, in which to type a new one. */
  readonly rowCount: number;
  cellAt(address: CellAddress): GridCell;
  /** A row that continues a group has a fainter line above it. */
  continuesGroup?(row: number): boolean;
  /** All or nothing. It may name the row where the typed row now is. */
  write(write: Write): Refusal | { readonly row?: number };
  sort(column: number, order: SortOrder): void;
  /** Moves the rows one place up (−1) or down (1), and says by how many rows they went. */
  move(area: Area, direction: number): number;
  remove(area: Area): void;
  /** The cells in a pasted text; undefined if the source has dealt with it in another way. */
  readPaste(text: string, at: CellAddress): CellRange | undefined;
  report(refusal: Refusal): void;
}
