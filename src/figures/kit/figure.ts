import type { Target } from '../../core/model/target';
import type { Box, Interaction, Point, Shape } from './shapes';
import type { Colour, Theme } from './theme';

/** The part of the zoom area that is in view, as shares of its width and height from the top left. */
export interface Camera {
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
}

export const WHOLE_VIEW: Camera = { x: [0, 1], y: [0, 1] };

/** What a matrix holds in place of squares. */
export interface MatrixEntries {
  /** For an operation, by the ids of its machine and its part. */
  textOf(machine: number, part: number): string;
  readonly empty: string;
}

/** Where and how to draw. Sizes of text, lines and gaps derive from `fontSize`, so that a figure scales as one. */
export interface Frame extends Box {
  readonly theme: Theme;
  readonly fontSize: number;
  /** On paper: the size to which crowded labels may shrink. Read it with `smallestTextIn`. */
  readonly smallestText?: number;
  readonly camera: Camera;
  /** A click has no other meaning here, so it may zoom to what `Drawing.viewAt` gives. */
  readonly zoomsOnClick?: boolean;
  /** An author's choices, in the export only. */
  readonly entries?: MatrixEntries;
  readonly renameAxis?: (name: string) => string;
}

/** The figure goes to a file or to paper, where nothing can be zoomed or pointed at. */
export const isPrinted = ({ smallestText }: Frame): boolean => smallestText !== undefined;

export const smallestTextIn = ({ fontSize, smallestText }: Frame): number => smallestText ?? fontSize * 0.62;

export const axisNameIn = ({ renameAxis }: Frame, name: string): string => renameAxis?.(name) ?? name;

export interface Probe<Value = unknown> extends Interaction<Value> {
  /** Drawn on top while pointing, such as a crosshair. */
  readonly shapes?: readonly Shape[];
}

export interface Drawing<Value = unknown> {
  readonly shapes: readonly Shape<Value>[];
  /** Asked when no shape with a meaning is under the pointer. */
  probe?(point: Point): Probe<Value> | undefined;
  /** The reverse of `probe`, for controls that lie over the figure. */
  locate?(value: Value): Box | undefined;
  /** Without it, the shapes whose own target matches are outlined. */
  highlight?(target: Target): readonly Shape[];
  /** What there was no room for, such as "the labels of parts". The export's preview says so. */
  readonly leftOut?: string;
  /** The area that zooms and pans, and the greatest magnification across and down. */
  readonly zoom?: { readonly area: Box; readonly maxScale: Point };
  /** The view that a click at this point leads to, such as one cell with all its names. */
  viewAt?(point: Point): Camera | undefined;
}

export interface LegendItem {
  readonly label: string;
  readonly symbol: 'mark' | 'ring' | 'dot' | 'triangle' | 'area' | 'line' | 'dashed';
  readonly colour: Colour;
  /** The line's curve carries a `marker`. */
  readonly hasMarker?: boolean;
  /** Left out where the figure names the thing itself. */
  readonly isNeededIn?: (frame: Frame) => boolean;
}

export interface Table {
  readonly columns: readonly string[];
  /** The first entry of a row is its heading. */
  readonly rows: readonly (readonly string[])[];
  /** The rows and columns with which a new block starts, for a rule before them. */
  readonly rules?: { readonly rows: readonly number[]; readonly columns: readonly number[] };
}

/** Plain data and pure functions: the screen and every export draw from the same figure. */
export interface Figure<Value = unknown> {
  /** "matrix", "convergence"…: it names exported files, and figures of one kind glide into each other. */
  readonly kind: string;
  readonly title: string;
  readonly legend?: readonly LegendItem[];
  /** The cells that it shows or singles out, where its shapes do not carry them. A hidden answer is told by them. */
  cells?(): readonly Target[];
  draw(frame: Frame): Drawing<Value>;
  /** The same facts for a screen reader, a spreadsheet or LaTeX. */
  table(entries?: MatrixEntries): Table;
}

export interface Step<Value = unknown> {
  /** One plain sentence with the real numbers, to be read aloud. */
  readonly sentence: string;
  readonly figure: Figure<Value>;
}

/** Each step is worked out only when it is shown, since a large plant has thousands. */
export type Steps<Value = unknown> = readonly (() => Step<Value>)[];
