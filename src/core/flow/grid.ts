import { rectangleOf, type Block, type Place, type Rectangle } from './blocks';

const FREE = -1;

/** Which block stands on which square. */
export class Grid {
  readonly places: (Place | undefined)[];
  private readonly owners: Int32Array;

  constructor(
    readonly blocks: readonly Block[],
    readonly columns: number,
    readonly rows: number,
  ) {
    this.places = blocks.map(() => undefined);
    this.owners = new Int32Array(columns * rows).fill(FREE);
  }

  /** Stands a block on free squares, or without a place lifts it off the floor. */
  put(block: number, place?: Place): void {
    this.mark(block, FREE);
    this.places[block] = place;
    this.mark(block, block);
  }

  isFree(x: number, y: number, width: number, height: number): boolean {
    if (x < 0 || y < 0 || x + width > this.columns || y + height > this.rows) return false;
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++)
        if (this.owners[row * this.columns + column] !== FREE) return false;
    return true;
  }

  blocksUnder({ x, y, width, height }: Rectangle): number[] {
    const found = new Set<number>();
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++) found.add(this.owners[row * this.columns + column]!);
    found.delete(FREE);
    return [...found];
  }

  /** The free place with the least sum of a cost across and a cost down, and that sum. */
  cheapestPlace(block: number, turn: number, across: (x: number) => number, down: (y: number) => number) {
    const { width, height } = rectangleOf(this.blocks[block]!, { x: 0, y: 0, turn });
    const costs: number[] = [];
    for (let x = 0; x + width <= this.columns; x++) costs.push(across(x));
    let best: { place?: Place; cost: number } = { cost: Infinity };
    for (let y = 0; y + height <= this.rows; y++) {
      const ofRow = down(y);
      for (let x = 0; x < costs.length; x++)
        if (ofRow + costs[x]! < best.cost && this.isFree(x, y, width, height))
          best = { place: { x, y, turn }, cost: ofRow + costs[x]! };
    }
    return best;
  }

  nearestPlace(block: number, wanted: Place): Place | undefined {
    const { width, height } = rectangleOf(this.blocks[block]!, wanted);
    if (this.isFree(wanted.x, wanted.y, width, height)) return wanted;
    const away = (from: number) => (to: number) => Math.abs(to - from);
    return this.cheapestPlace(block, wanted.turn, away(wanted.x), away(wanted.y)).place;
  }

  private mark(block: number, owner: number): void {
    const place = this.places[block];
    if (!place) return;
    const { x, y, width, height } = rectangleOf(this.blocks[block]!, place);
    for (let row = y; row < y + height; row++)
      this.owners.fill(owner, row * this.columns + x, row * this.columns + x + width);
  }
}

/** Blocks on a floor of so many squares. */
export interface Placement {
  readonly columns: number;
  readonly rows: number;
  readonly places: readonly Place[];
}

export const rowsUsed = (blocks: readonly Block[], places: readonly Place[]): number =>
  places.reduce(
    (most, place, block) => Math.max(most, place.y + rectangleOf(blocks[block]!, place).height),
    1,
  );

/** Each block in `order` takes the free place nearest to the one that it wants. The floor grows where it must. */
export function settle(blocks: readonly Block[], wanted: Placement, order: readonly number[]): Placement {
  const widthOf = (block: number) => rectangleOf(blocks[block]!, wanted.places[block]!).width;
  const columns = order.reduce((most, block) => Math.max(most, widthOf(block)), wanted.columns);
  for (let rows = wanted.rows; ; rows += Math.ceil(rows / 10)) {
    const grid = new Grid(blocks, columns, rows);
    const fits = order.every((block) => {
      grid.put(block, grid.nearestPlace(block, wanted.places[block]!));
      return grid.places[block];
    });
    if (fits) return { columns, rows, places: grid.places as Place[] };
  }
}
