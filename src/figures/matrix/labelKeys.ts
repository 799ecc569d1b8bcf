// Short keys, such as M3 and P12, for labels that a matrix cannot hold whole.
import { ascending } from '../../core/arrays';
import type { Axis } from '../../core/model/plant';
import { axisOf, SIDES, type MatrixLine, type MatrixScene, type Side } from './scene';

const INITIALS: Record<Axis, string> = { machines: 'M', parts: 'P' };

export interface Keys {
  /** What each key stands for. */
  readonly names: ReadonlyMap<string, string>;
  labelOf(line: MatrixLine, side: Side): string;
}

/** Keys follow the ids, so that they stay the same from step to step. A label keeps its marks: "M3 (b)". */
export function keysOf(scene: MatrixScene, axes: readonly Axis[]): Keys {
  const names = new Map<string, string>();
  const keys = new Map<string, string>();
  for (const axis of axes) {
    const lines: readonly MatrixLine[] = scene[SIDES.find((side) => axisOf(scene, side) === axis)!];
    const nameOf = new Map(lines.map(({ id, name, label }) => [id, name ?? label]));
    [...nameOf.keys()].sort(ascending).forEach((id, place) => {
      const key = `${INITIALS[axis]}${place + 1}`;
      keys.set(`${axis} ${id}`, key);
      names.set(key, nameOf.get(id)!);
    });
  }
  return {
    names,
    labelOf({ id, label, name = label }, side) {
      const key = keys.get(`${axisOf(scene, side)} ${id}`);
      return key ? label.replace(name, key) : label;
    },
  };
}
