import { range, sum } from '../../arrays';
import { DisjointSets } from '../../disjointSets';
import { packBlock, type Block } from '../../model/block';
import { capacityOf, copiesFor } from '../../model/capacity';
import { familiesOf } from '../../model/layout';
import { isOverBudget, packLimits } from '../../model/limits';
import type { Family, Problem } from '../../model/problem';
import { groupRulesOf } from '../../model/rules';

/** What is placed in a cell: a part, or parts that a rule keeps together. */
export interface Item {
  readonly parts: Family;
  readonly size: number;
  readonly machines: Int32Array;
  /** On each of `machines`, in machines. */
  readonly loads: Float64Array;
  /** The items that may not share its cell. */
  readonly conflicts: readonly number[];
}

/** A problem restated for the search. Machines have the block's numbers, and costs leave out `fixedCost`. */
export interface Model {
  readonly problem: Problem;
  /** All the parts, as rules and spare machines can tie unconnected ones together. */
  readonly block: Block;
  readonly items: readonly Item[];
  /** By machine, the items that need it. */
  readonly users: readonly (readonly number[])[];
  /** By machine, those that may not stand in its cell. */
  readonly machineConflicts: readonly (readonly number[])[];
  readonly baseline: Int32Array;
  /** By machine, 1 where its copies are whole. A relaxation clears some, which makes pricing much easier. */
  readonly isRounded: Uint8Array;
  /** By machine, the most duplicates that a layout within the limits can have. */
  readonly maxDuplicates: Int32Array;
  readonly budget: number;
  readonly maxCells: number;
  readonly minParts: number;
  readonly maxParts: number;
  readonly maxMachines: number;
  /** The price of the baseline, which every layout pays. */
  readonly fixedCost: number;
  /** No layout within the limits costs more. */
  readonly maxCost: number;
  /** True when counting alone shows that no layout fits. */
  readonly isPlainlyInfeasible: boolean;
}

function itemOf({ firstNeed, needs, capacity }: Block, parts: Family): Omit<Item, 'conflicts'> {
  const loads = new Map<number, number>();
  for (const part of parts)
    for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++)
      loads.set(needs[need]!, (loads.get(needs[need]!) ?? 0) + (capacity?.loads[need] ?? 0));
  return {
    parts,
    size: parts.length,
    machines: Int32Array.from(loads.keys()),
    loads: Float64Array.from(loads.values()),
  };
}

/** For each of `count` things, the others in its groups. One that is twice in a group conflicts with itself. */
function conflictsIn(groups: readonly (readonly number[])[], count: number): number[][] {
  const conflicts = range(count).map(() => new Set<number>());
  for (const group of groups)
    group.forEach((member, at) =>
      group.forEach((other, place) => place !== at && conflicts[member]!.add(other)),
    );
  return conflicts.map((others) => [...others]);
}

export function buildModel(problem: Problem): Model {
  const { plant, limits = {} } = problem;
  const parts = range(plant.parts.length);
  const block = packBlock(problem, parts);
  const { copies, budget, machinesPerCell, partsPerCell } = packLimits(problem, block);
  const rules = groupRulesOf(problem);
  const groupsOf = (kind: string) => rules.filter((rule) => rule.kind === kind).map(({ members }) => members);

  const together = new DisjointSets(parts.length);
  for (const group of groupsOf('together')) for (const part of group) together.union(part, group[0]!);
  const families = familiesOf(together.roots(), parts);
  const itemOfPart = new Map(families.flatMap((family, item) => family.map((part) => [part, item])));
  const apart = groupsOf('apart').map((group) => group.map((part) => itemOfPart.get(part)!));
  const items = conflictsIn(apart, families.length).map((conflicts, item) => ({
    ...itemOf(block, families[item]!),
    conflicts,
  }));
  const machineConflicts = conflictsIn(
    groupsOf('machinesApart').map((group) =>
      group.map((m) => block.machines.indexOf(m)).filter((m) => m >= 0),
    ),
    block.machines.length,
  );

  const users = block.machines.map((): number[] => []);
  const copiesIfAllAlone = block.machines.map(() => 0);
  items.forEach(({ machines, loads }, item) =>
    machines.forEach((machine, at) => {
      users[machine]!.push(item);
      copiesIfAllAlone[machine]! += copiesFor(loads[at]!);
    }),
  );
  const capacity = capacityOf(plant);
  const baseline = Int32Array.from(block.machines, (machine) => capacity.baseline[machine]!);
  const maxDuplicates = baseline.map((base, machine) =>
    isOverBudget(block.prices[machine]!, budget)
      ? 0
      : Math.max(0, Math.min(copies[machine]!, copiesIfAllAlone[machine]!) - base),
  );
  const minParts = limits.fewestParts ?? 1;
  const maxParts = Math.min(partsPerCell, parts.length);
  const maxMachines = Math.min(machinesPerCell, block.machines.length);
  const maxCells = Math.min(limits.mostCells ?? Infinity, items.length, Math.floor(parts.length / minParts));
  const fitsNoCell = ({ size, machines, conflicts }: Item, item: number) =>
    size > maxParts ||
    machines.length > maxMachines ||
    conflicts.includes(item) ||
    machines.some((machine) => machineConflicts[machine]!.some((other) => machines.includes(other)));
  const maxCopiesOf = (machine: number) =>
    Math.max(1, limits.copies?.[plant.machines[machine]!.id] ?? Infinity);

  return {
    problem,
    block,
    items,
    users,
    machineConflicts,
    baseline,
    isRounded: new Uint8Array(baseline.length).fill(1),
    maxDuplicates,
    budget,
    maxCells,
    minParts,
    maxParts,
    maxMachines,
    fixedCost: sum(plant.machines.map(({ price }, machine) => price * capacity.baseline[machine]!)),
    maxCost:
      Math.min(budget, sum(block.prices.map((price, machine) => price * maxDuplicates[machine]!))) +
      maxCells * block.size.of(maxMachines, 0) +
      block.size.of(0, parts.length),
    isPlainlyInfeasible:
      items.some(fitsNoCell) ||
      maxCells * maxParts < parts.length ||
      apart.some(({ length }) => length > maxCells) ||
      [...capacity.oneShop].some(([machine, station]) => station.copies > maxCopiesOf(machine)),
  };
}
