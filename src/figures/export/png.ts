import { formatCount } from '../../core/format';
import { BASELINE_DROP, attributesOf } from '../kit/attributes';
import type { Box, Shape } from '../kit/shapes';
import { FONT_FAMILY } from '../kit/text';
import { loadPageFonts, WEIGHTS } from './pageFonts';
import { withResolution } from './pngResolution';
import type { Picture } from './sheet';

const MAX_PIXELS = 120_000_000;
const ALIGNMENTS = { start: 'left', middle: 'center', end: 'right' } as const;

export const pixelsOf = ({ width, height }: Box, dpi: number) => ({
  width: Math.round((width / 72) * dpi),
  height: Math.round((height / 72) * dpi),
});

function outlineOf(shape: Exclude<Shape, { type: 'text' }>): Path2D {
  if (shape.type === 'path' || shape.type === 'dots') return new Path2D(String(attributesOf(shape)['d']));
  if (shape.type === 'line') return new Path2D(`M${shape.x1} ${shape.y1}L${shape.x2} ${shape.y2}`);
  const outline = new Path2D();
  if (shape.type === 'circle') outline.arc(shape.x, shape.y, Math.max(0, shape.radius), 0, 2 * Math.PI);
  else if (shape.width > 0 && shape.height > 0)
    outline.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius ?? 0);
  return outline;
}

function paint(context: CanvasRenderingContext2D, shape: Shape): void {
  const { fill, stroke, strokeWidth = 1, dash, opacity = 1 } = shape;
  context.globalAlpha = opacity;
  context.fillStyle = fill && fill !== 'none' ? fill : 'transparent';
  if (shape.type === 'text') {
    context.translate(shape.x, shape.y);
    context.rotate(((shape.angle ?? 0) * Math.PI) / 180);
    context.font = `${shape.bold ? WEIGHTS.bold : WEIGHTS.regular} ${shape.size}px ${FONT_FAMILY}`;
    context.textAlign = ALIGNMENTS[shape.anchor ?? 'start'];
    return context.fillText(shape.text.replace(/\s+/g, ' '), 0, shape.size * BASELINE_DROP);
  }
  const outline = outlineOf(shape);
  context.fill(outline);
  if (!stroke || stroke === 'none' || strokeWidth === 0) return;
  context.strokeStyle = stroke;
  context.lineWidth = strokeWidth;
  context.lineJoin = shape.type === 'path' ? 'round' : 'miter';
  context.setLineDash(dash?.split(/[ ,]+/).map(Number) ?? []);
  context.stroke(outline);
}

/** Painted from the shapes, because an SVG shown as an image cannot use the page's font. */
export async function pngOf({ shapes, crop, clip, paper }: Picture, dpi: number): Promise<Blob> {
  const pixels = pixelsOf(crop, dpi);
  const tooLarge = new Error(
    `A picture of ${formatCount(pixels.width)} × ${formatCount(pixels.height)} pixels is too large for the browser. Choose a lower resolution, or SVG or PDF.`,
  );
  if (pixels.width * pixels.height > MAX_PIXELS) throw tooLarge;
  await loadPageFonts();
  const canvas = Object.assign(document.createElement('canvas'), pixels);
  const context = canvas.getContext('2d');
  if (!context) throw tooLarge;
  context.textRendering = 'geometricPrecision';
  context.scale(pixels.width / crop.width, pixels.height / crop.height);
  context.translate(-crop.x, -crop.y);
  const clipOutline = outlineOf({ type: 'rect', key: 'clip', ...clip });
  for (const shape of [{ type: 'rect', key: 'paper', ...crop, fill: paper } as Shape, ...shapes]) {
    context.save();
    if (shape.clipped) context.clip(clipOutline);
    paint(context, shape);
    context.restore();
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  // Frees the pixels now: a series makes hundreds of these.
  canvas.width = 0;
  if (!blob) throw tooLarge;
  return withResolution(new Uint8Array(await blob.arrayBuffer()), dpi);
}
