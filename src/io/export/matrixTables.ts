import { positionsIn } from '../../core/arrays';
import { tidy } from '../../core/format';
import { orderOf, type Grouping } from '../../core/grouping/grouping';
import type { Arrangement } from '../../core/model/arrange';
import { labelsOf, renumberMachines, usersOfMachines, type Order, type Plant } from '../../core/model/plant';
import { sharedStationsOf } from '../../core/model/report';
import { typedPlant } from '../../core/whatif/posedProblem';
import { canonicalRows } from '../canonicalCsv';
import type { Area, Table } from './table';

export const plantTable = (plant: Plant): Table => ({
  rows: canonicalRows(plant),
  marks: [1, 1 + plant.parts.length],
});

/** A table with a row for each machine, turned if the user's rows are parts. The prices are then its last row. */
function orientedTable(plant: Plant, table: Table): Table {
  if (plant.rowAxis !== 'parts') return table;
  const [header = []] = table.rows;
  const columns = header.map((_, column) => table.rows.map((row) => row[column] ?? null));
  return {
    rows: columns.with(0, columns[0]!.with(0, 'part')),
    marks: [1, table.rows.length],
    markRows: table.marks,
    areas: table.areas?.map((area) => ({ ...area, rows: area.columns, columns: area.rows })),
  };
}

function reordered(plant: Plant, order: Order): Plant {
  const row = positionsIn(order.machines);
  return {
    ...plant,
    machines: order.machines.map((machine) => plant.machines[machine]!),
    parts: order.parts.map((part) => renumberMachines(plant.parts[part]!, (machine) => row[machine])),
  };
}

/** It opens as the same plant in the new order. */
export const orderedTable = (plant: Plant, order: Order, areas?: readonly Area[]): Table =>
  orientedTable(plant, { ...plantTable(reordered(plant, order)), areas });

function diagonalAreas(cells: readonly (Order & { colour?: number })[]): Area[] {
  let [row, column] = [1, 1];
  return cells.map(({ machines, parts, colour }, index) => ({
    rows: [row, (row += machines.length)],
    columns: [column, (column += parts.length)],
    colour: colour ?? index,
  }));
}

export const groupingMatrixTable = (plant: Plant, grouping: Grouping): Table =>
  orderedTable(plant, orderOf(grouping), diagonalAreas(grouping));

/** A line for each machine of each cell, priced for all its copies, with the cells down the diagonal and shared machines last. */
export function layoutMatrixTable({ problem, cells }: Arrangement): Table {
  const plant = typedPlant(problem);
  const parts = cells.flatMap((cell) => cell.parts);
  const [column, users] = [positionsIn(parts), usersOfMachines(plant)];
  const rowOf = (machine: number, label: string, count: number, family?: ReadonlySet<number>) => {
    const marks = new Array<number>(parts.length).fill(0);
    for (const part of users[machine]!) if (!family || family.has(part)) marks[column[part]!] = 1;
    const { price } = plant.machines[machine]!;
    return [label, ...marks, count > 1 ? tidy(price * count) : price];
  };
  const rows = [
    ...cells.flatMap((cell) => {
      const family = new Set(cell.parts);
      return cell.copies.map(({ label, count }, index) => rowOf(cell.machines[index]!, label, count, family));
    }),
    ...sharedStationsOf(problem.plant).map(({ machine, label, copies }) => rowOf(machine, label, copies)),
  ];
  return orientedTable(plant, {
    rows: [['machine', ...labelsOf(plant.parts, parts), 'price'], ...rows],
    marks: [1, 1 + parts.length],
    areas: diagonalAreas(cells),
  });
}
