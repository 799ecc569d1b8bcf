// One shop and its cells on a grid, with the travel of their batches.
import { clamp, range, sum } from '../arrays';
import { routeOf, type Plant } from '../model/plant';
import {
  cellBlock,
  centreOf,
  departmentBlock,
  onFloor,
  rectangleOf,
  rectilinear,
  type Block,
  type CellShape,
  type Place,
  type Rectangle,
  type Square,
} from './blocks';
import { batchesOf, hasRoutes, type Move } from './fromTo';
import { rowsUsed, settle, type Placement } from './grid';
import { placeBlocks, type PlacementProblem } from './placement';
import { cellRooms, plantOf, shopRooms, type Cells, type Room, type RoomStation } from './rooms';
import { inSavedOrder, type FlowWork, type OwnRoom } from './work';

/** Metres from one machine to the next. */
export const DEFAULT_SPACING = 5;
export const SPACING_RULE = { min: 0.1, max: 1000 };
/** With more machines than this in one shop, a square stands for several of a type. */
const MAX_SQUARES = 3000;

export const SIDES = ['shop', 'cells'] as const;
export type Side = (typeof SIDES)[number];

export interface FloorOptions {
  readonly spacing?: number;
  readonly shape?: CellShape;
  /** The floors that the user has changed. */
  readonly own?: FlowWork['floors'];
}

export interface FloorStation extends RoomStation {
  /** Its place in the floor's `rooms`. */
  readonly room: number;
  /** One for each copy, unless there are thousands. */
  readonly squares: readonly Square[];
  readonly centre: Square;
}

export interface FloorRoom extends Room, Rectangle, Place {
  readonly block: Block;
}

/** Plain data, so that it can go to a worker. Places are in squares from the top left. */
export interface Floor {
  /** Under which the user's changes to it are saved. */
  readonly key: string;
  readonly isOwn: boolean;
  readonly columns: number;
  readonly rows: number;
  /** Metres a square. */
  readonly spacing: number;
  readonly rooms: readonly FloorRoom[];
  /** Room by room. */
  readonly stations: readonly FloorStation[];
  /** By part, the station of each of its steps; undefined where its route is not known. */
  readonly routes: readonly (readonly number[] | undefined)[];
  /** Metres a period, of the parts with routes; undefined if there are none. */
  readonly travel: number | undefined;
}

export type Floors = Readonly<Record<Side, Floor>>;

/** Metres between two stations. */
export const distanceOn = (
  { stations, spacing }: Pick<Floor, 'stations' | 'spacing'>,
  a: number,
  b: number,
) => rectilinear(stations[a]!.centre, stations[b]!.centre) * spacing;

/** Metres that one batch goes along a route. */
export const lengthOf = (floor: Pick<Floor, 'stations' | 'spacing'>, route: readonly number[]): number =>
  sum(route.slice(1).map((to, step) => distanceOn(floor, route[step]!, to)));

/** Finds the station at which a part meets a machine: that of its own cell, or else the only one. */
export function stationFinder(rooms: readonly Room[]): (part: number, machine: number) => number {
  const anywhere = new Map<number, number>();
  const ofPart = new Map<number, Map<number, number>>();
  let count = 0;
  for (const { stations, cell } of rooms) {
    const own = new Map(stations.map(({ machine }) => [machine, count++]));
    own.forEach((station, machine) => anywhere.set(machine, station));
    cell?.parts.forEach((part) => ofPart.set(part, own));
  }
  return (part, machine) => ofPart.get(part)?.get(machine) ?? anywhere.get(machine)!;
}

function routesOn(plant: Plant, rooms: readonly Room[]): Floor['routes'] {
  const stationOf = stationFinder(rooms);
  return plant.parts.map((part, index) => routeOf(part)?.map((machine) => stationOf(index, machine)));
}

/** Batches a period between two stations, in both directions together. */
export function flowsOf(plant: Plant, routes: Floor['routes']): Move[] {
  const flows = new Map<string, Move>();
  routes.forEach((route, part) =>
    route?.slice(1).forEach((next, step) => {
      const [from, to] = [Math.min(route[step]!, next), Math.max(route[step]!, next)];
      const amount = (flows.get(`${from} ${to}`)?.amount ?? 0) + batchesOf(plant.parts[part]!);
      if (from !== to && amount > 0) flows.set(`${from} ${to}`, { from, to, amount });
    }),
  );
  return [...flows.values()];
}

/** How many machines stand along one side of a square. */
function machinesAcross(plant: Plant): number {
  const extras = sum(shopRooms(plant).map(({ stations }) => stations[0]!.copies - 1));
  return Math.max(1, Math.ceil(Math.sqrt(extras / MAX_SQUARES)));
}

function blockOf({ stations, cell }: Room, shape: CellShape, across: number): Block {
  const squares = stations.map(({ copies }) => Math.ceil(copies / across ** 2));
  return cell ? cellBlock(squares, shape) : departmentBlock(squares[0]!);
}

/** A floor as the app places it, before the user's changes. */
interface Plan {
  readonly key: string;
  readonly plant: Plant;
  readonly shape: CellShape;
  readonly across: number;
  readonly rooms: readonly Room[];
  readonly placement: Placement;
}

function placementProblem(plant: Plant, rooms: readonly Room[], shape: CellShape): PlacementProblem {
  const across = machinesAcross(plant);
  const blocks = rooms.map((room) => blockOf(room, shape, across));
  return { blocks, flows: flowsOf(plant, routesOn(plant, rooms)) };
}

/** What `floorsOf` has to place. */
export function placementProblems(cells: Cells, shape: CellShape): PlacementProblem[] {
  const plant = plantOf(cells);
  return [placementProblem(plant, shopRooms(plant), 'u'), placementProblem(plant, cellRooms(cells), shape)];
}

function planOf(key: string, plant: Plant, rooms: readonly Room[], shape: CellShape): Plan {
  const { blocks, flows } = placementProblem(plant, rooms, shape);
  return { key, plant, shape, across: machinesAcross(plant), rooms, placement: placeBlocks(blocks, flows) };
}

/** The user's places for the rooms that are still there. Any other room takes the nearest free place. */
function withOwn({ plant, rooms, placement, shape, across }: Plan, own: readonly OwnRoom[] = []) {
  const saved = new Map(own.map((room) => [room.key, room]));
  const ordered = rooms.map((room) => {
    const order = saved.get(room.key)?.order;
    const idOf = ({ machine }: RoomStation) => plant.machines[machine]!.id;
    return order ? { ...room, stations: inSavedOrder(room.stations, idOf, order) } : room;
  });
  const blocks = ordered.map((room) => blockOf(room, shape, across));
  if (saved.size === 0) return { rooms, blocks, ...placement };
  const places = rooms.map(({ key }, index) => {
    const { x, y, turn } = saved.get(key) ?? placement.places[index]!;
    return { x, y, turn: blocks[index]!.turns.includes(turn) ? turn : 0 };
  });
  const rows = clamp(rowsUsed(blocks, places), placement.rows, placement.rows * 3);
  const isNew = (index: number) => Number(!saved.has(rooms[index]!.key));
  const order = range(rooms.length).sort((a, b) => isNew(a) - isNew(b));
  return { rooms: ordered, blocks, ...settle(blocks, { ...placement, rows, places }, order) };
}

function floorOf(plan: Plan, { spacing = DEFAULT_SPACING, own }: FloorOptions): Floor {
  const { key, plant } = plan;
  const saved = own?.find((floor) => floor.key === key)?.rooms;
  const { blocks, places, columns, rows, ...laid } = withOwn(plan, saved);
  const rooms = laid.rooms.map((room, index) => {
    const [block, place] = [blocks[index]!, places[index]!];
    return { ...room, ...place, ...rectangleOf(block, place), block };
  });
  const stations = rooms.flatMap((placed, room) =>
    placed.stations.map((station, index) => {
      const squares = placed.block.stations[index]!.map((square) => onFloor(placed.block, placed, square));
      return { ...station, room, squares, centre: centreOf(squares) };
    }),
  );
  const measured = { stations, spacing: spacing * plan.across };
  const routes = routesOn(plant, rooms);
  const travel = hasRoutes(plant)
    ? sum(routes.map((route = [], part) => batchesOf(plant.parts[part]!) * lengthOf(measured, route)))
    : undefined;
  return { key, isOwn: saved !== undefined, columns, rows, rooms, ...measured, routes, travel };
}

const plans = new WeakMap<Plant | Cells, Map<CellShape, Plan>>();

function cachedPlan(owner: Plant | Cells, shape: CellShape, make: () => Plan): Plan {
  if (!plans.has(owner)) plans.set(owner, new Map());
  const byShape = plans.get(owner)!;
  if (!byShape.has(shape)) byShape.set(shape, make());
  return byShape.get(shape)!;
}

/** Both floors. Placing them is done once for each `cells`; other options and drags cost little. */
export function floorsOf(cells: Cells, options: FloorOptions = {}): Floors {
  const plant = plantOf(cells);
  const { shape = 'u' } = options;
  const shop = cachedPlan(plant, 'u', () => planOf('shop', plant, shopRooms(plant), 'u'));
  const divided = cachedPlan(cells, shape, () => {
    const rooms = cellRooms(cells);
    const key = ['grouping' in cells ? 'grouping' : 'layout', shape, ...rooms.map(({ key }) => key).sort()];
    return planOf(key.join(' '), plant, rooms, shape);
  });
  return { shop: floorOf(shop, options), cells: floorOf(divided, options) };
}
