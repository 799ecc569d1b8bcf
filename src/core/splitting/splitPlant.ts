import { range } from '../arrays';
import { copyLabels } from '../model/copyLabels';
import { costLayout } from '../model/cost';
import { idsOf, type Order, type Plant } from '../model/plant';
import type { Layout, Problem } from '../model/problem';
import { findCells, machinesIn, partsIn, type Area } from '../roc/findCells';
import { rankOrder, rocOrder } from '../roc/rankOrder';
import { submatrix } from './rows';

/** A new copy of a machine type takes over these parts, which are all on one of its present copies. */
export interface Split {
  readonly machine: number;
  readonly parts: readonly number[];
}

/** The same with ids in place of indices, which outlast edits to the plant. */
export type SplitByIds = Split;

/** A plant in which every copy of a machine has a row of its own, after the rows of the original. */
export interface SplitPlant {
  readonly plant: Plant;
  /** For each row, the machine type that it is a copy of. */
  readonly types: readonly number[];
  /** In rank order. */
  readonly order: Order;
  readonly cells: readonly Area[];
  readonly layout: Layout;
  /** Each cell's number, which names and colours it. A split leaves them as they are, and adds one for a new cell. */
  readonly cellNumbers: readonly number[];
  /** Two copies left in one block count as two machines. */
  readonly cost: number;
}

/** One split carried out. */
export interface Division {
  readonly split: Split;
  readonly before: SplitPlant;
  /** The row that divides, and the row of its copy. */
  readonly row: number;
  readonly copy: number;
  /** The copy just below its original, before rank order clustering runs again. */
  readonly divided: Order;
  readonly after: SplitPlant;
}

/** Some rows and columns, rank ordered on their own from the order that they are given in. */
export function rankWithin(plant: Plant, within: Order): Order {
  const { order } = rankOrder(submatrix(plant, within));
  return {
    machines: order.machines.map((row) => within.machines[row]!),
    parts: order.parts.map((column) => within.parts[column]!),
  };
}

function withCells(problem: Problem, plant: Plant, types: readonly number[], order: Order): SplitPlant {
  const { cells } = findCells(plant, order);
  const layout = cells.map((area) => partsIn(order, area));
  const { cost } = costLayout({ ...problem, plant }, layout);
  return { plant, types, order, cells, layout, cellNumbers: range(cells.length), cost };
}

/** When a cell falls apart, the piece that goes to the copy is the new cell. */
function numbersAfter(before: SplitPlant, layout: Layout, splits: readonly Split[]): number[] {
  const moved = new Set(splits.flatMap(({ parts }) => parts));
  const numberOf = new Map(
    before.layout.flatMap((family, cell) => family.map((part) => [part, before.cellNumbers[cell]!])),
  );
  const hasMoved = layout.map((family) => family.some((part) => moved.has(part)));
  const numbers = layout.map((family) => numberOf.get(family[0]!)!);
  const taken = new Set<number>();
  let next = before.cells.length;
  for (const cell of range(layout.length).sort((a, b) => Number(hasMoved[a]) - Number(hasMoved[b]))) {
    if (taken.has(numbers[cell]!)) numbers[cell] = next++;
    taken.add(numbers[cell]!);
  }
  return numbers;
}

export const unsplit = (problem: Problem): SplitPlant =>
  withCells(problem, problem.plant, range(problem.plant.machines.length), rocOrder(problem.plant));

export const blocksIn = ({ order, cells }: SplitPlant): Order[] =>
  cells.map((area) => ({ machines: machinesIn(order, area), parts: partsIn(order, area) }));

/** A row's parts, in the order of the columns. */
export const partsOn = ({ plant, order }: SplitPlant, row: number): number[] =>
  order.parts.filter((part) => plant.parts[part]!.needs.includes(row));

/** The row on which a part has its operation of this machine type. */
const rowServing = ({ plant, types }: SplitPlant, machine: number, part: number): number | undefined =>
  plant.parts[part]!.needs.find((row) => types[row] === machine);

/** The plant with the splits made, and each new copy just below the row that it came from. */
function addCopies(problem: Problem, before: SplitPlant, splits: readonly Split[]) {
  const types = [...before.types];
  const parts = [...before.plant.parts];
  const rows = [...before.order.machines];
  for (const { machine, parts: moved } of splits) {
    const row = parts[moved[0]!]!.needs.find((needed) => types[needed] === machine)!;
    const copy = types.push(machine) - 1;
    rows.splice(rows.indexOf(row) + 1, 0, copy);
    for (const index of moved) {
      const part = parts[index]!;
      parts[index] = { ...part, needs: [...part.needs.filter((needed) => needed !== row), copy] };
    }
  }
  const originals = problem.plant.machines;
  const copies = originals.map(() => 0);
  const numbers = types.map((type) => copies[type]!++);
  const labels = copyLabels(problem.plant, copies);
  const firstFreeId = Math.max(...originals.map(({ id }) => id)) + 1;
  const machines = types.map((type, row) => ({
    id: originals[row]?.id ?? firstFreeId + row,
    label: labels[type]![numbers[row]!]!,
    price: originals[type]!.price,
  }));
  const plant: Plant = { ...problem.plant, machines, parts };
  const divided: Order = { machines: rows, parts: before.order.parts };
  const after = withCells(problem, plant, types, rankWithin(plant, divided));
  return { divided, after: { ...after, cellNumbers: numbersAfter(before, after.layout, splits) } };
}

export const divide = (problem: Problem, before: SplitPlant, split: Split): Division => ({
  split,
  before,
  row: rowServing(before, split.machine, split.parts[0]!)!,
  copy: before.types.length,
  ...addCopies(problem, before, [split]),
});

/** Makes many splits with a single reordering at the end. */
export const splitAll = (problem: Problem, before: SplitPlant, splits: readonly Split[]): SplitPlant =>
  splits.length > 0 ? addCopies(problem, before, splits).after : before;

export const splitToIds = (plant: Plant, { machine, parts }: Split): SplitByIds => ({
  machine: plant.machines[machine]!.id,
  parts: idsOf(plant.parts, parts),
});

/** Carries out stored splits in turn. One that edits have left with nothing to move, or nothing to leave, is skipped. */
export function replaySplits(problem: Problem, splits: readonly SplitByIds[]): Division[] {
  const { machines, parts } = problem.plant;
  const divisions: Division[] = [];
  let state = unsplit(problem);
  for (const stored of splits) {
    const machine = machines.findIndex(({ id }) => id === stored.machine);
    const wanted = new Set(stored.parts);
    const rows = parts.map((_, part) => rowServing(state, machine, part));
    const row = rows.find((serving, part) => serving !== undefined && wanted.has(parts[part]!.id));
    const served = range(parts.length).filter((part) => row !== undefined && rows[part] === row);
    const moved = served.filter((part) => wanted.has(parts[part]!.id));
    if (moved.length === served.length) continue;
    divisions.push(divide(problem, state, { machine, parts: moved }));
    state = divisions.at(-1)!.after;
  }
  return divisions;
}
