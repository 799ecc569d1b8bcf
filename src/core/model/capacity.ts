import { range } from '../arrays';
import type { Part, Plant, Step } from './plant';
import type { Family } from './problem';

/** The highest planned utilisation, in percent, of a plant that sets none. */
export const DEFAULT_UTILISATION = 85;
/** A load of exactly one machine must not be rounded up to two. */
export const LOAD_TOLERANCE = 1e-9;

/** The hours a period that a step takes of its machine. */
export const hoursOfStep = ({ demand = 1, batch = 1 }: Part, { time = 0, setup = 0 }: Step): number =>
  (demand * (time + setup / batch)) / 60;

/** The hours a period that one machine may be planned for; Infinity for one with no hours. */
export const plannedHours = (
  { machines, utilisation = DEFAULT_UTILISATION }: Plant,
  machine: number,
): number => ((machines[machine]!.hours ?? Infinity) * utilisation) / 100;

/** The copies of a machine in use whose load comes to `machinesOfWork` machines. */
export const copiesFor = (machinesOfWork: number): number =>
  machinesOfWork <= 1 ? 1 : Math.ceil(machinesOfWork - LOAD_TOLERANCE);

/** A machine type in one cell, or in a department of its own. */
export interface Station {
  /** Hours a period. */
  readonly load: number;
  readonly copies: number;
}

/** The station of every machine that these parts visit, shared ones included. */
export function stationsFor(plant: Plant, family: Family): Map<number, Station> {
  const loads = new Map<number, number>();
  for (const index of family) {
    const part = plant.parts[index]!;
    for (const machine of part.needs) if (!loads.has(machine)) loads.set(machine, 0);
    for (const step of part.steps ?? [])
      loads.set(step.machine, loads.get(step.machine)! + hoursOfStep(part, step));
  }
  return new Map(
    [...loads].map(([machine, load]) => [
      machine,
      { load, copies: copiesFor(load / plannedHours(plant, machine)) },
    ]),
  );
}

/** The share of its hours that a station works; undefined for a machine with no hours. */
export function utilisationOf(plant: Plant, machine: number, { load, copies }: Station): number | undefined {
  const { hours } = plant.machines[machine]!;
  return hours === undefined ? undefined : load / (copies * hours);
}

/** What holds for every layout of a plant. */
export interface Capacity {
  /** Whether any step has a time or a setup. */
  readonly hasTimes: boolean;
  /** The stations of one shop, by machine. A machine that no part needs has none. */
  readonly oneShop: ReadonlyMap<number, Station>;
  /** By machine, the copies that are paid for whatever the layout: those owned, or one shop's if more. */
  readonly baseline: readonly number[];
  /** The shared machines that some part needs. */
  readonly shared: readonly number[];
  /** The plant as its cells see it: the same machines and parts, without the steps on shared machines. */
  readonly inCells: Plant;
}

function measureCapacity(plant: Plant): Capacity {
  const oneShop = stationsFor(plant, range(plant.parts.length));
  const isShared = (machine: number) => plant.machines[machine]!.shared === true;
  const shared = range(plant.machines.length).filter((machine) => isShared(machine) && oneShop.has(machine));
  const withoutShared = (part: Part): Part => ({
    ...part,
    needs: part.needs.filter((machine) => !isShared(machine)),
    steps: part.steps?.filter(({ machine }) => !isShared(machine)),
  });
  return {
    hasTimes: [...oneShop.values()].some(({ load }) => load > 0),
    oneShop,
    baseline: plant.machines.map(({ owned = 1 }, machine) =>
      oneShop.has(machine) ? Math.max(owned, oneShop.get(machine)!.copies) : 0,
    ),
    shared,
    inCells: shared.length === 0 ? plant : { ...plant, parts: plant.parts.map(withoutShared) },
  };
}

const cache = new WeakMap<Plant, Capacity>();

export function capacityOf(plant: Plant): Capacity {
  if (!cache.has(plant)) cache.set(plant, measureCapacity(plant));
  return cache.get(plant)!;
}

/** Quicker than `capacityOf(plant).inCells` for a plant that shares nothing. */
export const withoutSharedMachines = (plant: Plant): Plant =>
  plant.machines.some(({ shared }) => shared) ? capacityOf(plant).inCells : plant;

/** The bare matrix and its prices, for the views and methods that count one machine of each type. */
export const withoutCapacity = (plant: Plant): Plant =>
  plant.machines.every(({ hours, owned, shared }) => hours === undefined && owned === undefined && !shared)
    ? plant
    : {
        ...plant,
        machines: plant.machines.map((machine) => ({
          ...machine,
          hours: undefined,
          owned: undefined,
          shared: undefined,
        })),
      };
