import { range, sum } from '../../arrays';
import type { Block } from '../../model/block';
import { isOverBudget, type BlockLimits } from '../../model/limits';

export const NONE = -1;

/** A partition of a block that keeps its cost, and how far it breaks the limits, up to date as parts move. */
export class Cells {
  /** Each part's cell, a number below the count of parts. */
  readonly cellOf: Int32Array;
  readonly sizes: Int32Array;
  /** A cell's parts are a linked list that ends in NONE. */
  readonly firstMember: Int32Array;
  readonly nextMember: Int32Array;
  /** The cells in use come first, then the empty ones. */
  readonly order: Int32Array;
  count = 0;
  /** As drawn, without separation. Rounding errors gather in it until the next `load`. */
  cost = 0;
  /** Operations looked at so far: the measure of work by which searches pace their reports. */
  work = 0;
  private readonly previousMember: Int32Array;
  private readonly placeInOrder: Int32Array;
  private readonly machineCounts: Int32Array;
  /** How many parts of each cell need each machine. */
  private readonly uses: Uint16Array;
  private readonly copies: Int32Array;
  private readonly firstCopies: number;
  private spent = 0;
  private overrun = 0;

  constructor(
    readonly block: Block,
    private readonly limits?: BlockLimits,
  ) {
    const partCount = block.parts.length;
    this.cellOf = new Int32Array(partCount);
    this.sizes = new Int32Array(partCount);
    this.firstMember = new Int32Array(partCount);
    this.nextMember = new Int32Array(partCount);
    this.previousMember = new Int32Array(partCount);
    this.order = Int32Array.from(range(partCount));
    this.placeInOrder = this.order.slice();
    this.machineCounts = new Int32Array(partCount);
    this.uses = new Uint16Array(partCount * block.prices.length);
    this.copies = new Int32Array(block.prices.length);
    this.firstCopies = sum(block.prices);
  }

  load(assignment: ArrayLike<number>): void {
    for (const counts of [this.sizes, this.machineCounts, this.uses, this.copies]) counts.fill(0);
    this.firstMember.fill(NONE);
    this.count = this.cost = this.spent = this.overrun = 0;
    for (let part = 0; part < assignment.length; part++) this.enter(part, assignment[part]!);
  }

  /** The part of the cost that a layout can change. */
  get avoidableCost(): number {
    return this.cost - this.firstCopies;
  }

  /** Zero within the limits; otherwise about the number of machines and parts too many. */
  get excess(): number {
    if (!this.limits) return 0;
    const { budget } = this.limits;
    if (!isOverBudget(this.spent, budget)) return this.overrun;
    return this.overrun + 0.5 + ((this.spent - budget) * this.copies.length) / this.firstCopies;
  }

  /** An empty cell, or NONE when every part is alone. */
  get emptyCell(): number {
    return this.count < this.order.length ? this.order[this.count]! : NONE;
  }

  needsMachine(part: number, machine: number): boolean {
    const { firstNeed, needs } = this.block;
    for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
      if (needs[need]! >= machine) return needs[need] === machine;
    }
    return false;
  }

  /** What moving a part to another cell would add to the cost. */
  costOfMove(part: number, to: number): number {
    const { uses, sizes, machineCounts } = this;
    const { firstNeed, needs, prices, machineTerm, partTerm } = this.block;
    const from = this.cellOf[part]!;
    const fromRow = from * prices.length;
    const toRow = to * prices.length;
    const end = firstNeed[part + 1]!;
    let left = machineCounts[from]!;
    let grown = machineCounts[to]!;
    let change = 0;
    for (let need = firstNeed[part]!; need < end; need++) {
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
    this.work += end - firstNeed[part]! + 4;
    change += machineTerm[left]! - machineTerm[machineCounts[from]!]!;
    change += machineTerm[grown]! - machineTerm[machineCounts[to]!]!;
    change += partTerm[sizes[from]! - 1]! - partTerm[sizes[from]!]!;
    return change + (partTerm[sizes[to]! + 1]! - partTerm[sizes[to]!]!);
  }

  move(part: number, to: number): void {
    this.leave(part);
    this.enter(part, to);
  }

  private enter(part: number, cell: number): void {
    const { uses, copies, limits } = this;
    const { firstNeed, needs, prices } = this.block;
    let machines = this.machineCounts[cell]!;
    for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
      const machine = needs[need]!;
      if (uses[cell * prices.length + machine]!++ > 0) continue;
      machines++;
      this.cost += prices[machine]!;
      if (!limits || ++copies[machine]! === 1) continue;
      this.spent += prices[machine]!;
      if (copies[machine]! > limits.copies[machine]!) this.overrun++;
    }
    this.work += firstNeed[part + 1]! - firstNeed[part]! + 8;
    const next = (this.nextMember[part] = this.firstMember[cell]!);
    if (next === NONE) this.putInOrder(cell, this.count++);
    else this.previousMember[next] = part;
    this.previousMember[part] = NONE;
    this.firstMember[cell] = part;
    this.cellOf[part] = cell;
    this.resize(cell, machines, this.sizes[cell]! + 1);
  }

  private leave(part: number): void {
    const { uses, copies, limits } = this;
    const { firstNeed, needs, prices } = this.block;
    const cell = this.cellOf[part]!;
    let machines = this.machineCounts[cell]!;
    for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
      const machine = needs[need]!;
      if (--uses[cell * prices.length + machine]! > 0) continue;
      machines--;
      this.cost -= prices[machine]!;
      if (!limits || --copies[machine]! === 0) continue;
      this.spent -= prices[machine]!;
      if (copies[machine]! >= limits.copies[machine]!) this.overrun--;
    }
    this.work += firstNeed[part + 1]! - firstNeed[part]! + 8;
    const previous = this.previousMember[part]!;
    const next = this.nextMember[part]!;
    if (next !== NONE) this.previousMember[next] = previous;
    if (previous === NONE) this.firstMember[cell] = next;
    else this.nextMember[previous] = next;
    if (this.sizes[cell] === 1) this.putInOrder(cell, --this.count);
    this.resize(cell, machines, this.sizes[cell]! - 1);
  }

  private resize(cell: number, machines: number, size: number): void {
    const { machineTerm, partTerm } = this.block;
    const oldMachines = this.machineCounts[cell]!;
    const oldSize = this.sizes[cell]!;
    this.cost += machineTerm[machines]! - machineTerm[oldMachines]! + (partTerm[size]! - partTerm[oldSize]!);
    this.machineCounts[cell] = machines;
    this.sizes[cell] = size;
    if (!this.limits) return;
    const { machinesPerCell, partsPerCell } = this.limits;
    this.overrun += Math.max(0, machines - machinesPerCell) - Math.max(0, oldMachines - machinesPerCell);
    this.overrun += Math.max(0, size - partsPerCell) - Math.max(0, oldSize - partsPerCell);
  }

  private putInOrder(cell: number, place: number): void {
    const displaced = this.order[place]!;
    this.order[this.placeInOrder[cell]!] = displaced;
    this.placeInOrder[displaced] = this.placeInOrder[cell]!;
    this.order[place] = cell;
    this.placeInOrder[cell] = place;
  }
}
