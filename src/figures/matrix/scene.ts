import type { Axis } from '../../core/model/plant';
import type { SharedLine } from '../../core/model/sharedApart';
import type { Target } from '../../core/model/target';
import type { Area } from '../../core/roc/findCells';
import type { Frame, LegendItem } from '../kit/figure';
import type { Shape } from '../kit/shapes';
import type { Colour } from '../kit/theme';
import type { Grid } from './grid';

export interface MatrixLine {
  /** The machine's or part's id. */
  readonly id: number;
  readonly label: string;
  /** The machine's own name, where the label says more. A key may stand in for this part of it. */
  readonly name?: string;
  /** Shown right of a row, or below a column. */
  readonly note?: string;
  /** Colours the label and makes it bold. A column's colour is also that of its operations. */
  readonly colour?: Colour;
  /** Lit by a band across the matrix. */
  readonly isLit?: boolean;
  /** 1 and up for a machine's further lines, which grow out of its first. */
  readonly copy?: number;
  /** In a layout: the place of its last copy among all those of the machine, from 0. */
  readonly lastCopy?: number;
  /** A machine that serves all cells, which is drawn in a band. */
  readonly isShared?: boolean;
  /** Shown when a machine's label is pointed at. */
  readonly tip?: string;
  /** Explains the note when it is pointed at. */
  readonly noteTip?: string;
}

export interface MatrixColumn extends MatrixLine {
  /** The places in `rows` of its operations. */
  readonly ones: readonly number[];
}

export interface MatrixBox {
  readonly key: string;
  readonly area: Area;
  readonly colour: Colour;
  /** A dashed outline, for something being tried. */
  readonly isTentative?: boolean;
  /** Shown right of the matrix, level with the box. */
  readonly name?: string;
  readonly note?: string;
  readonly tip?: string;
  readonly target?: Target;
}

export interface Gutter {
  readonly title?: string;
  /** Keeps room for a note this long, so that the matrix holds still from step to step. */
  readonly reserve?: string;
  /** The notes are what this step is about. */
  readonly isStrong?: boolean;
}

/** A place in the matrix. -1 is among the labels, and one past the last line is among the notes. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface MatrixScene {
  readonly title: string;
  readonly rows: readonly MatrixLine[];
  readonly columns: readonly MatrixColumn[];
  /** More machines, after the last. They are added only when it is drawn, so they have no notes and no places. */
  readonly sharedLines?: readonly SharedLine[];
  /** A scene is written with machines as `rows`. With parts here, `matrixFigure` transposes it to draw it. */
  readonly rowAxis?: Axis;
  /** Set by `oriented`: `rows` now holds the parts, and `columns` the machines. */
  readonly isTransposed?: boolean;
  /** The columns are the machines too, as in a table of their similarities. */
  readonly isMachinesOnly?: boolean;
  readonly boxes?: readonly MatrixBox[];
  readonly rowNotes?: Gutter;
  readonly columnNotes?: Gutter;
  readonly legend?: readonly LegendItem[];
  /** Overrides an operation's colour; `isRound` is for those that must stand out without colour too. */
  readonly markLook?: (row: number, column: number) => { colour?: Colour; isRound?: boolean } | undefined;
  /** More shapes, drawn on top. */
  readonly decorate?: (grid: Grid, frame: Frame) => readonly Shape<Place>[];
}

export const machineAndPart = (scene: MatrixScene, row: number, column: number): (MatrixLine | undefined)[] =>
  scene.isTransposed ? [scene.columns[column], scene.rows[row]] : [scene.rows[row], scene.columns[column]];

export const SIDES = ['rows', 'columns'] as const;
export type Side = (typeof SIDES)[number];

export const axisOf = ({ isTransposed = false, isMachinesOnly }: MatrixScene, side: Side): Axis =>
  isMachinesOnly || (side === 'columns') === isTransposed ? 'machines' : 'parts';
