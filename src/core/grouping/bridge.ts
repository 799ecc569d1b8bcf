import { positionsIn } from '../arrays';
import { arrange, type Arrangement } from '../model/arrange';
import { copyLabels } from '../model/copyLabels';
import type { Layout, Problem } from '../model/problem';
import { membershipOf, nameOfCell, numberOfCell, orderOf, type Grouping } from './grouping';

/** Keeps the families. Each cell then gets the machines that it lacks, so no part travels. */
export const layoutOfGrouping = (grouping: Grouping): Layout =>
  grouping.map(({ parts }) => parts).filter((family) => family.length > 0);

/** That layout with the grouping's order, names and colours. An original stays in its cell if it is needed there. */
export function arrangeGrouping(problem: Problem, grouping: Grouping): Arrangement {
  const { plant } = problem;
  const arrangement = arrange(problem, layoutOfGrouping(grouping));
  const [cellOf, rowOf] = [membershipOf(grouping), positionsIn(orderOf(grouping).machines)];
  const cells = arrangement.cells
    .map((cell) => ({ ...cell, colour: cellOf.parts[cell.parts[0]!]! }))
    .sort((a, b) => a.colour - b.colour);
  const holders = plant.machines.map((): number[] => []);
  for (const { machines, colour } of cells)
    for (const machine of machines)
      holders[machine]![cellOf.machines[machine] === colour ? 'unshift' : 'push'](colour);
  const labels = copyLabels(
    plant,
    holders.map(({ length }) => length),
  );
  return {
    ...arrangement,
    cells: cells.map((cell) => {
      const machines = cell.machines.toSorted((a, b) => rowOf[a]! - rowOf[b]!);
      const copies = machines.map((machine) => {
        const copy = holders[machine]!.indexOf(cell.colour);
        return { copy, label: labels[machine]![copy]! };
      });
      return {
        ...cell,
        name: nameOfCell(grouping, cell.colour),
        colour: numberOfCell(grouping, cell.colour),
        parts: grouping[cell.colour]!.parts,
        machines,
        copies,
      };
    }),
  };
}
