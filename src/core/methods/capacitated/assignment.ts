import { range, sum } from '../../arrays';
import { createIncrementalCost, type IncrementalCost } from '../../model/incrementalCost';
import { isOverBudget, packLimits } from '../../model/limits';
import type { Layout } from '../../model/problem';
import type { Model } from './model';

/** Items in cells, with the cost and the breaches of the limits kept up to date. It has no more cells than allowed. */
export class Assignment {
  readonly cellOf: Int32Array;
  readonly members: number[][];
  readonly costs: IncrementalCost;
  private readonly placeOf: Int32Array;
  private readonly machinePairs: readonly (readonly [number, number])[];
  private readonly meanPrice: number;
  private readonly emptyCost: number;
  private readonly hasCellRules: boolean;
  private cellBreaches = 0;
  private lastEmpty = 0;

  constructor(private readonly model: Model) {
    const { problem, block, items, maxCells, machineConflicts, baseline } = model;
    this.cellOf = new Int32Array(items.length);
    this.placeOf = new Int32Array(items.length);
    this.members = range(maxCells).map(() => []);
    this.costs = createIncrementalCost(block, maxCells, packLimits(problem, block).copies);
    this.machinePairs = machineConflicts.flatMap((others, a) =>
      others.filter((b) => a < b).map((b) => [a, b] as const),
    );
    this.meanPrice = sum(block.prices) / block.prices.length;
    this.emptyCost = sum(block.prices.map((price, machine) => price * baseline[machine]!));
    this.hasCellRules =
      this.machinePairs.length > 0 ||
      model.minParts > 1 ||
      model.maxParts < block.parts.length ||
      model.maxMachines < block.machines.length;
  }

  /** Without the fixed cost. */
  get cost(): number {
    return this.costs.cost - this.emptyCost;
  }

  /** Zero within the limits; otherwise about the number of parts and machines out of place. */
  get breaches(): number {
    const { duplicatePrice, excessCopies } = this.costs;
    const { budget } = this.model;
    const overspent = isOverBudget(duplicatePrice, budget)
      ? 0.5 + (duplicatePrice - budget) / this.meanPrice
      : 0;
    return this.cellBreaches + excessCopies + overspent;
  }

  /** -1 when every cell is in use. */
  emptyCell(): number {
    const { members } = this;
    for (let tried = 0; tried < members.length; tried++) {
      if (members[this.lastEmpty]!.length === 0) return this.lastEmpty;
      this.lastEmpty = (this.lastEmpty + 1) % members.length;
    }
    return -1;
  }

  load(cellOf: ArrayLike<number>): void {
    this.costs.clear();
    this.cellOf.fill(-1);
    this.cellBreaches = 0;
    for (const members of this.members) members.length = 0;
    for (let item = 0; item < cellOf.length; item++) this.enter(item, cellOf[item]! % this.members.length);
  }

  move(item: number, to: number): void {
    const cell = this.cellOf[item]!;
    const members = this.members[cell]!;
    const last = members.pop()!;
    if (last !== item) members[(this.placeOf[last] = this.placeOf[item]!)] = last;
    this.cellBreaches -= this.conflictsIn(item, cell) + this.breachesOf(cell);
    for (const part of this.model.items[item]!.parts) this.costs.remove(part, cell);
    this.cellBreaches += this.breachesOf(cell);
    this.enter(item, to);
  }

  /** What moving an item would add to the cost. */
  costOfMove(item: number, to: number): number {
    const { parts } = this.model.items[item]!;
    const from = this.cellOf[item]!;
    if (parts.length === 1) return this.costs.costOfMove(parts[0]!, from, to);
    const { costs } = this;
    const before = costs.cost;
    for (const part of parts) costs.remove(part, from);
    for (const part of parts) costs.add(part, to);
    const change = costs.cost - before;
    for (const part of parts) costs.remove(part, to);
    for (const part of parts) costs.add(part, from);
    return change;
  }

  private enter(item: number, cell: number): void {
    this.cellBreaches += this.conflictsIn(item, cell) - this.breachesOf(cell);
    for (const part of this.model.items[item]!.parts) this.costs.add(part, cell);
    this.cellBreaches += this.breachesOf(cell);
    this.placeOf[item] = this.members[cell]!.push(item) - 1;
    this.cellOf[item] = cell;
  }

  private conflictsIn(item: number, cell: number): number {
    let count = 0;
    for (const other of this.model.items[item]!.conflicts) if (this.cellOf[other] === cell) count++;
    return count;
  }

  /** Each is counted by the parts that must move to mend it, so that every step towards that is a gain. */
  private breachesOf(cell: number): number {
    if (!this.hasCellRules) return 0;
    const { partCounts, machineCounts, uses, totals } = this.costs;
    const { minParts, maxParts, maxMachines } = this.model;
    const parts = partCounts[cell]!;
    let count = Math.max(0, parts - maxParts, Math.min(parts, minParts - parts));
    count += Math.max(0, machineCounts[cell]! - maxMachines);
    for (const [a, b] of this.machinePairs)
      count += Math.min(uses[cell * totals.length + a]!, uses[cell * totals.length + b]!);
    return count;
  }
}

/** The cell of each item. Parts that must be together follow the first of them. */
export function cellsOfItems({ items }: Model, layout: Layout): Int32Array {
  const cellOfPart = new Map(layout.flatMap((family, cell) => family.map((part) => [part, cell])));
  return Int32Array.from(items, ({ parts }) => cellOfPart.get(parts[0]!)!);
}

export const layoutOfItems = ({ items }: Model, cells: readonly (readonly number[])[]): Layout =>
  cells.map((members) => members.flatMap((item) => items[item]!.parts));
