import { range } from '../arrays';
import { renumberMachines, sortNeeds, usersOfMachines, type Order, type Plant } from '../model/plant';
import type { Problem } from '../model/problem';
import { termsOfDivision } from '../model/sizeCost';
import { rowGroups, type Group } from './rowGroups';

/** One machine of a block, ready to have its cuts costed. */
export interface Row {
  readonly machine: number;
  /** In the order of the columns. */
  readonly parts: readonly number[];
  readonly groups: readonly Group[];
  /** The change in cost from any cut that leaves the block in one piece, with one more machine in it. */
  readonly connectedChange: number;
  /** The change in cost when groups with so many machines and parts in all leave with the copy. */
  readonly separatingChange: (machines: number, parts: number) => number;
}

/** Some rows and columns as a plant of their own. The rows must include all that the columns need. */
export function submatrix(plant: Plant, { machines, parts }: Order): Plant {
  const local = new Map(machines.map((machine, index) => [machine, index]));
  return {
    ...plant,
    machines: machines.map((machine) => plant.machines[machine]!),
    parts: parts.map((part) =>
      sortNeeds(renumberMachines(plant.parts[part]!, (machine) => local.get(machine))),
    ),
  };
}

/** The rows of a connected block, from the top. */
export function rowsOf({ plant, weights }: Problem, block: Order): Row[] {
  const local = submatrix(plant, block);
  const users = usersOfMachines(local);
  const groups = rowGroups(local);
  const height = block.machines.length;
  const width = block.parts.length;
  return range(height).map((row) => {
    const { price } = local.machines[row]!;
    const changeTo = (a: [number, number], b: [number, number]) => {
      const { machineTerm, partTerm } = termsOfDivision(weights, [height, width], a, b);
      return price + machineTerm + partTerm;
    };
    return {
      machine: block.machines[row]!,
      parts: users[row]!.map((part) => block.parts[part]!),
      groups: groups[row]!,
      connectedChange: changeTo([height + 1, width], [0, 0]),
      separatingChange: (machines, parts) =>
        changeTo([machines + 1, parts], [height - machines, width - parts]),
    };
  });
}
