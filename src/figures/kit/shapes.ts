import type { Target } from '../../core/model/target';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** What pointing at something means. */
export interface Interaction<Value = unknown> {
  /** Shown beside the pointer; may have several lines. */
  readonly tip?: string;
  /** Lit up in every view. */
  readonly target?: Target;
  /** Passed to the figure's click and drag handlers. */
  readonly value?: Value;
}

interface Common<Value> extends Interaction<Value> {
  /** A shape whose key is in the next drawing too glides to its new place. */
  readonly key: string;
  /** The key of the shape out of which this one grows, and into which it merges. */
  readonly from?: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly dash?: string;
  readonly opacity?: number;
  /** Cut off at the edge of the zoom area. */
  readonly clipped?: boolean;
}

export interface TextLook {
  readonly size: number;
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly bold?: boolean;
  /** Degrees clockwise about the anchor. */
  readonly angle?: number;
}

/** Many equal rectangles, given by their top-left corners. On screen they go on a canvas, and do not glide. */
export interface Dots {
  readonly type: 'dots';
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  readonly width: number;
  readonly height: number;
}

/** A text's `y` is its vertical middle. Later shapes lie on top. */
export type Shape<Value = unknown> = Common<Value> &
  (
    | (Box & { readonly type: 'rect'; readonly radius?: number })
    | (Point & { readonly type: 'circle'; readonly radius: number })
    | (Point & TextLook & { readonly type: 'text'; readonly text: string })
    | {
        readonly type: 'line';
        readonly x1: number;
        readonly y1: number;
        readonly x2: number;
        readonly y2: number;
      }
    | { readonly type: 'path'; readonly d: string }
    | Dots
  );

export const inset = (box: Box, top: number, right = top, bottom = top, left = right): Box => ({
  x: box.x + left,
  y: box.y + top,
  width: Math.max(1, box.width - left - right),
  height: Math.max(1, box.height - top - bottom),
});

export const contains = (box: Box, { x, y }: Point): boolean =>
  x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;

export const overlaps = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Coordinates for path data, short enough to keep files small. */
export const round = (value: number): number => Math.round(value * 100) / 100;
