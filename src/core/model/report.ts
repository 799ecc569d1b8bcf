// A layout as a manager reads it. The side panel, the figures and the exports all take their facts from here.
import { sum } from '../arrays';
import type { ArrangedCell, Arrangement } from './arrange';
import { capacityOf, hoursOfStep, utilisationOf, type Station } from './capacity';
import { countedLabel } from './copyLabels';
import type { Plant } from './plant';
import type { Family } from './problem';
import { purchasesOf } from './purchases';

/** A duplicate that works less than this share of its hours is worth a second look. */
export const LOW_UTILISATION = 0.2;

/** One machine type in one cell, or a shared one in its department. */
export interface StationReport extends Station {
  readonly machine: number;
  /** As in the figures: "Lathe ×2", "Drill (b)". */
  readonly label: string;
  /** A share of all its copies' hours; undefined without hours, or in a plant without times. */
  readonly utilisation: number | undefined;
  /** The parts that need it with their hours a period, the largest load first. */
  readonly users: readonly { readonly part: number; readonly load: number }[];
  /** One of its copies is a duplicate. */
  readonly hasDuplicate: boolean;
}

/** One machine bought for the sake of a cell, as the station that it joins. */
export interface DuplicateReport extends StationReport {
  readonly cell: ArrangedCell;
}

export interface MachineLine {
  readonly machine: number;
  readonly count: number;
  /** Of all `count` machines. */
  readonly price: number;
}

export interface MachineList {
  readonly lines: readonly MachineLine[];
  readonly count: number;
  readonly price: number;
}

export interface ShoppingList {
  /** What one shop would have to buy too. */
  readonly forCapacity: MachineList;
  /** The duplicates: what the cells cost. */
  readonly forCells: MachineList;
  /** The price of both. */
  readonly price: number;
  /** Owned, and left unused. */
  readonly spare: MachineList;
}

function usersOf(plant: Plant, family: Family, machine: number): StationReport['users'] {
  return family
    .flatMap((index) => {
      const part = plant.parts[index]!;
      if (!part.needs.includes(machine)) return [];
      const visits = part.steps?.filter((step) => step.machine === machine) ?? [];
      return [{ part: index, load: sum(visits.map((step) => hoursOfStep(part, step))) }];
    })
    .sort((a, b) => b.load - a.load);
}

const measure = (plant: Plant, family: Family, machine: number, station: Station) => ({
  machine,
  ...station,
  utilisation: capacityOf(plant).hasTimes ? utilisationOf(plant, machine, station) : undefined,
  users: usersOf(plant, family, machine),
});

function stationAt(plant: Plant, cell: ArrangedCell, place: number): StationReport {
  const machine = cell.machines[place]!;
  const { label, count, hasDuplicate } = cell.copies[place]!;
  const station = cell.stations?.get(machine) ?? { load: 0, copies: count };
  return { ...measure(plant, cell.parts, machine, station), label, hasDuplicate };
}

/** In the order of the cell's `machines`. */
export const stationsOf = (plant: Plant, cell: ArrangedCell): StationReport[] =>
  cell.machines.map((_, place) => stationAt(plant, cell, place));

/** The machines that serve all cells. They are the same in every layout. */
export function sharedStationsOf(plant: Plant): StationReport[] {
  const { shared, oneShop } = capacityOf(plant);
  return shared.map((machine) => {
    const station = oneShop.get(machine)!;
    const label = countedLabel(plant.machines[machine]!.label, station.copies);
    return { ...measure(plant, [...plant.parts.keys()], machine, station), label, hasDuplicate: false };
  });
}

/** The share of their hours that these stations work, over all the copies that have hours. */
export function meanUtilisation(plant: Plant, stations: readonly StationReport[]): number | undefined {
  const timed = stations.filter(({ utilisation }) => utilisation !== undefined);
  const hours = sum(timed.map(({ machine, copies }) => copies * plant.machines[machine]!.hours!));
  return timed.length > 0 ? sum(timed.map(({ load }) => load)) / hours : undefined;
}

/** Every duplicate, by machine, and the least busy of a machine first. */
export const duplicatesOf = ({ problem: { plant }, cells }: Arrangement): DuplicateReport[] =>
  cells
    .flatMap((cell) =>
      cell.copies.flatMap(({ hasDuplicate }, place) =>
        hasDuplicate ? [{ ...stationAt(plant, cell, place), cell }] : [],
      ),
    )
    .sort((a, b) => a.machine - b.machine || a.load / a.copies - b.load / b.copies);

export function shoppingListOf(arrangement: Arrangement): ShoppingList {
  const { plant } = arrangement.problem;
  const { baseline } = capacityOf(plant);
  const listOf = (counts: readonly (readonly [machine: number, count: number])[]): MachineList => {
    const lines = counts
      .filter(([, count]) => count > 0)
      .map(([machine, count]) => ({ machine, count, price: count * plant.machines[machine]!.price }));
    return {
      lines,
      count: sum(lines.map(({ count }) => count)),
      price: sum(lines.map(({ price }) => price)),
    };
  };
  const purchases = purchasesOf(plant, arrangement);
  const forCapacity = listOf(purchases.map((purchase) => [purchase.machine, purchase.forCapacity]));
  const forCells = listOf(purchases.map((purchase) => [purchase.machine, purchase.duplicates]));
  const spare = listOf(arrangement.totals.map((total, machine) => [machine, baseline[machine]! - total]));
  return { forCapacity, forCells, price: forCapacity.price + forCells.price, spare };
}
