import { ascending, positionsIn, range } from '../arrays';
import { cellName } from '../model/cellNames';
import type { Order, Plant } from '../model/plant';

/** Machines and parts, by their index in the plant. */
export interface GroupingCell {
  readonly machines: readonly number[];
  readonly parts: readonly number[];
  /** Names and colours the cell, where that does not follow from its place. */
  readonly number?: number;
}

/**
 * Every machine and every part in exactly one cell: nothing is bought, and some parts travel.
 * Searches give each cell at least one of both; a cell made by hand may lack one kind.
 */
export type Grouping = readonly GroupingCell[];

export const numberOfCell = (grouping: Grouping, cell: number): number => grouping[cell]!.number ?? cell;

export const nameOfCell = (grouping: Grouping, cell: number): string =>
  cellName(numberOfCell(grouping, cell));

/** The cell of each machine and of each part. */
export interface Membership {
  readonly machines: ArrayLike<number>;
  readonly parts: ArrayLike<number>;
}

export function membershipOf(grouping: Grouping): { machines: number[]; parts: number[] } {
  const membership = { machines: [] as number[], parts: [] as number[] };
  grouping.forEach(({ machines, parts }, cell) => {
    for (const machine of machines) membership.machines[machine] = cell;
    for (const part of parts) membership.parts[part] = cell;
  });
  return membership;
}

/** Cells in the order of their numbers, without the numbers that nothing uses. */
export function groupingFrom(membership: Membership): Grouping {
  const cells = new Map<number, { machines: number[]; parts: number[] }>();
  for (const axis of ['machines', 'parts'] as const)
    Array.from(membership[axis]).forEach((cell, item) => {
      if (!cells.has(cell)) cells.set(cell, { machines: [], parts: [] });
      cells.get(cell)![axis].push(item);
    });
  return [...cells.keys()].sort(ascending).map((cell) => cells.get(cell)!);
}

export const oneCellGrouping = (plant: Plant): Grouping => [
  { machines: range(plant.machines.length), parts: range(plant.parts.length) },
];

/** The order that puts the cells down the diagonal. */
export const orderOf = (grouping: Grouping): Order => ({
  machines: grouping.flatMap(({ machines }) => machines),
  parts: grouping.flatMap(({ parts }) => parts),
});

/** The same cells, with their members and themselves in `order` as far as they can be. Each must have a part. */
export function sortedLike(grouping: Grouping, order: Order): Grouping {
  const [row, column] = [positionsIn(order.machines), positionsIn(order.parts)];
  return grouping
    .map(({ machines, parts }) => ({
      machines: machines.toSorted((a, b) => row[a]! - row[b]!),
      parts: parts.toSorted((a, b) => column[a]! - column[b]!),
    }))
    .sort((a, b) => column[a.parts[0]!]! - column[b.parts[0]!]!);
}
