import { formatNumber, listOf, named, plural } from '../../core/format';
import { membershipOf, nameOfCell, numberOfCell, type Grouping } from '../../core/grouping/grouping';
import { exceptionalOperations } from '../../core/grouping/measures';
import type { Arrangement } from '../../core/model/arrange';
import { costCell, oneShopLayout } from '../../core/model/cost';
import { duplicatesText, explainCell } from '../../core/model/explain';
import { givenOrder, labelsOf, type Plant } from '../../core/model/plant';
import { cellTarget, type Target } from '../../core/model/target';
import type { Colour } from '../kit/theme';

/** A machine in a room, or a part beside it. */
export interface Tile {
  /** The machine's or part's id. */
  readonly id: number;
  readonly label: string;
  readonly tip: string;
  /** 1 and up for a duplicate machine. */
  readonly copy?: number;
  /** A duplicate machine, or a part that travels. */
  readonly isMarked?: boolean;
}

export interface Room {
  readonly name: string;
  readonly note?: string;
  readonly colour: Colour;
  readonly machines: readonly Tile[];
  readonly parts: readonly Tile[];
  readonly tip?: string;
  readonly target?: Target;
}

/** The parts of one room that need machines of another. Rooms are given by their place in `Floor.rooms`. */
export interface Trip {
  readonly from: number;
  readonly to: number;
  readonly parts: readonly string[];
  readonly tip: string;
  readonly target: Target;
}

/** The single shop, and the cells that replace it. */
export interface Floor {
  readonly shop: Room;
  readonly rooms: readonly Room[];
  /** Sums up the rooms, above them. */
  readonly heading: string;
  readonly trips: readonly Trip[];
}

export interface GroupedPlant {
  readonly plant: Plant;
  readonly grouping: Grouping;
}

function machineTile(plant: Plant, machine: number): Tile {
  const { id, label, price } = plant.machines[machine]!;
  return { id, label, tip: `Machine ${label}, price ${formatNumber(price)}` };
}

function partTile(plant: Plant, part: number): Tile {
  const { id, label, needs } = plant.parts[part]!;
  const route = needs.length > 0 ? named('machine', labelsOf(plant.machines, needs)) : 'no machine';
  return { id, label, tip: `Part ${label} needs ${route}` };
}

const tilesOf = (plant: Plant, cell: Grouping[number]) => ({
  machines: cell.machines.map((machine) => machineTile(plant, machine)),
  parts: cell.parts.map((part) => partTile(plant, part)),
});

const ONE_SHOP = { name: 'One shop', colour: 'neutral' } as const;

export function floorOfLayout({ problem, cells, cost, duplicateCount }: Arrangement): Floor {
  const { plant } = problem;
  const whole = costCell(problem, oneShopLayout(plant).flat());
  const bought = duplicatesText(duplicateCount);
  return {
    shop: {
      ...ONE_SHOP,
      ...tilesOf(plant, whole),
      note: formatNumber(whole.cost, 2),
      tip: `One shop: ${explainCell(problem, whole)}`,
    },
    rooms: cells.map((cell) => {
      const { machines, parts } = tilesOf(plant, cell);
      return {
        name: cell.name,
        note: formatNumber(cell.cost, 2),
        colour: cell.colour,
        machines: machines.map((tile, index) => {
          const { copy, label } = cell.copies[index]!;
          return copy === 0
            ? tile
            : { ...tile, copy, label, isMarked: true, tip: `${tile.tip}\n${label} is a duplicate` };
        }),
        parts,
        tip: `${cell.name}: ${explainCell(problem, cell)}`,
        target: cellTarget(plant, cell),
      };
    }),
    heading: `${plural(cells.length, 'cell')}, ${bought}: ${formatNumber(cost, 2)}`,
    trips: [],
  };
}

/** Beyond this many rooms none could be read, and only the first few are drawn. */
const MAX_ROOMS = 120;
const SAMPLE_ROOMS = 40;

export function truncateRooms(floor: Floor): Floor {
  if (floor.rooms.length <= MAX_ROOMS) return floor;
  return {
    shop: floor.shop,
    rooms: floor.rooms.slice(0, SAMPLE_ROOMS),
    heading: `${floor.heading} (the first ${SAMPLE_ROOMS} cells are drawn)`,
    trips: floor.trips.filter(({ from, to }) => Math.max(from, to) < SAMPLE_ROOMS),
  };
}

function tripsOf(plant: Plant, grouping: Grouping): Trip[] {
  const cellOf = membershipOf(grouping);
  const trips = new Map<number, { from: number; to: number; parts: Set<number>; machines: Set<number> }>();
  for (const { machine, part } of exceptionalOperations(plant, grouping)) {
    const [from, to] = [cellOf.parts[part]!, cellOf.machines[machine]!];
    const key = from * grouping.length + to;
    const trip = trips.get(key) ?? { from, to, parts: new Set(), machines: new Set() };
    trip.parts.add(part);
    trip.machines.add(machine);
    trips.set(key, trip);
  }
  return [...trips.values()].map(({ from, to, ...needed }) => {
    const parts = labelsOf(plant.parts, [...needed.parts]);
    const machines = named('machine', labelsOf(plant.machines, [...needed.machines]));
    return {
      from,
      to,
      parts,
      tip: `${listOf(parts)} ${parts.length === 1 ? 'travels' : 'travel'} from ${nameOfCell(grouping, from)} to ${nameOfCell(grouping, to)} for ${machines}`,
      target: { parts: [...needed.parts].map((part) => plant.parts[part]!.id) },
    };
  });
}

export function floorOfGrouping({ plant, grouping }: GroupedPlant): Floor {
  const trips = tripsOf(plant, grouping);
  const travelling = new Set(trips.flatMap(({ target }) => target.parts));
  const { size } = travelling;
  return {
    shop: { ...ONE_SHOP, ...tilesOf(plant, givenOrder(plant)) },
    rooms: grouping.map((cell, index) => {
      const { machines, parts } = tilesOf(plant, cell);
      return {
        name: nameOfCell(grouping, index),
        colour: numberOfCell(grouping, index),
        machines,
        parts: parts.map((tile) => ({ ...tile, isMarked: travelling.has(tile.id) })),
        target: cellTarget(plant, cell),
      };
    }),
    heading: `${plural(grouping.length, 'cell')}, ${size === 0 ? 'no part travels' : plural(size, 'part travels', 'parts travel')}`,
    trips,
  };
}
