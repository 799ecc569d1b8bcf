import type { Block, BlockCapacity } from './block';
import { copiesFor } from './capacity';

/**
 * The cost of a block's cells, kept up to date as parts come and go, in time linear in a part's operations and with
 * no allocation. It is right once every part is in a cell. Rounding errors gather in it until `clear`.
 */
export abstract class IncrementalCost {
  cost = 0;
  duplicatePrice = 0;
  /** Copies beyond `maxCopies`, over all machines. */
  excessCopies = 0;
  /** By cell, its machine types and its parts. */
  readonly machineCounts: Int32Array;
  readonly partCounts: Int32Array;
  /** By machine, its copies in all cells. */
  readonly totals: Int32Array;
  /** At `cell × machines + machine`, how many parts of the cell need the machine. */
  readonly uses: Uint16Array;

  constructor(
    protected readonly block: Block,
    cellCount: number,
    protected readonly maxCopies: ArrayLike<number> = new Float64Array(block.prices.length).fill(Infinity),
  ) {
    this.machineCounts = new Int32Array(cellCount);
    this.partCounts = new Int32Array(cellCount);
    this.totals = new Int32Array(block.prices.length);
    this.uses = new Uint16Array(cellCount * block.prices.length);
  }

  abstract add(part: number, cell: number): void;
  abstract remove(part: number, cell: number): void;
  /** What moving a part would add to the cost. */
  abstract costOfMove(part: number, from: number, to: number): number;

  clear(): void {
    for (const counts of [this.machineCounts, this.partCounts, this.totals, this.uses]) counts.fill(0);
    this.cost = this.duplicatePrice = this.excessCopies = 0;
  }

  protected resize(cell: number, machines: number, parts: number): void {
    this.cost += this.block.size.change(this.machineCounts[cell]!, this.partCounts[cell]!, machines, parts);
    this.machineCounts[cell] = machines;
    this.partCounts[cell] = parts;
  }

  protected sizeCostOfMove(from: number, machinesLeft: number, to: number, machinesGrown: number): number {
    const { machineCounts, partCounts } = this;
    const { size } = this.block;
    return (
      size.change(machineCounts[from]!, partCounts[from]!, machinesLeft, partCounts[from]! - 1) +
      size.change(machineCounts[to]!, partCounts[to]!, machinesGrown, partCounts[to]! + 1)
    );
  }
}

/** A cell has one copy of each machine that it needs, and one of each is owned. */
class SingleCopyCost extends IncrementalCost {
  add(part: number, cell: number): void {
    const { uses, totals } = this;
    const { firstNeed, needs, prices } = this.block;
    let machines = this.machineCounts[cell]!;
    for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
      const machine = needs[need]!;
      if (uses[cell * prices.length + machine]!++ > 0) continue;
      machines++;
      this.cost += prices[machine]!;
      if (++totals[machine]! === 1) continue;
      this.duplicatePrice += prices[machine]!;
      if (totals[machine]! > this.maxCopies[machine]!) this.excessCopies++;
    }
    this.resize(cell, machines, this.partCounts[cell]! + 1);
  }

  remove(part: number, cell: number): void {
    const { uses, totals } = this;
    const { firstNeed, needs, prices } = this.block;
    let machines = this.machineCounts[cell]!;
    for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
      const machine = needs[need]!;
      if (--uses[cell * prices.length + machine]! > 0) continue;
      machines--;
      this.cost -= prices[machine]!;
      if (--totals[machine]! === 0) continue;
      this.duplicatePrice -= prices[machine]!;
      if (totals[machine]! >= this.maxCopies[machine]!) this.excessCopies--;
    }
    this.resize(cell, machines, this.partCounts[cell]! - 1);
  }

  costOfMove(part: number, from: number, to: number): number {
    const { uses } = this;
    const { firstNeed, needs, prices } = this.block;
    const fromRow = from * prices.length;
    const toRow = to * prices.length;
    let left = this.machineCounts[from]!;
    let grown = this.machineCounts[to]!;
    let change = 0;
    for (let need = firstNeed[part]!, end = firstNeed[part + 1]!; need < end; need++) {
      const machine = needs[need]!;
      if (uses[fromRow + machine] === 1) {
        left--;
        change -= prices[machine]!;
      }
      if (uses[toRow + machine] === 0) {
        grown++;
        change += prices[machine]!;
      }
    }
    return change + this.sizeCostOfMove(from, left, to, grown);
  }
}

/** A cell has the copies that its load needs, and those up to the baseline are paid for whatever the layout. */
class CapacityCost extends IncrementalCost {
  /** Indexed as `uses`. */
  private readonly loads = new Float64Array(this.uses.length);
  private readonly copies = new Int32Array(this.uses.length);

  constructor(
    block: Block,
    private readonly capacity: BlockCapacity,
    cellCount: number,
    maxCopies?: ArrayLike<number>,
  ) {
    super(block, cellCount, maxCopies);
    this.clear();
  }

  override clear(): void {
    super.clear();
    this.loads.fill(0);
    this.copies.fill(0);
    this.block.prices.forEach((price, machine) => (this.cost += price * this.capacity.baseline[machine]!));
  }

  add(part: number, cell: number): void {
    this.shift(part, cell, 1);
  }

  remove(part: number, cell: number): void {
    this.shift(part, cell, -1);
  }

  costOfMove(part: number, from: number, to: number): number {
    const { uses, loads, copies } = this;
    const { firstNeed, needs, prices } = this.block;
    let left = this.machineCounts[from]!;
    let grown = this.machineCounts[to]!;
    let change = 0;
    for (let need = firstNeed[part]!, end = firstNeed[part + 1]!; need < end; need++) {
      const machine = needs[need]!;
      const load = this.capacity.loads[need]!;
      const source = from * prices.length + machine;
      const target = to * prices.length + machine;
      let more = copiesFor(loads[target]! + load) - copies[target]! - copies[source]!;
      if (uses[source] === 1) left--;
      else more += copiesFor(loads[source]! - load);
      if (uses[target] === 0) grown++;
      if (more !== 0) change += this.priceOfMore(machine, more);
    }
    return change + this.sizeCostOfMove(from, left, to, grown);
  }

  private shift(part: number, cell: number, sign: 1 | -1): void {
    const { uses, loads, copies, totals } = this;
    const { firstNeed, needs, prices } = this.block;
    let machines = this.machineCounts[cell]!;
    for (let need = firstNeed[part]!, end = firstNeed[part + 1]!; need < end; need++) {
      const machine = needs[need]!;
      const station = cell * prices.length + machine;
      if (uses[station] === 0) machines++;
      const isUsed = (uses[station]! += sign) > 0;
      if (!isUsed) machines--;
      loads[station] = isUsed ? loads[station]! + sign * this.capacity.loads[need]! : 0;
      const more = (isUsed ? copiesFor(loads[station]) : 0) - copies[station]!;
      if (more === 0) continue;
      const price = this.priceOfMore(machine, more);
      this.cost += price;
      this.duplicatePrice += price;
      const max = this.maxCopies[machine]!;
      this.excessCopies += Math.max(0, totals[machine]! + more - max) - Math.max(0, totals[machine]! - max);
      copies[station]! += more;
      totals[machine]! += more;
    }
    this.resize(cell, machines, this.partCounts[cell]! + sign);
  }

  private priceOfMore(machine: number, more: number): number {
    const duplicates = this.totals[machine]! - this.capacity.baseline[machine]!;
    return this.block.prices[machine]! * (Math.max(0, duplicates + more) - Math.max(0, duplicates));
  }
}

/** Cells are numbered from 0 to below `cellCount`, and start empty. */
export const createIncrementalCost = (
  block: Block,
  cellCount: number,
  maxCopies?: ArrayLike<number>,
): IncrementalCost =>
  block.capacity
    ? new CapacityCost(block, block.capacity, cellCount, maxCopies)
    : new SingleCopyCost(block, cellCount, maxCopies);
