import { named, plural } from '../format';
import { cellName } from '../model/cellNames';
import { labelsOf, type Order, type Plant } from '../model/plant';
import { findCells, partsIn, type Area } from '../roc/findCells';
import { placesOfOnes } from '../roc/rankOrder';
import { right, unfinished, wrong, type Task } from './task';

/** A cell's bottom-right square. The cell starts diagonally below the corner before it. */
export interface Corner {
  readonly row: number;
  readonly column: number;
}

export interface CellsTask extends Task<readonly Corner[]> {
  readonly kind: 'cells';
}

const isBefore = (a: Corner, b: Corner) => a.row < b.row && a.column < b.column;
const OUTSIDE: Corner = { row: -1, column: -1 };

export const areasOf = (corners: readonly Corner[]): Area[] =>
  corners.map((corner, cell) => {
    const { row, column } = corners[cell - 1] ?? OUTSIDE;
    return { row: row + 1, column: column + 1, rows: corner.row - row, columns: corner.column - column };
  });

export const cornersOf = (plant: Plant, order: Order): Corner[] =>
  findCells(plant, order).cells.map(({ row, column, rows, columns }) => ({
    row: row + rows - 1,
    column: column + columns - 1,
  }));

/** Takes a corner away, or adds it in place of those that cannot share a diagonal with it. */
export function toggleCorner(corners: readonly Corner[], corner: Corner): Corner[] {
  const isMarked = corners.some(({ row, column }) => row === corner.row && column === corner.column);
  return [
    ...corners.filter((other) => isBefore(other, corner)),
    ...(isMarked ? [] : [corner]),
    ...corners.filter((other) => isBefore(corner, other)),
  ];
}

export function cellsTask(plant: Plant, order: Order): CellsTask {
  const { cells } = findCells(plant, order);
  const ones = placesOfOnes(plant, order, 'machines');
  const operations = order.machines.flatMap((machine, row) =>
    ones[machine]!.map((column) => ({ row, column })),
  );

  const solution = cornersOf(plant, order);
  const end = { row: order.machines.length, column: order.parts.length };

  function check(corners: readonly Corner[]) {
    for (const [cell, area] of areasOf(corners).entries()) {
      const corner = corners[cell]!;
      const cut = operations.find(({ row, column }) => row <= corner.row !== column <= corner.column);
      if (cut) {
        const machine = `machine ${plant.machines[order.machines[cut.row]!]!.label}`;
        const part = `part ${plant.parts[order.parts[cut.column]!]!.label}`;
        const [inside, outside] = cut.row <= corner.row ? [machine, part] : [part, machine];
        const text = `${cellName(cell)} leaves an operation outside: ${part} needs ${machine}, but the cell holds ${inside} without ${outside}.`;
        return wrong(text, [cell]);
      }
      const first = cells.find(({ row }) => row === area.row)!;
      if (first.rows < area.rows) {
        const parts = named('part', labelsOf(plant.parts, partsIn(order, first)));
        return wrong(
          `${cellName(cell)} is more than one cell: ${parts} share no machine with the rest of it.`,
          [cell],
        );
      }
    }
    if (corners.length === 0) return unfinished('Pick the bottom-right square of the first cell.');
    if (corners.length < cells.length)
      return unfinished('Right so far, but some machines and parts are in no cell yet.');
    return right(`The ${plural(cells.length, 'cell')} share no machine, so no part leaves its cell.`);
  }

  const isCorner = (corner: Corner, cell: number, all: Corner[]) =>
    Number.isInteger(corner?.row) &&
    Number.isInteger(corner.column) &&
    isBefore(all[cell - 1] ?? OUTSIDE, corner) &&
    isBefore(corner, end);

  return {
    kind: 'cells',
    name: 'Mark the cells',
    question: 'Mark the cells: the smallest blocks along the diagonal that leave no operation outside.',
    hint(corners) {
      const method = 'for as long as the strip below it or right of it holds an operation';
      const cell = solution.findIndex(
        ({ row, column }, at) => row !== corners[at]?.row || column !== corners[at].column,
      );
      if (cell < 0) return 'No operation is outside, and no cell can be made smaller: check it as it is.';
      const { row, column } = cells[cell]!;
      const corner = `machine ${plant.machines[order.machines[row]!]!.label} and part ${plant.parts[order.parts[column]!]!.label}`;
      return `${cellName(cell)} starts at ${corner}. Grow it from there ${method}.`;
    },
    blank: [],
    solution,
    accepts: (value) => Array.isArray(value) && value.every(isCorner),
    check,
  };
}
