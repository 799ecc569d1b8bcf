import { positionsIn } from '../arrays';
import { arrange, type ArrangedCell, type Arrangement } from '../model/arrange';
import { withCopies } from '../model/copyLabels';
import type { Plant } from '../model/plant';
import type { Layout, Problem } from '../model/problem';
import { keptMachines } from '../model/sharedApart';
import { membershipOf, nameOfCell, numberOfCell, orderOf, type Grouping } from './grouping';

/** Keeps the families. Each cell then gets the machines that it lacks, so no part travels. */
export const layoutOfGrouping = (grouping: Grouping): Layout =>
  grouping.map(({ parts }) => parts).filter((family) => family.length > 0);

/** A grouping of `setSharedApart(plant)`, with the indices that its machines have in `plant`. */
export function inWholePlant(plant: Plant, grouping: Grouping): Grouping {
  const kept = keptMachines(plant);
  return grouping.map((cell) => ({ ...cell, machines: cell.machines.map((machine) => kept[machine]!) }));
}

/** That layout with the grouping's order, names and colours. An original stays in its cell if it is needed there. */
export function arrangeGrouping(problem: Problem, given: Grouping): Arrangement {
  const { plant } = problem;
  const grouping = inWholePlant(plant, given);
  const arrangement = arrange(problem, layoutOfGrouping(grouping));
  const [cellOf, rowOf] = [membershipOf(grouping), positionsIn(orderOf(grouping).machines)];
  const cells = arrangement.cells
    .map((cell) => ({ ...cell, colour: cellOf.parts[cell.parts[0]!]! }))
    .sort((a, b) => a.colour - b.colour);
  const ordered = cells.map((cell) => ({
    ...cell,
    machines: cell.machines.toSorted((a, b) => rowOf[a]! - rowOf[b]!),
  }));
  const isAway = ({ colour }: ArrangedCell, machine: number) => Number(cellOf.machines[machine] !== colour);
  return {
    ...arrangement,
    cells: withCopies(plant, ordered, arrangement.duplicates, isAway).map((cell) => ({
      ...cell,
      name: nameOfCell(grouping, cell.colour),
      colour: numberOfCell(grouping, cell.colour),
      parts: grouping[cell.colour]!.parts,
    })),
  };
}
