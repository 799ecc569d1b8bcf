import { positionsIn } from '../arrays';
import { rocOrder } from '../roc/rankOrder';
import { copyLabels } from './copyLabels';
import { costLayout, type Cell, type CostedLayout } from './cost';
import { idsOf } from './plant';
import type { Layout, Problem } from './problem';

export interface ArrangedCell extends Cell {
  readonly name: string;
  /** An index into the cell palette, which repeats. */
  readonly colour: number;
  /** For each of `machines`, which copy this is (0 is the original) and its label. */
  readonly copies: readonly { readonly copy: number; readonly label: string }[];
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
  const claims = families.flatMap((ids, cell) => {
    const shared = new Map<number, number>();
    for (const colour of ids.flatMap((id) => colourOfPart.get(id) ?? [])) {
      shared.set(colour, (shared.get(colour) ?? 0) + 1);
    }
    return [...shared].map(([colour, count]) => ({ cell, colour, count }));
  });
  const colours = new Map<number, number>();
  const taken = new Set<number>();
  for (const { cell, colour } of claims.sort((a, b) => b.count - a.count)) {
    if (colours.has(cell) || taken.has(colour)) continue;
    colours.set(cell, colour);
    taken.add(colour);
  }
  let free = -1;
  const nextFree = () => {
    do free++;
    while (taken.has(free));
    return free;
  };
  return families.map((_, cell) => colours.get(cell) ?? nextFree());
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
  const counts = plant.machines.map(() => 1);
  for (const { machine, extra } of costed.duplicates) counts[machine]! += extra;
  const labels = copyLabels(plant, counts);
  const colours = inheritColours(
    families.map((family) => idsOf(plant.parts, family)),
    colouredLike,
  );
  const used = plant.machines.map(() => 0);
  const cells = costed.cells.map((cell, index) => {
    const machines = cell.machines.toSorted((a, b) => row[a]! - row[b]!);
    const copies = machines.map((machine) => {
      const copy = used[machine]!++;
      return { copy, label: labels[machine]![copy]! };
    });
    return { ...cell, machines, copies, name: `Cell ${index + 1}`, colour: colours[index]! };
  });
  return { ...costed, problem, cells };
}

export const layoutOf = (arrangement: Arrangement): Layout => arrangement.cells.map(({ parts }) => parts);
