import { positionsIn, sum } from '../../core/arrays';
import type { Arrangement } from '../../core/model/arrange';
import { capacityOf } from '../../core/model/capacity';
import type { Cell } from '../../core/model/cost';
import { explainCell, explainStation } from '../../core/model/explain';
import type { Order } from '../../core/model/plant';
import type { Problem } from '../../core/model/problem';
import { sharedStationsOf, stationsOf } from '../../core/model/report';
import type { MatrixPlant } from '../../core/model/sharedApart';
import { cellTarget } from '../../core/model/target';
import { formatMoney } from '../../core/model/units';
import type { Area } from '../../core/roc/findCells';
import type { MatrixBox, MatrixColumn, MatrixLine, MatrixScene } from './scene';

/** The plant's matrix in some order, with nothing added. Spread it to add notes, colours and boxes. */
export function orderScene(plant: MatrixPlant, order: Order, title: string): MatrixScene {
  const rowOf = positionsIn(order.machines);
  return {
    title,
    rowAxis: plant.rowAxis,
    sharedLines: plant.sharedLines,
    rows: order.machines.map((machine) => {
      const { id, label, shared } = plant.machines[machine]!;
      return shared ? { id, label, isShared: true } : { id, label };
    }),
    columns: order.parts.map((part) => {
      const { id, label, needs } = plant.parts[part]!;
      return { id, label, ones: needs.map((machine) => rowOf[machine]!) };
    }),
  };
}

/** What the labels of a layout's rows mean, by an example where that is short. */
function labelHints({ problem: { plant }, cells }: Arrangement): string[] {
  const { baseline } = capacityOf(plant);
  const held = cells.flatMap(({ machines, copies }) =>
    copies.map((copy, place) => ({ ...copy, machine: machines[place]! })),
  );
  const first = held.find(({ machine, lastCopy }) => lastCopy === baseline[machine]);
  const original = first && plant.machines[first.machine]!.label;
  const several = held.find(({ count, hasDuplicate }) => count - Number(hasDuplicate) > 1);
  const count = several && several.count - Number(several.hasDuplicate);
  const hints = count ? [`×${count} is ${count} machines`] : [];
  if (first)
    hints.unshift(
      first.count === 1 && !first.label.includes(' ')
        ? `${first.label} is a duplicate of machine ${original}`
        : 'b, c and so on mark duplicates',
    );
  return hints;
}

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
    note: formatMoney(problem.plant, cell.cost),
    tip: `${name}: ${explainCell(problem, cell)}`,
    target: cellTarget(problem.plant, cell),
  };
}

/** A layout as blocks on the diagonal, with a row for each machine type in each cell, then the shared and the idle ones. */
export function layoutScene(arrangement: Arrangement, title: string): MatrixScene {
  const { problem, cells, totals } = arrangement;
  const { plant } = problem;
  const { hasTimes } = capacityOf(plant);
  const shared = sharedStationsOf(plant);
  const firstShared = sum(cells.map(({ machines }) => machines.length));
  const sharedRowOf = new Map(shared.map(({ machine }, place) => [machine, firstShared + place]));
  const rows: MatrixLine[] = [];
  const columns: MatrixColumn[] = [];
  const boxes = cells.map((cell): MatrixBox => {
    const { machines, parts, copies, colour } = cell;
    const area = { row: rows.length, column: columns.length, rows: machines.length, columns: parts.length };
    const rowOf = new Map(machines.map((machine, index) => [machine, area.row + index]));
    const tips = hasTimes ? stationsOf(plant, cell).map((station) => explainStation(plant, station)) : [];
    machines.forEach((machine, index) => {
      const { copy, lastCopy, label, hasDuplicate } = copies[index]!;
      const { id, label: name } = plant.machines[machine]!;
      rows.push({
        id,
        label,
        name,
        copy,
        lastCopy,
        colour: hasDuplicate ? colour : undefined,
        tip: tips[index],
      });
    });
    for (const { id, label, needs } of parts.map((part) => plant.parts[part]!)) {
      const ones = needs.map((machine) => rowOf.get(machine) ?? sharedRowOf.get(machine)!);
      columns.push({ id, label, colour, ones });
    }
    return cellBox(problem, cell, area);
  });
  for (const station of shared) {
    const { machine, label, copies } = station;
    const tip = hasTimes ? explainStation(plant, station) : undefined;
    const { id, label: name } = plant.machines[machine]!;
    rows.push({ id, label, name, lastCopy: copies - 1, isShared: true, tip });
  }
  for (const { id, label } of plant.machines.filter((_, machine) => totals[machine] === 0))
    rows.push({ id, label });
  const hints = labelHints(arrangement);
  const legend = [
    { label: 'Operation', symbol: 'mark', colour: 'neutral' },
    { label: hints.length > 0 ? `Cell (${hints.join('; ')})` : 'Cell', symbol: 'area', colour: 'neutral' },
  ] as const;
  return { title, rowAxis: plant.rowAxis, rows, columns, boxes, legend };
}
