import { range } from '../../core/arrays';
import type { Drawing } from '../../figures/kit/figure';
import type { Place } from '../../figures/matrix/scene';
import type { Editor } from './editor';
import { placeOf } from './position';

/** Shades the part of the selection that is in view. */
export function SelectionBox({ drawing, editor }: { drawing: Drawing<Place>; editor: Editor }) {
  const { selection, rowAxis } = editor;
  const [first, last] = [placeOf(selection.first, rowAxis), placeOf(selection.last, rowAxis)];
  // Each line is located by its heading, which stays in view at any zoom.
  const inView = (line: 'row' | 'column') =>
    range(last[line] - first[line] + 1).flatMap(
      (offset) => drawing.locate?.({ row: -1, column: -1, [line]: first[line] + offset }) ?? [],
    );
  const [rows, columns] = [inView('row'), inView('column')];
  const [top, bottom, left, right] = [rows[0], rows.at(-1), columns[0], columns.at(-1)];
  if (!top || !bottom || !left || !right) return null;
  return (
    <div
      aria-hidden
      data-testid="selection"
      style={{
        left: left.x,
        top: top.y,
        width: right.x + right.width - left.x,
        height: bottom.y + bottom.height - top.y,
      }}
      className="absolute hidden rounded-xs bg-accent/15 outline-1 outline-accent group-focus:block"
    />
  );
}
