import type { Drawing, Frame } from '../kit/figure';

/** Lets a figure that scales to its frame zoom, by drawing it in a larger frame of which the camera shows a part. */
export function magnified<Value>(
  frame: Frame,
  maxScale: number,
  draw: (frame: Frame) => Drawing<Value>,
): Drawing<Value> {
  if (maxScale < 1.2) return draw(frame);
  const { x, y } = frame.camera;
  const [width, height] = [frame.width / (x[1] - x[0]), frame.height / (y[1] - y[0])];
  const drawing = draw({ ...frame, x: frame.x - x[0] * width, y: frame.y - y[0] * height, width, height });
  return {
    ...drawing,
    shapes: drawing.shapes.map((shape) => ({ ...shape, clipped: true })),
    zoom: { area: frame, maxScale: { x: maxScale, y: maxScale } },
  };
}
