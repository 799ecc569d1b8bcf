// Alternating reassignment of parts and machines, as in the local search of Gonçalves and Resende (2004).
import { range } from '../arrays';
import { separateFamily } from '../model/layout';
import type { Plant } from '../model/plant';
import { linesOf } from '../ordering/lines';
import { otherAxis, type Axis } from '../roc/rankOrder';
import { groupingFrom, membershipOf, orderOf, sortedLike, type Grouping } from './grouping';
import { measureGrouping } from './measures';

const AXES = ['machines', 'parts'] as const;

/** A grouping that counts its operations and its area as machines and parts move. */
class Assignment {
  readonly cellOf: Record<Axis, number[]>;
  /** The operations inside each cell. */
  readonly held: number[];
  private readonly sizes: Record<Axis, number[]>;
  private readonly lines: Record<Axis, readonly (readonly number[])[]>;
  private readonly operations: number;
  private inside: number;
  private area: number;

  constructor(plant: Plant, grouping: Grouping) {
    const { operations, exceptional, blockArea } = measureGrouping(plant, grouping);
    [this.operations, this.inside, this.area] = [operations, operations - exceptional, blockArea];
    this.cellOf = membershipOf(grouping);
    this.lines = { machines: linesOf(plant, 'machines'), parts: linesOf(plant, 'parts') };
    this.sizes = {
      machines: grouping.map(({ machines }) => machines.length),
      parts: grouping.map(({ parts }) => parts.length),
    };
    this.held = grouping.map(() => 0);
    this.cellOf.parts.forEach(
      (cell, part) => (this.held[cell]! += this.spread('parts', part).get(cell) ?? 0),
    );
  }

  get efficacy(): number {
    return this.inside / (this.operations + this.area - this.inside);
  }

  /** How many of a machine's or part's operations each cell would hold. */
  private spread(axis: Axis, item: number): Map<number, number> {
    const counts = new Map<number, number>();
    for (const crossing of this.lines[axis][item]!) {
      const cell = this.cellOf[otherAxis(axis)][crossing]!;
      counts.set(cell, (counts.get(cell) ?? 0) + 1);
    }
    return counts;
  }

  /** Of `cells`, the one with most of the item's operations, and on a tie the one where it leaves fewest voids. */
  homeOf(axis: Axis, item: number, cells: readonly number[]): number {
    const [counts, widths] = [this.spread(axis, item), this.sizes[otherAxis(axis)]];
    const lead = (a: number, b: number) =>
      (counts.get(a) ?? 0) - (counts.get(b) ?? 0) || widths[b]! - widths[a]!;
    return cells.reduce((best, cell) => (lead(cell, best) > 0 ? cell : best));
  }

  cellsVisited(axis: Axis, item: number): number[] {
    return [...this.spread(axis, item).keys()];
  }

  move(axis: Axis, item: number, to: number): void {
    const [from, counts, widths] = [
      this.cellOf[axis][item]!,
      this.spread(axis, item),
      this.sizes[otherAxis(axis)],
    ];
    const [lost, gained] = [counts.get(from) ?? 0, counts.get(to) ?? 0];
    this.held[from]! -= lost;
    this.held[to]! += gained;
    this.inside += gained - lost;
    this.area += widths[to]! - widths[from]!;
    this.sizes[axis][from]!--;
    this.sizes[axis][to]!++;
    this.cellOf[axis][item] = to;
  }
}

/** A cell whose operations fall into blocks that share no machine or part becomes a cell for each. */
export function separateCells(plant: Plant, grouping: Grouping): Grouping {
  const cellOf = membershipOf(grouping);
  const parts = plant.parts.map((part, index) => ({
    ...part,
    needs: part.needs.filter((machine) => cellOf.machines[machine] === cellOf.parts[index]),
  }));
  let cells = grouping.length;
  for (const cell of grouping) {
    const working = cell.parts.filter((part) => parts[part]!.needs.length > 0);
    for (const family of separateFamily({ ...plant, parts }, working).slice(1)) {
      for (const part of family) {
        cellOf.parts[part] = cells;
        for (const machine of parts[part]!.needs) cellOf.machines[machine] = cells;
      }
      cells++;
    }
  }
  return groupingFrom(cellOf);
}

/** Sends the members of the cells that hold no operation to the others. */
function closeEmptyCells(assignment: Assignment): void {
  const { cellOf, held } = assignment;
  const open = range(held.length).filter((cell) => held[cell]! > 0);
  const isOpen = new Set(open);
  for (const axis of AXES)
    cellOf[axis].forEach((cell, item) => {
      if (!isOpen.has(cell)) assignment.move(axis, item, assignment.homeOf(axis, item, open));
    });
}

/** One pass over the machines and the parts. No cell loses its last operation. */
function moveStrays(assignment: Assignment): boolean {
  const start = assignment.efficacy;
  for (const axis of AXES)
    assignment.cellOf[axis].forEach((from, item) => {
      const to = assignment.homeOf(axis, item, [from, ...assignment.cellsVisited(axis, item)]);
      if (to === from) return;
      const before = assignment.efficacy;
      assignment.move(axis, item, to);
      if (assignment.efficacy <= before || assignment.held[from] === 0) assignment.move(axis, item, from);
    });
  return assignment.efficacy > start;
}

/**
 * Finishes boundaries as a person would. An order can leave a machine or part far from its block, where no boundary
 * reaches it: it moves to the cell with most of its operations if that raises the efficacy. Every cell ends up with an
 * operation. It yields after each pass.
 */
export function* reassignStrays(plant: Plant, grouping: Grouping): Generator<undefined, Grouping> {
  const assignment = new Assignment(plant, separateCells(plant, grouping));
  if (assignment.held.every((operations) => operations === 0)) return [orderOf(grouping)];
  closeEmptyCells(assignment);
  while (moveStrays(assignment)) yield;
  return sortedLike(groupingFrom(assignment.cellOf), orderOf(grouping));
}
