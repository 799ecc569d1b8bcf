import { clamp, positionsIn } from '../../core/arrays';
import type { Order } from '../../core/model/plant';
import { partsOn, type SplitPlant } from '../../core/splitting/splitPlant';
import { findTie, type Link } from '../../core/splitting/tie';
import type { Frame } from '../kit/figure';
import { hairline } from '../kit/paint';
import { round, type Shape } from '../kit/shapes';
import type { Grid } from '../matrix/grid';

export interface ShownCut {
  readonly row: number;
  /** The row's parts in the order of the columns, and those of them that go to the copy. */
  readonly parts: readonly number[];
  readonly moved: readonly number[];
  readonly tie: readonly Link[];
}

export const showCut = (state: SplitPlant, row: number, moved: readonly number[]): ShownCut => ({
  row,
  parts: partsOn(state, row),
  moved,
  tie: findTie(state.plant, row, moved),
});

/** The first part to move, if the cut is a straight one: all that move lie right of all that stay. */
export function straightFrom({ parts, moved }: ShownCut): number | undefined {
  const first = parts.length - moved.length;
  return first > 0 && moved.length > 0 && parts[first] === moved[0] ? first : undefined;
}

/** The knife, and the chain that still ties the two sides. */
export function drawCut(order: Order, cut: ShownCut, { rows, columns }: Grid, frame: Frame): Shape<never>[] {
  const [rowOf, columnOf] = [positionsIn(order.machines), positionsIn(order.parts)];
  const { theme } = frame;
  const width = hairline(frame) * clamp(rows.step / 12, 1.5, 3);
  const xOf = (part: number) => columns.at(columnOf[part]! + 0.5);
  const yOf = (row: number) => rows.at(rowOf[row]! + 0.5);
  const shapes: Shape<never>[] = [];
  const first = straightFrom(cut);
  if (first !== undefined) {
    const x = columns.at(columnOf[cut.parts[first]!]!);
    const [y1, y2] = [yOf(cut.row) - rows.step / 2, yOf(cut.row) + rows.step / 2];
    shapes.push({
      type: 'line',
      key: 'cut',
      x1: x,
      x2: x,
      y1,
      y2,
      stroke: theme.accent.fill,
      strokeWidth: width * 1.5,
      clipped: true,
    });
  }
  if (cut.tie.length > 0) {
    const at = (part: number, row: number) => `${round(xOf(part))} ${round(yOf(row))}`;
    const corners = cut.tie.flatMap(({ machine, from, to }) => [at(from, machine), at(to, machine)]);
    const d = `M${[at(cut.tie[0]!.from, cut.row), ...corners, at(cut.tie.at(-1)!.to, cut.row)].join('L')}`;
    // A new key for each chain: one that glided would pass over operations that tie nothing.
    const key = `tie ${cut.row} ${cut.tie.map(({ machine, from, to }) => [machine, from, to]).join()}`;
    shapes.push(
      { type: 'path', key: `${key} halo`, d, stroke: theme.paper, strokeWidth: width * 2, clipped: true },
      { type: 'path', key, d, stroke: theme.bad.fill, strokeWidth: width, clipped: true },
    );
  }
  return shapes;
}
