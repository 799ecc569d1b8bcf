import type { Figure, Table } from '../../figures/kit/figure';

export interface Exhibit {
  readonly figure: Figure;
  readonly caption?: string;
  /** In millimetres, where it needs more than is usual. */
  readonly height?: number;
}

export interface PrintedTable extends Table {
  /** The first of the columns that hold numbers; otherwise only the last does. */
  readonly numbersFrom?: number;
  /** Otherwise its last row is the total. */
  readonly hasNoTotal?: boolean;
  /** Subtotals, or the row that matters most. */
  readonly boldRows?: readonly number[];
}

export interface Chapter {
  readonly title: string;
  readonly paragraphs: readonly string[];
  readonly exhibits: readonly Exhibit[];
  readonly table?: PrintedTable;
  /** Its figure may take a page, and would leave a gap if it came first. */
  readonly isTableFirst?: boolean;
  readonly conclusion?: string;
  /** Its figures need only half the page's width. */
  readonly isNarrow?: boolean;
}
