import type { Area } from '../../core/roc/findCells';
import type { Box, Shape } from '../kit/shapes';

/** How the labels and notes of the rows, or of the columns, are set. */
export interface LabelLayout {
  readonly textSize: number;
  readonly noteSize: number;
  /** Paper cannot zoom, so there crowded labels and notes alternate between two tiers. */
  readonly tiers: 1 | 2;
  /** How far labels and notes may reach from the matrix, all tiers together. */
  readonly labelRoom: number;
  readonly noteRoom: number;
}

/** Rows or columns on the page. */
export interface Band extends LabelLayout {
  /** Where a line starts. Fractions lie within it. */
  at(line: number): number;
  /** The reverse of `at`, with its fraction. */
  lineAt(position: number): number;
  readonly step: number;
  /** The lines in view, with `end` one past the last. */
  readonly first: number;
  readonly end: number;
  /** What stands at each line: its label or a short key. Empty where there is room for neither. */
  readonly labels: readonly string[];
  readonly hasKeys: boolean;
  /** Only every so-many-th line has room for its label. */
  readonly every: number;
}

export interface Grid {
  readonly area: Box;
  readonly rows: Band;
  readonly columns: Band;
  /** Between the matrix and its labels. */
  readonly gap: number;
  readonly turnsLabels: boolean;
  readonly turnsNotes: boolean;
  /** The cells' names stand beside their blocks, in the empty part of the matrix. */
  readonly hasNamesInside: boolean;
  /** The list of what the keys stand for. */
  readonly keyList: readonly Shape<never>[];
  boxOf(area: Area): Box;
}

export const lacksLabels = ({ every, labels }: Band): boolean => every > 1 || labels[0] === '';
