import { deepEqual } from '../../core/deepEqual';
import { move, NOUN, remove, setOperation } from '../../core/model/edit';
import { limitsAfterRemoval } from '../../core/model/editLimits';
import type { Plant } from '../../core/model/plant';
import type { Axis } from '../../core/roc/rankOrder';
import { editDocument, editPlant, stepHistory, useDocument } from '../../state/document';
import { describeRemovals, describeSquares, replaceMessage } from './messages';
import { kindAt, type Position, type Selection } from './position';

export const currentPlant = (): Plant => useDocument.getState().plant;

/** Says what an edit did beyond what shows, and offers to take it back. */
function tellWithUndo(text: string): void {
  const plant = currentPlant();
  const run = () =>
    currentPlant() === plant
      ? stepHistory('undo')
      : replaceMessage({ text: 'The plant has changed since. Use Undo at the top to go back step by step.' });
  replaceMessage({ text, action: { label: 'Take it back', run } });
}

/** One undo step, or none if nothing changes. `said` is shown with whatever data the edit removes. */
export function replacePlant(plant: Plant, said = ''): void {
  const { plant: before, limits } = useDocument.getState();
  const emptied = (['machines', 'parts'] as const).find(
    (axis) => plant[axis].length === 0 && before[axis].length > 0,
  );
  if (emptied) return replaceMessage({ text: `A plant needs at least one ${NOUN[emptied]}.` });
  if (!deepEqual(plant, before)) editDocument({ plant, limits: limitsAfterRemoval(limits, plant) });
  const removals = describeRemovals(before, plant);
  if (removals) tellWithUndo(`${said} ${removals}`.trim());
  else replaceMessage(said ? { text: said } : undefined);
}

/** The plant as each drag found it. */
const beforeGesture = new WeakMap<object, Plant>();

function editSquares(edit: (plant: Plant) => Plant, gesture?: object): void {
  const before = (gesture && beforeGesture.get(gesture)) ?? currentPlant();
  if (gesture) beforeGesture.set(gesture, before);
  editPlant(edit, gesture);
  const text = describeSquares(before, currentPlant());
  if (text) tellWithUndo(text);
}

/** Paints every square on the line between two positions, since a fast pointer skips some. */
export function paint(from: Position, to: Position, isNeeded: boolean, gesture?: object): void {
  const length = Math.max(1, Math.abs(to.machines - from.machines), Math.abs(to.parts - from.parts));
  editSquares((plant) => {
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
  editSquares((plant) => {
    for (let machines = first.machines; machines <= last.machines; machines++)
      for (let parts = first.parts; parts <= last.parts; parts++)
        if (kindAt(plant, { machines, parts }) === 'square')
          plant = setOperation(plant, machines, parts, isNeeded);
    return plant;
  });
}

/** Returns where the machine or part now is. */
export function moveItem(axis: Axis, from: number, to: number, gesture?: object): number {
  if (to === from || !currentPlant()[axis][to]) return from;
  editPlant((plant) => move(plant, axis, from, to), gesture);
  return to;
}

export const removeItem = (axis: Axis, index: number): void =>
  replacePlant(remove(currentPlant(), axis, index));
