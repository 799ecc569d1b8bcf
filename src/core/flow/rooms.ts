// What stands on a floor, before it is placed.
import { ascending } from '../arrays';
import { nameOfCell, numberOfCell, type Grouping } from '../grouping/grouping';
import type { Arrangement } from '../model/arrange';
import { capacityOf } from '../model/capacity';
import { idsOf, type Plant } from '../model/plant';
import type { Family } from '../model/problem';
import { bestLine } from './bestLine';
import { chartOf } from './fromTo';

/** The machines of one type in one room. */
export interface RoomStation {
  readonly machine: number;
  readonly copies: number;
  /** As in the matrix: "Lathe ×2", "Drill (b)". */
  readonly label?: string;
  readonly hasDuplicate?: boolean;
}

/** A department, which has one station, or a cell. */
export interface Room {
  /** The same for as long as the room is, whatever else is edited. */
  readonly key: string;
  /** In the order of the line. */
  readonly stations: readonly RoomStation[];
  readonly cell?: {
    /** Its place among the cells of the layout or the grouping. */
    readonly index: number;
    readonly name: string;
    readonly colour: number;
    readonly parts: Family;
  };
}

export interface GroupedPlant {
  readonly plant: Plant;
  readonly grouping: Grouping;
}

/** A layout, in which no part leaves its cell but for a shared machine, or a grouping, in which some travel. */
export type Cells = Arrangement | GroupedPlant;

export const plantOf = (cells: Cells): Plant => ('grouping' in cells ? cells.plant : cells.problem.plant);

const department = (plant: Plant, machine: number, copies: number): Room => ({
  key: `m${plant.machines[machine]!.id}`,
  stations: [{ machine, copies }],
});

function cellRoom(
  plant: Plant,
  cell: NonNullable<Room['cell']>,
  stations: readonly RoomStation[],
  cellCount: number,
): Room {
  const machines = stations.map(({ machine }) => machine).sort(ascending);
  const chart = chartOf(plant, cell.parts, machines, 'batches');
  const stationAt = (place: number) => stations.find(({ machine }) => machine === machines[place])!;
  const lowestId = (items: Plant['parts' | 'machines'], indices: readonly number[]) =>
    idsOf(items, indices).sort(ascending)[0] ?? '';
  return {
    key: `c${lowestId(plant.parts, cell.parts)}/${lowestId(plant.machines, machines)}`,
    stations: chart.moves.length > 0 ? bestLine(chart, 1 / cellCount).order.map(stationAt) : stations,
    cell,
  };
}

/** A department for each machine type in use, with all that one shop has of it. */
export const shopRooms = (plant: Plant): Room[] =>
  capacityOf(plant).baseline.flatMap((copies, machine) =>
    copies ? [department(plant, machine, copies)] : [],
  );

/** The cells in their best order, and then a department for each shared machine. */
export function cellRooms(cells: Cells): Room[] {
  const plant = plantOf(cells);
  const { baseline, oneShop, shared } = capacityOf(plant);
  const rooms =
    'grouping' in cells
      ? cells.grouping.map(({ machines, parts }, index) =>
          cellRoom(
            plant,
            {
              index,
              name: nameOfCell(cells.grouping, index),
              colour: numberOfCell(cells.grouping, index),
              parts,
            },
            machines
              .filter((machine) => !shared.includes(machine))
              .map((machine) => ({ machine, copies: baseline[machine] || 1 })),
            cells.grouping.length,
          ),
        )
      : cells.cells.map(({ name, colour, parts, machines, copies }, index) =>
          cellRoom(
            plant,
            { index, name, colour, parts },
            copies.map(({ count, label, hasDuplicate }, place) => ({
              machine: machines[place]!,
              copies: count,
              label,
              hasDuplicate,
            })),
            cells.cells.length,
          ),
        );
  return [...rooms, ...shared.map((machine) => department(plant, machine, oneShop.get(machine)!.copies))];
}
