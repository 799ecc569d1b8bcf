import type { Target } from '../../core/model/target';
import { shapeBox, textBox } from './bounds';
import type { Drawing, Frame, Probe } from './figure';
import { hairline } from './paint';
import { contains, inset, type Box, type Point, type Shape } from './shapes';

/** The box of a rectangle, circle or level text. Other shapes cannot be pointed at. */
export function boxOf(shape: Shape): Box | undefined {
  if (shape.type === 'text') return shape.angle ? undefined : textBox(shape, 1.3);
  return shape.type === 'rect' || shape.type === 'circle' ? shapeBox(shape) : undefined;
}

export function probeAt<Value>(drawing: Drawing<Value>, point: Point): Probe<Value> | undefined {
  const found = drawing.shapes.findLast((shape) => {
    if (!shape.tip && !shape.target && shape.value === undefined) return false;
    const box = boxOf(shape);
    return box && contains(shape.type === 'rect' ? box : inset(box, -3), point);
  });
  return found ?? drawing.probe?.(point);
}

const sameIds = (a: readonly number[] = [], b: readonly number[] = []) =>
  a.length === b.length && a.every((id) => b.includes(id));
const overlap = (a: readonly number[] = [], b: readonly number[] = []) => a.some((id) => b.includes(id));

/** Whether pointing at `pointed` lights up something that stands for `own`. */
export function isHighlightedBy(pointed: Target | undefined, own: Target | undefined): boolean {
  if (!pointed || !own) return false;
  if (pointed.isCell && own.isCell) return sameIds(pointed.parts, own.parts);
  return overlap(pointed.parts, own.parts) || overlap(pointed.machines, own.machines);
}

export function highlightOf(drawing: Drawing<unknown>, frame: Frame, target: Target): readonly Shape[] {
  if (drawing.highlight) return drawing.highlight(target);
  const look = {
    stroke: frame.theme.accent.fill,
    strokeWidth: hairline(frame) * 2,
    radius: frame.fontSize / 4,
  };
  return drawing.shapes.flatMap((shape) => {
    const box = isHighlightedBy(target, shape.target) && boxOf(shape);
    return box ? [{ type: 'rect', key: shape.key, ...inset(box, -2), ...look }] : [];
  });
}
