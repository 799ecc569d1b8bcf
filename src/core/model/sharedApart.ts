import { capacityOf } from './capacity';
import { countedLabel } from './copyLabels';
import { renumberMachines, type Plant } from './plant';

/** A shared machine's line of the matrix. */
export interface SharedLine {
  readonly id: number;
  readonly label: string;
  /** The ids of the parts that need it. */
  readonly users: ReadonlySet<number>;
}

/** The matrix that reordering and grouping work on. Figures draw `sharedLines` as a band beside it. */
export interface MatrixPlant extends Plant {
  readonly sharedLines?: readonly SharedLine[];
}

/** The indices of the machines that `setSharedApart` keeps. A matrix needs a row, so it never takes them all. */
export function keptMachines(plant: Plant): number[] {
  const { shared } = capacityOf(plant);
  const all = [...plant.machines.keys()];
  return shared.length < all.length ? all.filter((machine) => !shared.includes(machine)) : all;
}

export function sharedLinesOf(plant: Plant): SharedLine[] {
  const { shared, oneShop } = capacityOf(plant);
  return shared.map((machine) => ({
    id: plant.machines[machine]!.id,
    label: countedLabel(plant.machines[machine]!.label, oneShop.get(machine)!.copies),
    users: new Set(plant.parts.flatMap(({ id, needs }) => (needs.includes(machine) ? id : []))),
  }));
}

function withSharedLines(plant: Plant): MatrixPlant {
  const kept = keptMachines(plant);
  if (kept.length === plant.machines.length) return plant;
  const place = new Map(kept.map((machine, index) => [machine, index]));
  return {
    ...plant,
    machines: kept.map((machine) => plant.machines[machine]!),
    parts: plant.parts.map((part) => renumberMachines(part, (machine) => place.get(machine))),
    sharedLines: sharedLinesOf(plant),
  };
}

const cache = new WeakMap<Plant, MatrixPlant>();

/** Takes the shared machines out of the matrix. Parts keep their indices, and machines their ids. */
export function setSharedApart(plant: Plant): MatrixPlant {
  if (!plant.machines.some(({ shared }) => shared)) return plant;
  if (!cache.has(plant)) cache.set(plant, withSharedLines(plant));
  return cache.get(plant)!;
}

/** The word for a machine that several families need. It is "shared" unless the plant has machines of that name. */
export const commonWord = (plant: MatrixPlant): string =>
  plant.sharedLines || plant.machines.some(({ shared }) => shared) ? 'common' : 'shared';
