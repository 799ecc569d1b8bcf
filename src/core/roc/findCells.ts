import type { Order, Plant } from '../model/plant';
import { placesOfOnes } from './rankOrder';

/** A rectangle of places in an ordered matrix. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** The growing block, and what its two test strips hold. With both empty it is a cell. */
export interface GrowthStep {
  readonly block: Area;
  readonly oneBelow: boolean;
  readonly oneRight: boolean;
}

export interface FoundCells {
  readonly steps: readonly GrowthStep[];
  /** A part with no operation is a cell without rows. Idle machines are in no cell. */
  readonly cells: readonly Area[];
}

/** Grows blocks from the top-left corner of a matrix in rank order. */
export function findCells(plant: Plant, order: Order): FoundCells {
  const rowOnes = placesOfOnes(plant, order, 'machines');
  const columnOnes = placesOfOnes(plant, order, 'parts');
  // Earlier cells are closed, so a line's first 1 tells whether it reaches into the block.
  const firstInRow = (row: number) => rowOnes[order.machines[row] ?? -1]?.[0] ?? Infinity;
  const firstInColumn = (column: number) => columnOnes[order.parts[column] ?? -1]?.[0] ?? Infinity;

  const steps: GrowthStep[] = [];
  const cells: Area[] = [];
  for (let row = 0, column = 0; column < order.parts.length;) {
    let block: Area = { row, column, rows: firstInColumn(column) === Infinity ? 0 : 1, columns: 1 };
    while (block.rows > 0) {
      const oneBelow = firstInRow(row + block.rows) < column + block.columns;
      const oneRight = firstInColumn(column + block.columns) < row + block.rows;
      steps.push({ block, oneBelow, oneRight });
      if (!oneBelow && !oneRight) break;
      block = { row, column, rows: block.rows + Number(oneBelow), columns: block.columns + Number(oneRight) };
    }
    cells.push(block);
    row += block.rows;
    column += block.columns;
  }
  return { steps, cells };
}

export const partsIn = (order: Order, { column, columns }: Area): number[] =>
  order.parts.slice(column, column + columns);

export const machinesIn = (order: Order, { row, rows }: Area): number[] =>
  order.machines.slice(row, row + rows);
