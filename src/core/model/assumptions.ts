import { capacityOf } from './capacity';
import type { Plant } from './plant';

/** What a method may rely on. A plain matrix with prices keeps them all, and production data can break each. */
export type Assumption =
  /** A machine costs the same whatever its load. So too, parts with the same machines are interchangeable. */
  | 'singleCopies'
  /** A layout costs the sum of its cells. Spare machines, which any cell may take for nothing, break this. */
  | 'additiveCells'
  /** Every machine stands in a cell, so that a part's row in the matrix says what its cell needs. */
  | 'noSharedMachines';

export const ALL_ASSUMPTIONS: readonly Assumption[] = ['singleCopies', 'additiveCells', 'noSharedMachines'];

/** As the end of "This method…". */
export const LIMITATION: Record<Assumption, string> = {
  singleCopies: 'counts one machine of each type in a cell, whatever its load',
  additiveCells: 'cannot use the spare machines that the plant owns',
  noSharedMachines: 'cannot share a machine between cells',
};

export function brokenAssumptions(plant: Plant): Assumption[] {
  const { oneShop, baseline, shared } = capacityOf(plant);
  const stations = [...oneShop];
  const isBroken: Record<Assumption, boolean> = {
    singleCopies: stations.some(([, { copies }]) => copies > 1),
    additiveCells: stations.some(([machine, { copies }]) => baseline[machine]! > copies),
    noSharedMachines: shared.length > 0,
  };
  return ALL_ASSUMPTIONS.filter((assumption) => isBroken[assumption]);
}
