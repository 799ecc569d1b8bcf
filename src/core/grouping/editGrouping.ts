import { clamp, range } from '../arrays';
import { idsOf, type Plant } from '../model/plant';
import { linesOf } from '../ordering/lines';
import { otherAxis, type Axis } from '../roc/rankOrder';
import { membershipOf, orderOf, type Grouping, type GroupingCell } from './grouping';

/** A crossing of the ordered matrix's grid lines, as the number of machines and of parts before it. */
export type Corner = Readonly<Record<Axis, number>>;

const AXES = ['machines', 'parts'] as const;

const withoutEmptyCells = (grouping: Grouping): Grouping =>
  grouping.filter(({ machines, parts }) => machines.length + parts.length > 0);

/** Where each cell starts, and at last where the matrix ends. Boundary b, from 1, lies at corner b. */
export function cornersOf(grouping: Grouping): Corner[] {
  const corners = [{ machines: 0, parts: 0 }];
  for (const cell of grouping) {
    const { machines, parts } = corners.at(-1)!;
    corners.push({ machines: machines + cell.machines.length, parts: parts + cell.parts.length });
  }
  return corners;
}

/** The same order, divided at other corners. */
export function withCorners(grouping: Grouping, corners: readonly Corner[]): Grouping {
  const order = orderOf(grouping);
  const between = (axis: Axis, cell: number) =>
    order[axis].slice(corners[cell]![axis], corners[cell + 1]![axis]);
  return withoutEmptyCells(
    range(corners.length - 1).map((cell) => ({
      machines: between('machines', cell),
      parts: between('parts', cell),
    })),
  );
}

/** A boundary stops at its neighbours. Where it meets one, the cell between them is gone. */
export function moveBoundary(grouping: Grouping, boundary: number, to: Partial<Corner>): Grouping {
  const corners = cornersOf(grouping);
  const along = (axis: Axis) =>
    clamp(to[axis] ?? corners[boundary]![axis], corners[boundary - 1]![axis], corners[boundary + 1]![axis]);
  return withCorners(
    grouping,
    corners.with(boundary, { machines: along('machines'), parts: along('parts') }),
  );
}

export const removeBoundary = (grouping: Grouping, boundary: number): Grouping =>
  withCorners(grouping, cornersOf(grouping).toSpliced(boundary, 1));

/** Puts a machine or part in a cell, last unless `place` says otherwise. One past the last cell is a new one. */
export function reassign(
  grouping: Grouping,
  axis: Axis,
  item: number,
  cell: number,
  place = Infinity,
): Grouping {
  return withoutEmptyCells(
    [...grouping, { machines: [], parts: [] }].map((members, index) => {
      const others = members[axis].filter((other) => other !== item);
      return { ...members, [axis]: index === cell ? others.toSpliced(place, 0, item) : others };
    }),
  );
}

/** Puts a machine or part at a place in the order, and so in the cell that holds that place. */
export function moveToPlace(grouping: Grouping, axis: Axis, item: number, place: number): Grouping {
  const corners = cornersOf(grouping);
  const within = clamp(place, 0, corners.at(-1)![axis] - 1);
  const cell = corners.findLastIndex((corner) => corner[axis] <= within);
  return reassign(grouping, axis, item, cell, within - corners[cell]![axis]);
}

/** Cells of ids, which outlast edits to the plant. */
export const groupingToIds = (plant: Plant, grouping: Grouping): GroupingCell[] =>
  grouping.map((cell) => ({
    machines: idsOf(plant.machines, cell.machines),
    parts: idsOf(plant.parts, cell.parts),
  }));

/** What is gone is dropped. A new machine or part joins the cell with most of its operations, or else the last. */
export function groupingFromIds(plant: Plant, saved: readonly GroupingCell[]): Grouping {
  const cells = range(Math.max(1, saved.length)).map(() => ({
    machines: [] as number[],
    parts: [] as number[],
  }));
  const newcomers = AXES.map((axis) => {
    const unplaced = new Map(plant[axis].map(({ id }, index) => [id, index]));
    saved.forEach((members, cell) => {
      for (const id of members[axis]) {
        if (unplaced.has(id)) cells[cell]![axis].push(unplaced.get(id)!);
        unplaced.delete(id);
      }
    });
    return { axis, items: [...unplaced.values()] };
  });
  for (const { axis, items } of newcomers) {
    const [lines, cellOf] = [linesOf(plant, axis), membershipOf(cells)[otherAxis(axis)]];
    for (const item of items) {
      const shared = cells.map(() => 0);
      for (const crossing of lines[item]!) if (cellOf[crossing] !== undefined) shared[cellOf[crossing]]!++;
      cells[shared.lastIndexOf(Math.max(...shared))]![axis].push(item);
    }
  }
  return withoutEmptyCells(cells);
}
