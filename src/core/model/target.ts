import type { Cell } from './cost';
import { idsOf, type Plant } from './plant';

/** Machines and parts to light up, by id. */
export interface Target {
  readonly machines?: readonly number[];
  readonly parts?: readonly number[];
  /** Set when the target is the cell of these parts, rather than each line on its own. */
  readonly isCell?: boolean;
}

export const cellTarget = (plant: Plant, cell: Pick<Cell, 'parts'>): Target => ({
  parts: idsOf(plant.parts, cell.parts),
  isCell: true,
});
