import { least } from 'd3';
import { boundsOf } from '../kit/bounds';
import { isZoomed } from '../kit/camera';
import { compose, type Caption } from '../kit/compose';
import { WHOLE_VIEW, type Drawing, type Figure, type Frame } from '../kit/figure';
import { isInKeyList } from '../kit/names';
import { inset, type Box, type Shape } from '../kit/shapes';
import { wrap } from '../kit/text';
import { flawsOf, textsOf, type Flaws } from './legibility';
import { LOOKS, POINTS_PER_MM, type SheetOptions } from './presets';

/** In font sizes. It also takes up the difference where another font stands in for Inter. */
const MARGIN = 0.4;
const CAPTION_LEADING = 1.3;
/** The heights that are tried, from the usual one to the tallest. */
const GROWTH = [0, 0.13, 0.26, 0.45, 0.65, 1];

/** A figure drawn afresh for a file. Lengths are in points. */
export interface Sheet {
  readonly title: string;
  readonly shapes: readonly Shape[];
  /** The part that is kept. */
  readonly crop: Box;
  /** Where `clipped` shapes are cut off. */
  readonly clip: Box;
  /** Transparent without it. */
  readonly paper?: string;
  readonly flaws: Flaws;
  /** The height of the frame that it was drawn in, in millimetres. */
  readonly frameHeight: number;
}

/** All that a file needs of a sheet. */
export type Picture = Omit<Sheet, 'flaws' | 'frameHeight'>;

export function frameOf({ size, look, camera = WHOLE_VIEW }: SheetOptions, height = size.height): Frame {
  const { fontSize, legibleSize } = size;
  const whole = { x: 0, y: 0, width: size.width * POINTS_PER_MM, height: height * POINTS_PER_MM };
  return {
    ...inset(whole, fontSize * MARGIN),
    theme: LOOKS[look].theme,
    fontSize,
    smallestText: Math.min(legibleSize, fontSize * 0.75),
    camera,
  };
}

/** Close under what is drawn. A caption takes at most half of the figure's room, and beyond that lengthens the sheet. */
function withCaption(caption: string | undefined, frame: Frame, draw: (room: Frame) => Drawing): Drawing {
  if (!caption) return draw(frame);
  const { fontSize: size, theme } = frame;
  const lines = wrap(caption, frame.width, size);
  const height = Math.min(frame.height / 2, (lines.length * CAPTION_LEADING + 0.6) * size);
  const drawing = draw({ ...frame, ...inset(frame, 0, 0, height, 0) });
  const drawn = boundsOf(drawing) ?? frame;
  const texts = lines.map((text, line): Shape => ({
    type: 'text',
    key: `caption ${line}`,
    text,
    size,
    anchor: 'middle',
    fill: theme.ink,
    x: drawn.x + drawn.width / 2,
    y: drawn.y + drawn.height + (0.6 + (line + 0.5) * CAPTION_LEADING) * size,
  }));
  return { ...drawing, shapes: [...drawing.shapes, ...texts] };
}

/** With a caption the figure is one of a series, so its title keeps to the top. */
export function sheetOfHeight(
  figure: Figure,
  options: SheetOptions,
  height: number,
  caption?: Caption,
): Sheet {
  const frame = frameOf(options, height);
  const { title, legend, look, size } = options;
  const composition = { title: title && figure.title !== '', legend, caption, isTight: !caption };
  const drawing = withCaption(options.caption, frame, (room) => compose(figure, room, composition));
  const margin = frame.fontSize * MARGIN;
  return {
    title: figure.title,
    shapes: drawing.shapes,
    crop: inset(boundsOf(drawing) ?? frame, -margin),
    clip: inset(drawing.zoom?.area ?? frame, isZoomed(frame.camera) ? 0 : -margin),
    paper: LOOKS[look].hasPaper ? frame.theme.paper : undefined,
    flaws: flawsOf(drawing, size.legibleSize),
    frameHeight: height,
  };
}

/** Ranks the heights that are tried. Where labels are left out, the more that remain the better. Names beat keys. */
export function penaltyOf({ flaws: { tinyText, overlapping, leftOut }, shapes }: Sheet): number {
  const lack = leftOut ? 10 + 1000 / (1 + textsOf(shapes).length) : 0;
  const keys = shapes.some(isInKeyList) ? 1 : 0;
  return (tinyText ? 100 / tinyText : 0) + overlapping * 5 + lack + keys;
}

/** Tightly cropped, and no taller than it must be to be read. */
export function sheetOf(figure: Figure, options: SheetOptions): Sheet {
  const { height, tallest } = options.size;
  const sheets: Sheet[] = [];
  for (const share of tallest ? GROWTH : [0]) {
    sheets.push(sheetOfHeight(figure, options, height + share * ((tallest ?? height) - height)));
    if (penaltyOf(sheets.at(-1)!) === 0) break;
  }
  return least(sheets, penaltyOf)!;
}
