import { range, sum } from '../../arrays';
import type { Block } from '../../model/block';
import { createIncrementalCost, type IncrementalCost } from '../../model/incrementalCost';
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
  /** Operations looked at so far: the measure of work by which searches pace their reports. */
  work = 0;
  private readonly previousMember: Int32Array;
  private readonly placeInOrder: Int32Array;
  private readonly costs: IncrementalCost;
  /** What the machines cost whatever the layout. */
  private readonly baselinePrice: number;
  /** Machines and parts too many, over all cells. */
  private oversize = 0;

  constructor(
    readonly block: Block,
    private readonly limits?: BlockLimits,
  ) {
    const partCount = block.parts.length;
    this.cellOf = new Int32Array(partCount);
    this.costs = createIncrementalCost(block, partCount, limits?.copies);
    this.sizes = this.costs.partCounts;
    this.firstMember = new Int32Array(partCount);
    this.nextMember = new Int32Array(partCount);
    this.previousMember = new Int32Array(partCount);
    this.order = Int32Array.from(range(partCount));
    this.placeInOrder = this.order.slice();
    this.baselinePrice = sum(
      block.prices.map((price, machine) => price * (block.capacity?.baseline[machine] ?? 1)),
    );
  }

  load(assignment: ArrayLike<number>): void {
    this.costs.clear();
    this.firstMember.fill(NONE);
    this.count = this.oversize = 0;
    for (let part = 0; part < assignment.length; part++) this.enter(part, assignment[part]!);
  }

  /** As drawn, without separation. Rounding errors gather in it until the next `load`. */
  get cost(): number {
    return this.costs.cost;
  }

  /** The part of the cost that a layout can change. */
  get avoidableCost(): number {
    return this.cost - this.baselinePrice;
  }

  /** Zero within the limits; otherwise about the number of machines and parts too many. */
  get excess(): number {
    if (!this.limits) return 0;
    const { budget } = this.limits;
    const { duplicatePrice, excessCopies, totals } = this.costs;
    const overrun = this.oversize + excessCopies;
    if (!isOverBudget(duplicatePrice, budget)) return overrun;
    return overrun + 0.5 + ((duplicatePrice - budget) * totals.length) / this.baselinePrice;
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
    this.work += this.operationsOf(part) + 4;
    return this.costs.costOfMove(part, this.cellOf[part]!, to);
  }

  move(part: number, to: number): void {
    this.leave(part);
    this.enter(part, to);
  }

  private enter(part: number, cell: number): void {
    this.oversize -= this.oversizeOf(cell);
    this.costs.add(part, cell);
    this.oversize += this.oversizeOf(cell);
    this.work += this.operationsOf(part) + 8;
    const next = (this.nextMember[part] = this.firstMember[cell]!);
    if (next === NONE) this.putInOrder(cell, this.count++);
    else this.previousMember[next] = part;
    this.previousMember[part] = NONE;
    this.firstMember[cell] = part;
    this.cellOf[part] = cell;
  }

  private leave(part: number): void {
    const cell = this.cellOf[part]!;
    this.oversize -= this.oversizeOf(cell);
    this.costs.remove(part, cell);
    this.oversize += this.oversizeOf(cell);
    this.work += this.operationsOf(part) + 8;
    const previous = this.previousMember[part]!;
    const next = this.nextMember[part]!;
    if (next !== NONE) this.previousMember[next] = previous;
    if (previous === NONE) this.firstMember[cell] = next;
    else this.nextMember[previous] = next;
    if (this.sizes[cell] === 0) this.putInOrder(cell, --this.count);
  }

  private operationsOf(part: number): number {
    return this.block.firstNeed[part + 1]! - this.block.firstNeed[part]!;
  }

  private oversizeOf(cell: number): number {
    if (!this.limits) return 0;
    const { machinesPerCell, partsPerCell } = this.limits;
    return (
      Math.max(0, this.costs.machineCounts[cell]! - machinesPerCell) +
      Math.max(0, this.sizes[cell]! - partsPerCell)
    );
  }

  private putInOrder(cell: number, place: number): void {
    const displaced = this.order[place]!;
    this.order[this.placeInOrder[cell]!] = displaced;
    this.placeInOrder[displaced] = this.placeInOrder[cell]!;
    this.order[place] = cell;
    this.placeInOrder[cell] = place;
  }
}
