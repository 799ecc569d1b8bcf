import { positionsIn, range } from '../../core/arrays';
import { formatNumber } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import type { Cell } from '../../core/model/cost';
import { explainCell } from '../../core/model/explain';
import type { Order, Plant } from '../../core/model/plant';
import type { Problem } from '../../core/model/problem';
import { cellTarget } from '../../core/model/target';
import type { Area } from '../../core/roc/findCells';
import type { MatrixBox, MatrixColumn, MatrixLine, MatrixScene } from './scene';

/** The plant's matrix in some order, with nothing added. Spread it to add notes, colours and boxes. */
export function orderScene(plant: Plant, order: Order, title: string): MatrixScene {
  const rowOf = positionsIn(order.machines);
  return {
    title,
    rowAxis: plant.rowAxis,
    rows: order.machines.map((machine) => ({
      id: plant.machines[machine]!.id,
      label: plant.machines[machine]!.label,
    })),
    columns: order.parts.map((part) => {
      const { id, label, needs } = plant.parts[part]!;
      return { id, label, ones: needs.map((machine) => rowOf[machine]!) };
    }),
  };
}

const MAX_EXAMPLE_LENGTH = 10;

const duplicateHint = (copy: string, original: string) =>
  original.length <= MAX_EXAMPLE_LENGTH
    ? `${copy} is a duplicate of machine ${original}`
    : 'a duplicate’s label ends in b, c and so on';

/** A cell's outline, with its name and its cost. */
export function cellBox(
  problem: Problem,
  cell: Cell & { name: string; colour: number },
  area: Area,
): MatrixBox {
  const { name, colour } = cell;
  return {
    key: `cell ${colour}`,
    area,
    colour,
    name,
    note: formatNumber(cell.cost),
    tip: `${name}: ${explainCell(problem, cell)}`,
    target: cellTarget(problem.plant, cell),
  };
}

/** A layout as blocks on the diagonal, with a row for each copy of a machine and the idle machines last. */
export function layoutScene(arrangement: Arrangement, title: string): MatrixScene {
  const { problem, cells, duplicateCount } = arrangement;
  const { plant } = problem;
  const rows: MatrixLine[] = [];
  const columns: MatrixColumn[] = [];
  const boxes = cells.map((cell): MatrixBox => {
    const { machines, parts, copies, colour } = cell;
    const area = { row: rows.length, column: columns.length, rows: machines.length, columns: parts.length };
    const rowOf = new Map(machines.map((machine, index) => [machine, area.row + index]));
    machines.forEach((machine, index) => {
      const { copy, label } = copies[index]!;
      rows.push({ id: plant.machines[machine]!.id, label, copy, colour: copy > 0 ? colour : undefined });
    });
    for (const { id, label, needs } of parts.map((part) => plant.parts[part]!))
      columns.push({ id, label, colour, ones: needs.map((machine) => rowOf.get(machine)!) });
    return cellBox(problem, cell, area);
  });
  const used = new Set(cells.flatMap(({ machines }) => machines));
  for (const machine of range(plant.machines.length).filter((index) => !used.has(index)))
    rows.push({ id: plant.machines[machine]!.id, label: plant.machines[machine]!.label });
  const example = rows.find(({ copy }) => copy === 1);
  const original = example && plant.machines.find(({ id }) => id === example.id)!;
  const legend = [
    { label: 'Operation', symbol: 'mark', colour: 'neutral' },
    {
      label: duplicateCount > 0 ? `Cell (${duplicateHint(example!.label, original!.label)})` : 'Cell',
      symbol: 'area',
      colour: 'neutral',
    },
  ] as const;
  return { title, rowAxis: plant.rowAxis, rows, columns, boxes, legend };
}
