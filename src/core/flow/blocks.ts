// The shapes of departments and cells. Lengths are in squares of the floor's grid, and a machine takes one square.
import { range, sum } from '../arrays';

export interface Square {
  readonly x: number;
  readonly y: number;
}

export interface Rectangle extends Square {
  readonly width: number;
  readonly height: number;
}

/** Where a block stands, by its top left square. */
export interface Place extends Square {
  /** Bit 0 mirrors it left to right, bit 1 top to bottom, and bit 2 exchanges its width and height. */
  readonly turn: number;
}

/** A department or a cell: a rectangle that moves as one. */
export interface Block {
  readonly width: number;
  readonly height: number;
  /** For each of its stations, the squares of the machines. */
  readonly stations: readonly (readonly Square[])[];
  readonly turns: readonly number[];
}

export const CELL_SHAPES = ['u', 'line'] as const;
export type CellShape = (typeof CELL_SHAPES)[number];

/** Up to this many machines of one type stand in a single row. */
const MAX_IN_A_ROW = 3;
/** A longer line, or leg of a U, is folded again. */
const MAX_LEG_STATIONS = 16;

const depthFor = (machines: number) => (machines <= MAX_IN_A_ROW ? 1 : Math.round(Math.sqrt(machines)));

const inColumns = (machines: number, depth: number): Square[] =>
  range(machines).map((index) => ({ x: Math.floor(index / depth), y: index % depth }));

export function departmentBlock(machines: number): Block {
  const height = depthFor(machines);
  const width = Math.ceil(machines / height);
  return { width, height, stations: [inColumns(machines, height)], turns: width === height ? [0] : [0, 4] };
}

/** Stations of so many machines each, in order: from left to right, and in a U back again below. */
export function cellBlock(machines: readonly number[], shape: CellShape): Block {
  const depth = depthFor(sum(machines) / (machines.length || 1));
  const widths = machines.map((count) => Math.ceil(count / depth));
  const wanted = shape === 'u' && machines.length > 2 ? 2 : 1;
  const isLong = machines.length > wanted * MAX_LEG_STATIONS;
  const legs = isLong ? Math.round(Math.sqrt(machines.length / 1.5)) : wanted;
  const foldedAt = (width: number) => {
    let [leg, along] = [0, 0];
    return widths.map((own) => {
      if (along + own > width) [leg, along] = [leg + 1, 0];
      along += own;
      return { leg, along: along - own };
    });
  };
  let width = Math.max(1, ...widths, Math.ceil(sum(widths) / legs));
  while ((foldedAt(width).at(-1)?.leg ?? 0) >= legs) width++;
  const starts = foldedAt(width);
  const stations = starts.map(({ leg, along }, station) =>
    inColumns(machines[station]!, Math.min(depth, machines[station]!)).map(({ x, y }) => ({
      x: leg % 2 === 0 ? along + x : width - 1 - along - x,
      y: leg * depth + y,
    })),
  );
  const height = ((starts.at(-1)?.leg ?? 0) + 1) * depth;
  return { width, height, stations, turns: height > 1 ? [0, 5, 3, 6, 1, 4, 2, 7] : [0, 4, 1, 5] };
}

export const rectangleOf = ({ width, height }: Block, { x, y, turn }: Place): Rectangle =>
  turn & 4 ? { x, y, width: height, height: width } : { x, y, width, height };

/** Where a point of a block lies on the floor. */
export function onFloor({ width, height }: Block, { x, y, turn }: Place, point: Square): Square {
  const across = turn & 1 ? width - 1 - point.x : point.x;
  const down = turn & 2 ? height - 1 - point.y : point.y;
  return turn & 4 ? { x: x + down, y: y + across } : { x: x + across, y: y + down };
}

export const centreOf = (squares: readonly Square[]): Square => ({
  x: sum(squares.map(({ x }) => x)) / squares.length,
  y: sum(squares.map(({ y }) => y)) / squares.length,
});

export const rectilinear = (a: Square, b: Square): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
