import type { KeyboardEvent } from 'react';
import { clamp } from '../../core/arrays';
import type { Plant } from '../../core/model/plant';
import { otherAxis, type Axis } from '../../core/roc/rankOrder';
import type { Place } from '../../figures/matrix/scene';
import type { Drag } from '../../widgets/usePointer';
import { moveLine, paint, removeLine } from './actions';
import { isNeededAt, kindAt, spotOf, type Spot } from './spot';

export interface Editor {
  readonly plant: Plant;
  readonly rowAxis: Axis;
  readonly cursor: Spot;
  /** With `edits`, the name or price there opens for editing. */
  goTo(spot: Spot, edits?: boolean): void;
}

/** A press paints or erases squares, drags a name to a new place, or on a plain click opens a name or price. */
export function pressAt({ plant, rowAxis, goTo }: Editor, place: Place): Drag<Place> | undefined {
  let last = spotOf(place, rowAxis);
  const kind = kindAt(plant, last);
  if (!kind) return undefined;
  const gesture = {};
  const isNeeded = !isNeededAt(plant, last);
  goTo(last);
  if (kind === 'square') paint(last, last, isNeeded, gesture);
  return {
    move(over) {
      if (!over || kind === 'price') return;
      const spot = spotOf(over, rowAxis);
      if (kind === 'square') paint(last, spot, isNeeded, gesture);
      last = kind === 'square' ? spot : { ...last, [kind]: moveLine(kind, last[kind], spot[kind], gesture) };
      if (kindAt(plant, last)) goTo(last);
    },
    end: (_, hasMoved) => !hasMoved && kind !== 'square' && goTo(last, true),
  };
}

const ARROWS: Record<string, readonly [isDown: boolean, step: number]> = {
  ArrowUp: [true, -1],
  ArrowDown: [true, 1],
  ArrowLeft: [false, -1],
  ArrowRight: [false, 1],
  Home: [false, -Infinity],
  End: [false, Infinity],
};

function arrowKey({ plant, rowAxis, cursor, goTo }: Editor, event: KeyboardEvent): void {
  const [isDown, step] = ARROWS[event.key]!;
  const axis = isDown ? rowAxis : otherAxis(rowAxis);
  if (event.altKey)
    return goTo({
      ...cursor,
      [axis]: plant[axis][cursor[axis]] ? moveLine(axis, cursor[axis], cursor[axis] + step) : cursor[axis],
    });
  const margin = Number.isFinite(step) ? 1 : 0;
  const end = plant[axis].length - 1 + (axis === 'parts' ? margin : 0);
  const next = { ...cursor, [axis]: clamp(cursor[axis] + step, 0 - margin, end) };
  if (!kindAt(plant, next)) return;
  if (event.shiftKey) paint(cursor, next, true);
  goTo(next);
}

/** Typing 1s and 0s fills the matrix row by row, as one copies it from a page. */
function typeSquare({ plant, rowAxis, cursor, goTo }: Editor, isNeeded: boolean): void {
  paint(cursor, cursor, isNeeded);
  const across = otherAxis(rowAxis);
  if (cursor[across] + 1 < plant[across].length) goTo({ ...cursor, [across]: cursor[across] + 1 });
  else if (cursor[rowAxis] + 1 < plant[rowAxis].length)
    goTo({ ...cursor, [rowAxis]: cursor[rowAxis] + 1, [across]: 0 });
}

/** Says whether the key meant something. */
export function pressKey(editor: Editor, event: KeyboardEvent): boolean {
  const { plant, cursor, goTo } = editor;
  const { key } = event;
  const kind = kindAt(plant, cursor);
  if (event.ctrlKey || event.metaKey) return false;
  if (key in ARROWS) arrowKey(editor, event);
  else if (kind === 'square' && /^[01x]$/i.test(key)) typeSquare(editor, key !== '0');
  else if (key === ' ' || key === 'Enter' || key === 'F2') {
    if (kind === 'square') paint(cursor, cursor, !isNeededAt(plant, cursor));
    else goTo(cursor, true);
  } else if (key === 'Delete' || key === 'Backspace') {
    if (kind === 'machines' || kind === 'parts') removeLine(kind, cursor[kind]);
    else paint(cursor, cursor, false);
  } else {
    // Typing on a name or price replaces it, as in a spreadsheet: the key goes on to the field that opens.
    if (kind !== 'square' && /^[\p{L}\d.,]$/u.test(key)) {
      event.stopPropagation();
      goTo(cursor, true);
    }
    return false;
  }
  return true;
}
