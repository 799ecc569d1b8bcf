import type { ZoomTransform } from 'd3';
import { clamp } from '../../core/arrays';
import type { Camera, Drawing } from './figure';

type Zoom = NonNullable<Drawing['zoom']>;

/**
 * Follows one step of a D3 zoom gesture. Each axis stops at its own greatest magnification, so that a
 * very wide matrix zooms across long after its rows have reached full height.
 */
export function moveCamera(
  camera: Camera,
  { area, maxScale }: Zoom,
  before: ZoomTransform,
  after: ZoomTransform,
): Camera {
  const ratio = after.k / before.k;
  const follow = (axis: 'x' | 'y', length: number): [number, number] => {
    const [start, end] = camera[axis];
    const limited = (scale: number) => clamp(scale, 1, Math.max(1, maxScale[axis]));
    // From the present span, as a view set by a click magnifies the two axes differently.
    const span = 1 / limited(limited(after.k) / limited(before.k) / (end - start));
    let moved = start - ((after[axis] - before[axis]) / length) * span;
    if (Math.abs(ratio - 1) > 1e-9) {
      const pivot = ((after[axis] - ratio * before[axis]) / (1 - ratio) - area[axis]) / length;
      moved = start + pivot * (end - start - span);
    }
    const kept = clamp(moved, 0, 1 - span);
    return [kept, kept + span];
  };
  return { x: follow('x', area.width), y: follow('y', area.height) };
}

/** The magnification of the axis that has the greater. */
export const scaleOf = ({ x, y }: Camera): number => 1 / Math.min(x[1] - x[0], y[1] - y[0]);

export const isZoomed = (camera: Camera): boolean => scaleOf(camera) > 1;
