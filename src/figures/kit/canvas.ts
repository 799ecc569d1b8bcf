import type { Box, Shape } from './shapes';

/** Paints the `dots` among the shapes, which would be too many for the document. */
export function paintDots(canvas: HTMLCanvasElement, shapes: readonly Shape[], size: Box, clip?: Box): void {
  const dots = shapes.filter((shape) => shape.type === 'dots');
  const ratio = dots.length > 0 ? devicePixelRatio : 0;
  // Setting the size also clears the canvas.
  canvas.width = size.width * ratio;
  canvas.height = size.height * ratio;
  const context = dots.length > 0 && canvas.getContext('2d');
  if (!context) return;
  context.scale(ratio, ratio);
  for (const { xs, ys, width, height, fill, opacity, clipped } of dots) {
    context.save();
    if (clipped && clip) {
      context.beginPath();
      context.rect(clip.x, clip.y, clip.width, clip.height);
      context.clip();
    }
    context.fillStyle = fill ?? 'transparent';
    context.globalAlpha = opacity ?? 1;
    for (let dot = 0; dot < xs.length; dot++) context.fillRect(xs[dot]!, ys[dot]!, width, height);
    context.restore();
  }
}
