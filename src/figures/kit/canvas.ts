import { rgb } from 'd3';
import type { Box, Shape } from './shapes';

type Dots = Extract<Shape, { type: 'dots' }>;

/** Setting pixels is several times faster than asking the canvas for tens of thousands of rectangles. */
function stamp(
  image: ImageData,
  { xs, ys, width, height, fill, opacity = 1 }: Dots,
  clip: Box,
  ratio: number,
): void {
  const { r, g, b } = rgb(fill ?? 'transparent');
  const [colour] = new Uint32Array(Uint8ClampedArray.of(r, g, b, opacity * 255).buffer);
  const pixels = new Uint32Array(image.data.buffer);
  const snap = (length: number) => Math.round(length * ratio);
  const [left, right] = [Math.max(0, snap(clip.x)), Math.min(image.width, snap(clip.x + clip.width))];
  const [top, bottom] = [Math.max(0, snap(clip.y)), Math.min(image.height, snap(clip.y + clip.height))];

  for (let dot = 0; dot < xs.length; dot++) {
    const x = snap(xs[dot]!);
    const y = snap(ys[dot]!);
    // Both edges are snapped, so that dots which touch leave no seam.
    const endX = Math.min(right, Math.max(x + 1, snap(xs[dot]! + width)));
    const endY = Math.min(bottom, Math.max(y + 1, snap(ys[dot]! + height)));
    for (let row = Math.max(top, y); row < endY; row++)
      for (let column = Math.max(left, x); column < endX; column++)
        pixels[row * image.width + column] = colour!;
  }
}

const images = new WeakMap<HTMLCanvasElement, ImageData>();

/** Paints the `dots` among the shapes, which would be too many for the document. */
export function paintDots(canvas: HTMLCanvasElement, shapes: readonly Shape[], size: Box, clip?: Box): void {
  const dots = shapes.filter((shape) => shape.type === 'dots');
  const ratio = dots.length > 0 ? devicePixelRatio : 0;
  const [width, height] = [Math.round(size.width * ratio), Math.round(size.height * ratio)];
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
    images.delete(canvas);
  }
  if (width === 0 || height === 0) return;
  const image = images.get(canvas) ?? new ImageData(width, height);
  images.set(canvas, image);
  image.data.fill(0);
  for (const shape of dots) stamp(image, shape, (shape.clipped && clip) || size, ratio);
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}
