// Places departments and cells for least travel: annealing, and then pairwise exchange as in CRAFT (Armour and Buffa, 1963).
import { range, sum } from '../arrays';
import { createRandom } from '../random';
import { centreOf, onFloor, rectangleOf, type Block, type Place } from './blocks';
import type { Move } from './fromTo';
import { Grid, rowsUsed, type Placement } from './grid';

/** Every floor gets this effort, since a shop laid out badly would flatter the cells. */
const trialsFor = (blocks: number) => 35 * blocks ** 3;
const MAX_ANNEALING_WORK = 9_000_000;
const MAX_EXCHANGE_WORK = 3_000_000;
/** As a share of the mean travel of a block. */
const FIRST_TEMPERATURE = 0.6;
/** Floor for each square that is built on, which leaves room to move things. */
const SLACK = 1.25;
const ASPECT = 1.15;
const MAX_CACHED = 24;
const MAX_QUICK_BLOCKS = 12;

/** A grid that knows the travel between the stations of its blocks. Stations are numbered through the blocks. */
export class TravelGrid extends Grid {
  /** Squares and flows looked at so far. */
  work = 0;
  private readonly firstStation: number[] = [];
  private readonly blockOf: number[] = [];
  /** By block and turn, the centres of its stations. */
  private readonly centres;
  /** By block, its flows with other blocks, each as from its own station. */
  private readonly links: Move[][];
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;

  constructor(
    blocks: readonly Block[],
    private readonly flows: readonly Move[],
    { columns, rows, places }: Placement,
  ) {
    super(blocks, columns, rows);
    this.centres = blocks.map((block, index) => {
      this.firstStation.push(this.blockOf.length);
      this.blockOf.push(...block.stations.map(() => index));
      const centres = block.stations.map(centreOf);
      const turned = (turn: number) => centres.map((centre) => onFloor(block, { x: 0, y: 0, turn }, centre));
      return new Map(block.turns.map((turn) => [turn, turned(turn)]));
    });
    this.links = blocks.map(() => []);
    for (const { from, to, amount } of flows) {
      if (this.blockOf[from] === this.blockOf[to]) continue;
      this.links[this.blockOf[from]!]!.push({ from, to, amount });
      this.links[this.blockOf[to]!]!.push({ from: to, to: from, amount });
    }
    [this.xs, this.ys] = [new Float64Array(this.blockOf.length), new Float64Array(this.blockOf.length)];
    places.forEach((place, block) => this.put(block, place));
  }

  override put(block: number, place?: Place): void {
    super.put(block, place);
    if (!place) return;
    this.centres[block]!.get(place.turn)!.forEach(({ x, y }, index) => {
      this.xs[this.firstStation[block]! + index] = place.x + x;
      this.ys[this.firstStation[block]! + index] = place.y + y;
    });
  }

  /** Puts several blocks at once, which may take each other's squares. */
  putAll(moves: readonly (readonly [block: number, place: Place | undefined])[]): void {
    for (const [block] of moves) this.put(block);
    for (const [block, place] of moves) this.put(block, place);
  }

  /** In squares; infinite while a block has no place. */
  travel(): number {
    const { xs, ys } = this;
    this.work += this.flows.length + this.blocks.length;
    if (this.places.includes(undefined)) return Infinity;
    let travel = 0;
    for (const { from, to, amount } of this.flows)
      travel += amount * (Math.abs(xs[from]! - xs[to]!) + Math.abs(ys[from]! - ys[to]!));
    return travel;
  }

  /** For a lifted block, the free place and turn with least travel to the blocks that stand. */
  bestPlace(block: number): Place | undefined {
    const links = this.links[block]!.filter(({ to }) => this.places[this.blockOf[to]!]);
    const first = this.firstStation[block]!;
    let best: { place?: Place; cost: number } = { cost: Infinity };
    for (const [turn, centres] of this.centres[block]!) {
      const along = (axis: 'x' | 'y', others: Float64Array) => (at: number) => {
        let travel = 0;
        for (const { from, to, amount } of links)
          travel += amount * Math.abs(at + centres[from - first]![axis] - others[to]!);
        return travel;
      };
      const found = this.cheapestPlace(block, turn, along('x', this.xs), along('y', this.ys));
      if (found.cost < best.cost) best = found;
      this.work += this.columns * this.rows + (this.columns + this.rows) * links.length;
    }
    return best.place;
  }
}

/** Makes the best exchange of two blocks until none saves travel, and yields the travel after each. */
export function* exchangePairs(grid: TravelGrid): Generator<number> {
  const limit = grid.work + MAX_EXCHANGE_WORK;
  const exchange = (a: number, b: number) => {
    const [first, second] = [grid.places[a]!, grid.places[b]!];
    grid.put(a);
    grid.put(b);
    grid.put(a, grid.nearestPlace(a, { ...second, turn: first.turn }));
    grid.put(b, grid.nearestPlace(b, { ...first, turn: second.turn }));
    grid.work += grid.columns * grid.rows;
  };
  for (;;) {
    let best: { travel: number; pair?: [number, number] } = { travel: grid.travel() * (1 - 1e-12) };
    for (let a = 0; a < grid.blocks.length; a++)
      for (let b = a + 1; b < grid.blocks.length && grid.work < limit; b++) {
        const before = [a, b].map((block) => [block, grid.places[block]] as const);
        exchange(a, b);
        const travel = grid.travel();
        if (travel < best.travel) best = { travel, pair: [a, b] };
        grid.putAll(before);
      }
    if (!best.pair) return;
    exchange(...best.pair);
    yield best.travel;
  }
}

/** A trial drops a block anywhere, and those that it lands on take their best free places. */
function anneal(grid: TravelGrid): void {
  const { blocks, columns, rows } = grid;
  const random = createRandom(1);
  let travel = grid.travel();
  let best = { travel, places: [...grid.places] };
  for (let trial = 0, progress = 0; progress < 1; trial++) {
    progress = Math.max(trial / trialsFor(blocks.length), grid.work / MAX_ANNEALING_WORK);
    const block = random.below(blocks.length);
    const { turns } = blocks[block]!;
    const turn = turns[random.below(turns.length)]!;
    const { width, height } = rectangleOf(blocks[block]!, { x: 0, y: 0, turn });
    if (width > columns || height > rows) continue;
    const [x, y] = [random.below(columns - width + 1), random.below(rows - height + 1)];
    const displaced = grid.blocksUnder({ x, y, width, height }).filter((other) => other !== block);
    const before = [block, ...displaced].map((lifted) => [lifted, grid.places[lifted]] as const);
    for (const other of displaced) grid.put(other);
    grid.put(block, { x, y, turn });
    for (const other of displaced) grid.put(other, grid.bestPlace(other));
    const tried = grid.travel();
    const temperature = ((FIRST_TEMPERATURE * best.travel) / blocks.length) * (1 - progress) ** 2;
    if (tried > travel - temperature * Math.log(1 - random.fraction())) grid.putAll(before);
    else travel = tried;
    if (travel < best.travel) best = { travel, places: [...grid.places] };
  }
  grid.putAll([...best.places.entries()]);
}

/** Lifts each block in turn and puts it in its best place. */
function improveSingly(grid: TravelGrid): void {
  const limit = grid.work + MAX_EXCHANGE_WORK;
  for (let block = 0; block < grid.blocks.length && grid.work < limit; block++) {
    grid.put(block);
    grid.put(block, grid.bestPlace(block));
  }
}

/** In the given order, each in the first free place, on a floor that is about square. */
function packed(blocks: readonly Block[], slack: number): Placement {
  const area = sum(blocks.map(({ width, height }) => width * height)) * slack;
  const columns = Math.max(Math.ceil(Math.sqrt(area * ASPECT)), ...blocks.map(({ width }) => width), 1);
  const grid = new Grid(blocks, columns, sum(blocks.map(({ height }) => height)));
  // Squares only fill up, so the search for a size goes on from where it last ended.
  const nextSquare = new Map<string, number>();
  const places = range(blocks.length).map((block) => {
    const { width, height } = blocks[block]!;
    let square = nextSquare.get(`${width} ${height}`) ?? 0;
    while (!grid.isFree(square % columns, Math.floor(square / columns), width, height)) square++;
    nextSquare.set(`${width} ${height}`, square);
    grid.put(block, { x: square % columns, y: Math.floor(square / columns), turn: 0 });
    return grid.places[block]!;
  });
  return { columns, rows: Math.max(rowsUsed(blocks, places), Math.round(area / columns)), places };
}

function searchPlaces(blocks: readonly Block[], flows: readonly Move[]): Placement {
  const start = packed(blocks, SLACK);
  const grid = new TravelGrid(blocks, flows, start);
  anneal(grid);
  improveSingly(grid);
  Array.from(exchangePairs(grid));
  return { ...start, places: grid.places as Place[] };
}

/** A dial of prices or weights gives the same floors again and again. */
const cache = new Map<string, Placement>();

export interface PlacementProblem {
  readonly blocks: readonly Block[];
  readonly flows: readonly Move[];
}

const keyOf = ({ blocks, flows }: PlacementProblem) => JSON.stringify([blocks, flows]);

/** Whether `placeBlocks` would take long enough to be felt. */
export const isSlowToPlace = (problem: PlacementProblem): boolean =>
  problem.flows.length > 0 && problem.blocks.length > MAX_QUICK_BLOCKS && !cache.has(keyOf(problem));

/** Keeps a placement, which a worker may have found, for `placeBlocks`. */
export function cachePlacement(problem: PlacementProblem, placement: Placement): void {
  const key = keyOf(problem);
  cache.delete(key);
  cache.set(key, placement);
  if (cache.size > MAX_CACHED) cache.delete(cache.keys().next().value!);
}

/** The same blocks and flows always give the same places. */
export function placeBlocks(blocks: readonly Block[], flows: readonly Move[]): Placement {
  if (flows.length === 0 || blocks.length < 2) return packed(blocks, 1);
  const placement = cache.get(keyOf({ blocks, flows })) ?? searchPlaces(blocks, flows);
  cachePlacement({ blocks, flows }, placement);
  return placement;
}
