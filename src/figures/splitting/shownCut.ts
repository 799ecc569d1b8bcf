import { clamp, positionsIn } from '../../core/arrays';
import { partsOn, type SplitPlant } from '../../core/splitting/splitPlant';
import { findConnectingPath, type Link } from '../../core/splitting/connectingPath';
import type { Frame } from '../kit/figure';
import { hairline } from '../kit/paint';
import { round, type Shape } from '../kit/shapes';
import type { Grid } from '../matrix/grid';

export interface ShownCut {
  readonly row: number;
  /** The row's parts in the order of the columns, and those of them that go to the copy. */
  readonly parts: readonly number[];
  readonly moved: readonly number[];
  readonly connection: readonly Link[];
}

export const showCut = (state: SplitPlant, row: number, moved: readonly number[]): ShownCut => ({
  row,
  parts: partsOn(state, row),
  moved,
  connection: findConnectingPath(state.plant, row, moved),
});

/** The first part to move, if the cut is a straight one: all that move lie right of all that stay. */
export function straightFrom({ parts, moved }: ShownCut): number | undefined {
  const first = parts.length - moved.length;
  return first > 0 && moved.length > 0 && parts[first] === moved[0] ? first : undefined;
}

/** The cut, and the chain that still ties the two sides. */
export function drawCut(
  { plant, order }: SplitPlant,
  cut: ShownCut,
  grid: Grid,
  frame: Frame,
): Shape<never>[] {
  const [rowOf, columnOf] = [positionsIn(order.machines), positionsIn(order.parts)];
  const { theme } = frame;
  const square = (part: number, row: number) =>
    grid.boxOf({ row: rowOf[row]!, column: columnOf[part]!, rows: 1, columns: 1 });
  const width = hairline(frame) * clamp(grid.rows.step / 12, 1.5, 3);
  const shapes: Shape<never>[] = [];
  const first = straightFrom(cut);
  if (first !== undefined) {
    const { x, y, ...size } = square(cut.parts[first]!, cut.row);
    const end = plant.rowAxis === 'parts' ? { x2: x + size.width, y2: y } : { x2: x, y2: y + size.height };
    const look = { stroke: theme.accent.fill, strokeWidth: width * 1.5, clipped: true };
    shapes.push({ type: 'line', key: 'cut', x1: x, y1: y, ...end, ...look });
  }
  if (cut.connection.length > 0) {
    const at = (part: number, row: number) => {
      const { x, y, width, height } = square(part, row);
      return `${round(x + width / 2)} ${round(y + height / 2)}`;
    };
    const corners = cut.connection.flatMap(({ machine, from, to }) => [at(from, machine), at(to, machine)]);
    const d = `M${[at(cut.connection[0]!.from, cut.row), ...corners, at(cut.connection.at(-1)!.to, cut.row)].join('L')}`;
    // A new key for each chain: one that glided would pass over operations that tie nothing.
    const key = `tie ${cut.row} ${cut.connection.map(({ machine, from, to }) => [machine, from, to]).join()}`;
    shapes.push(
      { type: 'path', key: `${key} halo`, d, stroke: theme.paper, strokeWidth: width * 2, clipped: true },
      { type: 'path', key, d, stroke: theme.bad.fill, strokeWidth: width, clipped: true },
    );
  }
  return shapes;
}
