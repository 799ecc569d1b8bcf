import type { Place } from '../../figures/matrix/scene';
import type { Drag, PressOptions } from '../../widgets/usePointer';
import { moveItem, paint } from './actions';
import type { Editor } from './editor';
import { isNeededAt, kindAt, positionOf } from './position';

/**
 * A drag paints or erases squares, moves a name, or selects prices; with Shift it selects anywhere.
 * A plain click opens a name or price.
 */
export function pressAt(
  { plant, rowAxis, anchor, goTo, select }: Editor,
  place: Place,
  { gesture, isTouch, shiftKey }: PressOptions,
): Drag<Place> | undefined {
  const start = positionOf(place, rowAxis);
  const kind = kindAt(plant, start);
  if (!kind) return undefined;
  const isNeeded = !isNeededAt(plant, start);
  let last = start;
  if (shiftKey) select(anchor, start);
  else goTo(start);
  if (kind === 'square' && !shiftKey && !isTouch) paint(start, start, isNeeded, gesture);
  return {
    move(over) {
      if (!over) return;
      const position = positionOf(over, rowAxis);
      if (shiftKey || kind === 'price') {
        if (kindAt(plant, position)) select(shiftKey ? anchor : start, position);
        return;
      }
      if (kind === 'square') paint(last, position, isNeeded, gesture);
      last =
        kind === 'square'
          ? position
          : { ...last, [kind]: moveItem(kind, last[kind], position[kind], gesture) };
      if (kindAt(plant, last)) goTo(last);
    },
    end(_, hasMoved) {
      if (hasMoved || shiftKey) return;
      if (kind === 'square') paint(start, start, isNeeded, gesture);
      else goTo(start, true);
    },
  };
}
