import { positionsIn } from '../../core/arrays';
import { orderOf, type Grouping } from '../../core/grouping/grouping';
import type { Arrangement } from '../../core/model/arrange';
import { labelsOf, usersOfMachines, type Order, type Plant } from '../../core/model/plant';
import { typedPlant } from '../../core/whatif/repricing';
import { canonicalRows } from '../canonicalCsv';
import type { Area, Table } from './table';

export const plantTable = (plant: Plant): Table => ({
  rows: canonicalRows(plant),
  marks: [1, 1 + plant.parts.length],
});

/** The canonical form again, so that it opens as the same plant in the new order. */
export function orderedTable(plant: Plant, order: Order): Table {
  const row = positionsIn(order.machines);
  return plantTable({
    machines: order.machines.map((machine) => plant.machines[machine]!),
    parts: order.parts.map((index) => {
      const part = plant.parts[index]!;
      return { ...part, needs: part.needs.map((machine) => row[machine]!) };
    }),
  });
}

function diagonalAreas(cells: readonly (Order & { colour?: number })[]): Area[] {
  let [row, column] = [1, 1];
  return cells.map(({ machines, parts, colour }, index) => ({
    rows: [row, (row += machines.length)],
    columns: [column, (column += parts.length)],
    colour: colour ?? index,
  }));
}

export const groupingMatrixTable = (plant: Plant, grouping: Grouping): Table => ({
  ...orderedTable(plant, orderOf(grouping)),
  areas: diagonalAreas(grouping),
});

/** A row for every copy of a machine, with the cells down the diagonal. */
export function layoutMatrixTable({ problem, cells }: Arrangement): Table {
  const plant = typedPlant(problem);
  const parts = cells.flatMap((cell) => cell.parts);
  const [column, users] = [positionsIn(parts), usersOfMachines(plant)];
  const rows = cells.flatMap((cell) => {
    const family = new Set(cell.parts);
    return cell.machines.map((machine, index) => {
      const marks = new Array<number>(parts.length).fill(0);
      for (const part of users[machine]!) if (family.has(part)) marks[column[part]!] = 1;
      return [cell.copies[index]!.label, ...marks, plant.machines[machine]!.price];
    });
  });
  return {
    rows: [['machine', ...labelsOf(plant.parts, parts), 'price'], ...rows],
    marks: [1, 1 + parts.length],
    areas: diagonalAreas(cells),
  };
}
