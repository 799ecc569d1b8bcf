import { positionsIn } from '../arrays';
import { rocOrder } from '../roc/rankOrder';
import { cellName, inheritNumbers } from './cellNames';
import { withCopies, type CellCopies } from './copyLabels';
import { costLayout, type Cell, type CostedLayout } from './cost';
import { idsOf, type Plant } from './plant';
import type { Layout, Problem } from './problem';

export interface ArrangedCell extends Cell {
  readonly name: string;
  /** An index into the cell palette, which repeats. */
  readonly colour: number;
  /** For each of `machines`. */
  readonly copies: readonly CellCopies[];
}

/** A layout ready to show: costed, in reading order, named and coloured. */
export interface Arrangement extends CostedLayout {
  readonly problem: Problem;
  readonly cells: readonly ArrangedCell[];
}

/** Each cell takes the colour of the earlier cell with which it shares most parts. */
export function inheritColours(families: readonly number[][], earlier: Arrangement | undefined): number[] {
  const colourOfPart = new Map(
    earlier?.cells.flatMap(({ parts, colour }) =>
      idsOf(earlier.problem.plant.parts, parts).map((id) => [id, colour]),
    ),
  );
  return inheritNumbers(families, (id) => colourOfPart.get(id));
}

/** Cells, and the lines within them, follow the ROC order, so that little moves between that view and this. */
export function arrange(problem: Problem, layout: Layout, colouredLike?: Arrangement): Arrangement {
  const { plant } = problem;
  const order = rocOrder(plant);
  const [row, column] = [positionsIn(order.machines), positionsIn(order.parts)];
  const families = layout
    .filter((family) => family.length > 0)
    .map((family) => family.toSorted((a, b) => column[a]! - column[b]!))
    .sort((a, b) => column[a[0]!]! - column[b[0]!]!);
  const costed = costLayout(problem, families);
  const colours = inheritColours(
    families.map((family) => idsOf(plant.parts, family)),
    colouredLike,
  );
  const cells = costed.cells.map((cell, index) => ({
    ...cell,
    machines: cell.machines.toSorted((a, b) => row[a]! - row[b]!),
    name: cellName(index),
    colour: colours[index]!,
  }));
  return { ...costed, problem, cells: withCopies(plant, cells, costed.duplicates) };
}

/** For one machine, the cells that hold it and the copy that each holds, as far as possible the one it had before. */
function inheritCopies(plant: Plant, machine: number, cells: readonly Cell[], earlier: Arrangement) {
  const holders = cells.filter(({ machines }) => machines.includes(machine));
  const copyOfPart = new Map(
    earlier.cells.flatMap(({ parts, machines, copies }) => {
      const copy = copies[machines.indexOf(machine)]?.copy ?? Infinity;
      return copy < holders.length ? parts.map((part) => [part, copy]) : [];
    }),
  );
  const users = holders.map(({ parts }) =>
    parts.filter((part) => plant.parts[part]!.needs.includes(machine)),
  );
  const copies = inheritNumbers(users, (part) => copyOfPart.get(part));
  return new Map(holders.map((cell, index) => [cell, copies[index]!]));
}

/**
 * The next layout of a sequence on one plant: cells keep their names as well as their colours, and duplicates their
 * labels. The sequence starts from an arrangement that is not coloured like another.
 */
export function arrangeAfter(earlier: Arrangement, layout: Layout): Arrangement {
  const { problem } = earlier;
  const { plant } = problem;
  const arranged = arrange(problem, layout, earlier);
  const holders = plant.machines.map((_, machine) => inheritCopies(plant, machine, arranged.cells, earlier));
  const cells = withCopies(plant, arranged.cells, arranged.duplicates, (cell, machine) =>
    holders[machine]!.get(cell)!,
  );
  return { ...arranged, cells: cells.map((cell) => ({ ...cell, name: cellName(cell.colour) })) };
}

export const layoutOf = (arrangement: Arrangement): Layout => arrangement.cells.map(({ parts }) => parts);
