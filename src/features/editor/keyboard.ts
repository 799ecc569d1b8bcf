import type { KeyboardEvent } from 'react';
import { clamp } from '../../core/arrays';
import { otherAxis } from '../../core/roc/rankOrder';
import { shortcutKey } from '../../ui/keys';
import { fillSquares, moveItem, paint, removeItem } from './actions';
import type { Editor } from './editor';
import { holdsSquares, isNeededAt, isRange, kindAt } from './position';

const ARROWS: Record<string, readonly [isDown: boolean, step: number]> = {
  ArrowUp: [true, -1],
  ArrowDown: [true, 1],
  ArrowLeft: [false, -1],
  ArrowRight: [false, 1],
  Home: [false, -Infinity],
  End: [false, Infinity],
};

function arrowKey({ plant, rowAxis, cursor, anchor, goTo, select }: Editor, event: KeyboardEvent): void {
  const [isDown, step] = ARROWS[event.key]!;
  const axis = isDown ? rowAxis : otherAxis(rowAxis);
  if (event.altKey)
    return goTo({
      ...cursor,
      [axis]: plant[axis][cursor[axis]] ? moveItem(axis, cursor[axis], cursor[axis] + step) : cursor[axis],
    });
  const margin = Number.isFinite(step) ? 1 : 0;
  const end = plant[axis].length - 1 + (axis === 'parts' ? margin : 0);
  const next = { ...cursor, [axis]: clamp(cursor[axis] + step, 0 - margin, end) };
  if (!kindAt(plant, next)) return;
  if (event.shiftKey) select(anchor, next);
  else goTo(next);
}

/** Typing 1s and 0s fills the matrix row by row, as one copies it from a page. */
function typeSquare({ plant, rowAxis, cursor, goTo }: Editor, isNeeded: boolean): void {
  paint(cursor, cursor, isNeeded);
  const across = otherAxis(rowAxis);
  if (cursor[across] + 1 < plant[across].length) goTo({ ...cursor, [across]: cursor[across] + 1 });
  else if (cursor[rowAxis] + 1 < plant[rowAxis].length)
    goTo({ ...cursor, [rowAxis]: cursor[rowAxis] + 1, [across]: 0 });
}

/** The keys that act on a selection of several cells. They change its squares, never its names or prices. */
function pressKeyOnRange({ plant, cursor, selection, goTo }: Editor, key: string): boolean {
  if (key === 'Escape') goTo(cursor);
  else if (key === 'Delete' || key === 'Backspace') fillSquares(selection, false);
  else if (key === ' ') fillSquares(selection, !isNeededAt(plant, cursor));
  else if (/^[01x]$/.test(key) && holdsSquares(plant, selection)) fillSquares(selection, key !== '0');
  else return false;
  return true;
}

/** Says whether the key meant something. */
export function pressKey(editor: Editor, event: KeyboardEvent): boolean {
  const { plant, cursor, selection, goTo, select } = editor;
  const key = shortcutKey(event);
  const kind = kindAt(plant, cursor);
  // Windows reports AltGr, which types € and ł, as Ctrl with Alt.
  if ((event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph')) {
    if (key === 'a')
      select({ machines: -1, parts: plant.parts.length }, { machines: plant.machines.length - 1, parts: -1 });
    return key === 'a';
  }
  if (isRange(selection) && pressKeyOnRange(editor, key)) return true;
  if (key in ARROWS) arrowKey(editor, event);
  else if (kind === 'square' && /^[01x]$/.test(key)) typeSquare(editor, key !== '0');
  else if (key === ' ' || key === 'Enter' || key === 'F2') {
    if (kind === 'square') paint(cursor, cursor, !isNeededAt(plant, cursor));
    else goTo(cursor, true);
  } else if (key === 'Delete' || key === 'Backspace') {
    if (kind === 'machines' || kind === 'parts') removeItem(kind, cursor[kind]);
    else paint(cursor, cursor, false);
  } else {
    // Typing on a name or price replaces it, as in a spreadsheet: the key goes on to the field that opens.
    if (kind !== 'square' && /^([\p{L}\p{N}\p{Sc}.,]|Dead|Process)$/u.test(event.key)) {
      event.stopPropagation();
      goTo(cursor, true);
    }
    return false;
  }
  return true;
}
