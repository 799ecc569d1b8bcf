// The words of the floor figure: what each machine, room and trip is called, and what pointing at it says.
import { formatTravel } from '../../core/flow/describeFloor';
import { SIDES, stationFinder, type Floor, type Floors, type Side } from '../../core/flow/floor';
import { plantOf, type Cells } from '../../core/flow/rooms';
import { listOf, named, plural } from '../../core/format';
import { oneShopCost } from '../../core/model/cost';
import { duplicatesText, explainCell } from '../../core/model/explain';
import { idsOf, labelsOf, type Plant } from '../../core/model/plant';
import type { Target } from '../../core/model/target';
import { formatMoney } from '../../core/model/units';

/** What lies under the pointer, and what `locate` finds: a machine's square, else a station, else a room, else the floor. */
export interface FloorHit {
  readonly side: Side;
  readonly room?: number;
  readonly station?: number;
  readonly square?: { readonly x: number; readonly y: number };
  /** Under the pointer: the width and height of a square as drawn. */
  readonly pitch?: { readonly x: number; readonly y: number };
}

/** The parts of one cell that need machines of another, in a grouping. */
export interface Trip {
  readonly from: number;
  readonly to: number;
  readonly stations: readonly number[];
  readonly parts: readonly string[];
  readonly tip: string;
  readonly target: Target;
}

export interface FloorScene {
  readonly plant: Plant;
  readonly floors: Floors;
  readonly headings: Readonly<Record<Side, { readonly name: string; readonly note: string }>>;
  /** The machine types that stand on either floor. */
  readonly machines: readonly number[];
  /** Every name that stands on a machine. */
  readonly names: readonly string[];
  readonly trips: readonly Trip[];
  /** Of a layout's cells. */
  readonly costs?: { readonly shop: string; readonly cells: readonly string[] };
  explainRoom(side: Side, room: number): string;
}

export const formatCost = (plant: Plant, cost: number): string =>
  formatMoney(plant, cost < 1 ? cost : Number(cost.toFixed(2)));

export function nameOfMachine(plant: Plant, { machine, copies, label }: Floor['stations'][number]): string {
  return (copies === 1 && label) || plant.machines[machine]!.label;
}

export const nameOfRoom = (plant: Plant, { cell, stations }: Floor['rooms'][number]): string =>
  cell?.name ?? plant.machines[stations[0]!.machine]!.label;

function tripsOf(plant: Plant, { rooms, stations }: Floor): Trip[] {
  const stationOf = stationFinder(rooms);
  return rooms.flatMap(({ cell }, from) => {
    const byRoom = new Map<number, { parts: Set<number>; stations: Set<number> }>();
    for (const part of cell?.parts ?? [])
      for (const machine of plant.parts[part]!.needs) {
        const station = stationOf(part, machine);
        const { room } = stations[station]!;
        if (room === from || !rooms[room]!.cell) continue;
        const needed = byRoom.get(room) ?? { parts: new Set(), stations: new Set() };
        byRoom.set(room, { parts: needed.parts.add(part), stations: needed.stations.add(station) });
      }
    return [...byRoom].map(([to, needed]) => {
      const parts = labelsOf(plant.parts, [...needed.parts]);
      const machines = [...needed.stations].map((station) => nameOfMachine(plant, stations[station]!));
      const tip = `${listOf(parts)} ${parts.length === 1 ? 'travels' : 'travel'} from ${cell!.name} to ${rooms[to]!.cell!.name} for ${named('machine', machines)}`;
      return {
        from,
        to,
        stations: [...needed.stations],
        parts,
        tip,
        target: { parts: idsOf(plant.parts, [...needed.parts]) },
      };
    });
  });
}

export function floorScene(cells: Cells, floors: Floors): FloorScene {
  const plant = plantOf(cells);
  const layout = 'grouping' in cells ? undefined : cells;
  const trips = layout ? [] : tripsOf(plant, floors.cells);
  const travellers = new Set(trips.flatMap(({ target }) => target.parts)).size;
  const summary = layout
    ? duplicatesText(layout.duplicateCount)
    : travellers === 0
      ? 'no part travels'
      : plural(travellers, 'part travels', 'parts travel');
  const money = (cost: number) => formatCost(plant, cost);
  const costs = layout && {
    shop: money(oneShopCost(layout.problem)),
    cells: layout.cells.map(({ cost }) => money(cost)),
  };
  const noteOf = ({ travel, isOwn }: Floor, cost: string | undefined) =>
    [travel === undefined ? cost && `cost ${cost}` : formatTravel(plant, travel), isOwn && 'your places']
      .filter(Boolean)
      .join(', ');
  const stations = SIDES.flatMap((side) => floors[side].stations);
  const shared = floors.cells.rooms.filter(({ cell }) => !cell).length;
  const standing = new Set(stations.map(({ machine }) => machine));
  return {
    plant,
    floors,
    trips,
    costs,
    machines: [...plant.machines.keys()].filter((machine) => standing.has(machine)),
    names: [...new Set(stations.map((station) => nameOfMachine(plant, station)))],
    headings: {
      shop: { name: 'One shop', note: noteOf(floors.shop, costs?.shop) },
      cells: {
        name: `${plural(floors.cells.rooms.filter(({ cell }) => cell).length, 'cell')}, ${summary}${shared > 0 ? `, ${shared} shared` : ''}`,
        note: noteOf(floors.cells, layout && money(layout.cost)),
      },
    },
    explainRoom(side, index) {
      const room = floors[side].rooms[index]!;
      const { cell } = room;
      if (!cell)
        return `${nameOfRoom(plant, room)}: ${side === 'shop' ? 'a department' : 'shared by all cells'}, with ${plural(room.stations[0]!.copies, 'machine')}`;
      const family = cell.parts.length > 0 ? named('part', labelsOf(plant.parts, cell.parts)) : 'no part';
      return `${cell.name} makes ${family}${layout ? `\n${explainCell(layout.problem, layout.cells[cell.index]!)}` : ''}`;
    },
  };
}
