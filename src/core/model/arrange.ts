import { ascending, positionsIn } from '../arrays';
import { rocOrder } from '../roc/rankOrder';
import { cellName, inheritNumbers } from './cellNames';
import { withCopies, type CellCopies } from './copyLabels';
import { costLayout, type Cell, type CostedLayout } from './cost';
import { idsOf, type Plant } from './plant';
import type { Layout, Problem } from './problem';

export interface ArrangedCell extends Cell {
  readonly name: string;
  /** The number in its name, from 0, and an index into the cell palette, which repeats. */
  readonly colour: number;
  /** For each of `machines`. */
  readonly copies: readonly CellCopies[];
}

/** A layout ready to show: costed, in reading order, named and coloured. */
export interface Arrangement extends CostedLayout {
  readonly problem: Problem;
  readonly cells: readonly ArrangedCell[];
}

const familyKey = (ids: readonly number[]) => ids.toSorted(ascending).join();

const coloursByFamily = (arrangement: Arrangement | undefined) =>
  new Map(
    arrangement?.cells.map(({ parts, colour }) => [
      familyKey(idsOf(arrangement.problem.plant.parts, parts)),
      colour,
    ]),
  );

/**
 * Each cell takes the colour of the earlier cell with which it shares most parts. One that is unchanged since
 * `lastShown` keeps its colour, unless an earlier cell has come back whole to claim it.
 */
export function inheritColours(
  families: readonly number[][],
  earlier: Arrangement | undefined,
  lastShown?: Arrangement,
): number[] {
  const colourOfPart = new Map(
    earlier?.cells.flatMap(({ parts, colour }) =>
      idsOf(earlier.problem.plant.parts, parts).map((id) => [id, colour]),
    ),
  );
  const kept = new Map<number, number>();
  for (const source of lastShown ? [earlier, lastShown] : []) {
    const colours = coloursByFamily(source);
    const taken = new Set(kept.values());
    families.forEach((ids, family) => {
      const colour = colours.get(familyKey(ids));
      if (colour !== undefined && !kept.has(family) && !taken.has(colour)) kept.set(family, colour);
    });
  }
  return inheritNumbers(families, (id) => colourOfPart.get(id), kept);
}

/** Cells, and the lines within them, follow the ROC order, so that little moves between that view and this. */
export function arrange(
  problem: Problem,
  layout: Layout,
  colouredLike?: Arrangement,
  lastShown?: Arrangement,
): Arrangement {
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
    lastShown,
  );
  const cells = costed.cells.map((cell, index) => ({
    ...cell,
    machines: cell.machines.toSorted((a, b) => row[a]! - row[b]!),
    name: cellName(colours[index]!),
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

/** The next layout of a sequence on one plant: duplicates keep their labels, as cells do their names and colours. */
export function arrangeAfter(earlier: Arrangement, layout: Layout): Arrangement {
  const { problem } = earlier;
  const { plant } = problem;
  const arranged = arrange(problem, layout, earlier);
  const holders = plant.machines.map((_, machine) => inheritCopies(plant, machine, arranged.cells, earlier));
  const cells = withCopies(plant, arranged.cells, arranged.duplicates, (cell, machine) =>
    holders[machine]!.get(cell)!,
  );
  return { ...arranged, cells };
}

export const layoutOf = (arrangement: Arrangement): Layout => arrangement.cells.map(({ parts }) => parts);
