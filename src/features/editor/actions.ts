import { move, NOUN, remove, setOperation } from '../../core/model/edit';
import type { Axis } from '../../core/roc/rankOrder';
import { editDocument, editPlant, useDocument } from '../../state/document';
import { notify } from '../../state/messages';
import { kindAt, type Position, type Selection } from './position';

/** Paints every square on the line between two positions, since a fast pointer skips some. */
export function paint(from: Position, to: Position, isNeeded: boolean, gesture?: object): void {
  const length = Math.max(1, Math.abs(to.machines - from.machines), Math.abs(to.parts - from.parts));
  editPlant((plant) => {
    for (let step = 0; step <= length; step++) {
      const along = (axis: Axis) => Math.round(from[axis] + ((to[axis] - from[axis]) * step) / length);
      const position = { machines: along('machines'), parts: along('parts') };
      if (kindAt(plant, position) === 'square')
        plant = setOperation(plant, position.machines, position.parts, isNeeded);
    }
    return plant;
  }, gesture);
}

export function fillSquares({ first, last }: Selection, isNeeded: boolean): void {
  editPlant((plant) => {
    for (let machines = first.machines; machines <= last.machines; machines++)
      for (let parts = first.parts; parts <= last.parts; parts++)
        if (kindAt(plant, { machines, parts }) === 'square')
          plant = setOperation(plant, machines, parts, isNeeded);
    return plant;
  });
}

/** Returns where the machine or part now is. */
export function moveItem(axis: Axis, from: number, to: number, gesture?: object): number {
  if (to === from || !useDocument.getState().plant[axis][to]) return from;
  editPlant((plant) => move(plant, axis, from, to), gesture);
  return to;
}

export function removeItem(axis: Axis, index: number): void {
  const { plant, limits } = useDocument.getState();
  if (plant[axis].length === 1) return notify({ text: `A plant needs at least one ${NOUN[axis]}.` });
  // A later machine may be given the same id, and must not inherit this one's limit.
  const id = String(plant[axis][index]!.id);
  const hasLimit = axis === 'machines' && limits.copies && id in limits.copies;
  const copies =
    hasLimit && Object.fromEntries(Object.entries(limits.copies).filter(([other]) => other !== id));
  editDocument({ plant: remove(plant, axis, index), limits: copies ? { ...limits, copies } : limits });
}
