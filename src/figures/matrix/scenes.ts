import { positionsIn, range } from '../../core/arrays';
import { formatNumber } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import type { Cell } from '../../core/model/cost';
import { explainCell } from '../../core/model/explain';
import type { Order, Plant } from '../../core/model/plant';
import type { Problem } from '../../core/model/problem';
import { cellTarget } from '../../core/model/target';
import type { Area } from '../../core/roc/findCells';
import type { Axis } from '../../core/roc/rankOrder';
import type { MatrixBox, MatrixColumn, MatrixRow, MatrixScene } from './scene';

/** The plant's matrix in some order, with nothing added. Spread it to add notes, colours and boxes. */
export function orderScene(plant: Plant, order: Order, title: string): MatrixScene {
  const rowOf = positionsIn(order.machines);
  return {
    title,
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

const LONGEST_EXAMPLE = 10;

const duplicateHint = (copy: string, original: string) =>
  original.length <= LONGEST_EXAMPLE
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
  const rows: MatrixRow[] = [];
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
  return { title, rows, columns, boxes, legend };
}

/** The same scene with parts as rows, where `rowAxis` asks for that. It keeps no `markLook` or `decorate`. */
export function oriented(scene: MatrixScene, rowAxis: Axis): MatrixScene {
  if (rowAxis === 'machines') return scene;
  const columns = scene.rows.map((row) => ({ ...row, ones: [] as number[] }));
  scene.columns.forEach(({ ones }, part) => ones.forEach((machine) => columns[machine]!.ones.push(part)));
  const turned = (area: Area) => ({
    row: area.column,
    column: area.row,
    rows: area.columns,
    columns: area.rows,
  });
  return {
    title: scene.title,
    legend: scene.legend,
    isTransposed: true,
    rows: scene.columns,
    columns,
    boxes: scene.boxes?.map((box) => ({ ...box, area: turned(box.area) })),
    rowNotes: scene.columnNotes,
    columnNotes: scene.rowNotes,
  };
}
