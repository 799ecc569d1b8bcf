import type { Box, Shape } from './shapes';
import { FONT_FAMILY } from './text';

const TEXT_ALIGN = { start: 'left', middle: 'center', end: 'right' } as const;

/** Paints circles, plain rectangles and level texts that change with every frame, which the document could not follow. */
export function paintShapes(
  canvas: HTMLCanvasElement,
  shapes: readonly Shape[],
  size: Pick<Box, 'width' | 'height'>,
  clip?: Box,
): void {
  const [width, height] = [
    Math.round(size.width * devicePixelRatio),
    Math.round(size.height * devicePixelRatio),
  ];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  if (!context) return;
  context.clearRect(0, 0, width, height);
  context.save();
  context.scale(devicePixelRatio, devicePixelRatio);
  if (clip) {
    context.beginPath();
    context.rect(clip.x, clip.y, clip.width, clip.height);
    context.clip();
  }
  context.textBaseline = 'middle';
  for (const shape of shapes) {
    context.globalAlpha = shape.opacity ?? 1;
    context.fillStyle = shape.fill ?? 'transparent';
    if (shape.type === 'rect') context.fillRect(shape.x, shape.y, shape.width, shape.height);
    else if (shape.type === 'text') {
      context.font = `${shape.bold ? 600 : 400} ${shape.size}px ${FONT_FAMILY}`;
      context.textAlign = TEXT_ALIGN[shape.anchor ?? 'start'];
      context.fillText(shape.text, shape.x, shape.y);
    } else if (shape.type === 'circle') {
      context.beginPath();
      context.arc(shape.x, shape.y, shape.radius, 0, 2 * Math.PI);
      context.fill();
      if (!shape.stroke) continue;
      context.strokeStyle = shape.stroke;
      context.lineWidth = shape.strokeWidth ?? 1;
      context.stroke();
    }
  }
  context.restore();
}
