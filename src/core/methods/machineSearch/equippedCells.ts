// Cells as sets of machines. Given those, the cheapest way to place the parts is an optimal semi-matching, found along
// cost-reducing paths: Harvey, Ladner, Lovász and Tamir (2006).
import type { BlockCosts } from '../../model/block';
import { isOverBudget, type BlockLimits } from '../../model/limits';

/** The cells that can serve a part are the bits of one small integer. */
export const MAX_CELLS = 30;
export const NONE = -1;
/** A cell too many weighs as much as this many machines. */
const CELL_EXCESS = 5;

export const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/** Some cells of a layout, with their cost and their excess over the limits kept up to date. Every change can be undone. */
export class EquippedCells {
  readonly partCount: number;
  readonly machineCount: number;
  readonly users: Int32Array[];
  readonly cellOf: Int32Array;
  /** For each part, the cells that have all its machines. */
  readonly servedBy: Int32Array;
  /** A row of parts for each cell, of which the first `sizes[cell]` are its members. */
  readonly members: Int32Array;
  readonly sizes = new Int32Array(MAX_CELLS);
  readonly machineCounts = new Int32Array(MAX_CELLS);
  /** A row of machines for each cell: whether it has the machine, and how many of its members need it. */
  readonly has: Uint8Array;
  readonly uses: Int32Array;
  /** A row of parts for each cell: how many of the part's machines it lacks, and their numbers joined by exclusive or. */
  readonly missing: Uint16Array;
  readonly missingMachine: Uint16Array;
  readonly copies: Int32Array;
  /** What a unit of excess weighs against cost. */
  penalty = 0;
  /** The cells whose machines have changed since a caller last cleared their bits. */
  changed = 0;
  work = 0;
  private readonly placeOf: Int32Array;
  /** For each cell, at least the cells that could take one of its members. */
  private readonly neighbours = new Int32Array(MAX_CELLS);
  private readonly parent = new Int32Array(MAX_CELLS);
  private readonly queue = new Int32Array(MAX_CELLS);
  /** Pairs of a part and the cell that it left, or of a machine's complement and the cell where it was switched. */
  private readonly trail: number[] = [];
  private readonly meanPrice: number;
  private spent = 0;
  private copiesOver = 0;

  /** `otherCopies` counts the machines in the layout's other cells. */
  constructor(
    readonly routes: BlockCosts,
    readonly limits: BlockLimits,
    assignment: ArrayLike<number>,
    otherCopies?: Int32Array,
  ) {
    const { firstNeed, needs, prices } = routes;
    const partCount = (this.partCount = firstNeed.length - 1);
    this.machineCount = prices.length;
    this.cellOf = Int32Array.from(assignment);
    this.servedBy = new Int32Array(partCount);
    this.placeOf = new Int32Array(partCount);
    this.members = new Int32Array(MAX_CELLS * partCount);
    this.has = new Uint8Array(MAX_CELLS * prices.length);
    this.uses = new Int32Array(MAX_CELLS * prices.length);
    this.missing = new Uint16Array(MAX_CELLS * partCount);
    this.missingMachine = new Uint16Array(MAX_CELLS * partCount);
    this.copies = otherCopies?.slice() ?? new Int32Array(prices.length);
    this.meanPrice = prices.toSorted()[prices.length >> 1] || Math.max(...prices, 1e-100);
    const users = Array.from(prices, (): number[] => []);
    for (let part = 0; part < partCount; part++) {
      for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
        users[needs[need]!]!.push(part);
        this.missing[part]!++;
        this.missingMachine[part]! ^= needs[need]!;
      }
      if (this.missing[part] === 0) this.servedBy[part] = 2 ** MAX_CELLS - 1;
    }
    this.users = users.map((parts) => Int32Array.from(parts));
    for (let cell = 1; cell < MAX_CELLS; cell++) {
      this.missing.copyWithin(cell * partCount, 0, partCount);
      this.missingMachine.copyWithin(cell * partCount, 0, partCount);
    }
    for (let part = 0; part < partCount; part++) {
      this.equipFor(part, this.cellOf[part]!);
      this.enter(part, this.cellOf[part]!);
    }
    this.commit();
    this.work += 5000 + 10 * needs.length;
  }

  /** Duplicates and size terms: what a layout can avoid. */
  get cost(): number {
    const { machineTerm, partTerm } = this.routes.size;
    let cost = this.spent;
    for (let cell = 0; cell < MAX_CELLS; cell++)
      cost += machineTerm[this.machineCounts[cell]!]! + partTerm[this.sizes[cell]!]!;
    return cost;
  }

  /** Zero within the limits; otherwise about the number of machines and parts too many. */
  get excess(): number {
    const { machinesPerCell, partsPerCell, mostCells } = this.limits;
    let excess = this.copiesOver + this.overspending(this.spent);
    if (machinesPerCell < Infinity || partsPerCell < Infinity)
      for (let cell = 0; cell < MAX_CELLS; cell++)
        excess +=
          Math.max(0, this.machineCounts[cell]! - machinesPerCell) +
          Math.max(0, this.sizes[cell]! - partsPerCell);
    if (mostCells < MAX_CELLS) excess += CELL_EXCESS * Math.max(0, this.cellCount - mostCells);
    return excess;
  }

  get cellCount(): number {
    let count = 0;
    for (let cell = 0; cell < MAX_CELLS; cell++) if (this.sizes[cell]! > 0) count++;
    return count;
  }

  get objective(): number {
    return this.cost + this.penalty * this.excess;
  }

  /** What the objective would gain from more duplicates at this price in all, or lose from fewer. */
  costOfSpending(price: number): number {
    return price + this.penalty * (this.overspending(this.spent + price) - this.overspending(this.spent));
  }

  /** The objective's term for a cell with this many machines. */
  costOfMachines(count: number): number {
    return (
      this.routes.size.machineTerm[count]! + this.penalty * Math.max(0, count - this.limits.machinesPerCell)
    );
  }

  /** The objective's slope for one part more or less in a cell. */
  marginalCost(cell: number): number {
    const { partTerm } = this.routes.size;
    const size = this.sizes[cell]!;
    const [fewer, more] = [Math.max(0, size - 1), Math.min(partTerm.length - 1, size + 1)];
    const slope = (partTerm[more]! - partTerm[fewer]!) / (more - fewer);
    return size > this.limits.partsPerCell ? slope + this.penalty : slope;
  }

  /** An empty cell, or NONE. */
  get emptyCell(): number {
    for (let cell = 0; cell < MAX_CELLS; cell++)
      if (this.sizes[cell] === 0 && this.machineCounts[cell] === 0) return cell;
    return NONE;
  }

  /** A place to roll back to. */
  get mark(): number {
    return this.trail.length;
  }

  rollBack(mark: number): void {
    const { trail } = this;
    while (trail.length > mark) {
      const cell = trail.pop()!;
      const subject = trail.pop()!;
      if (subject < 0) this.flip(cell, ~subject);
      else {
        this.leave(subject);
        this.enter(subject, cell);
      }
    }
  }

  /** Forgets the trail, and the rounding errors that have gathered. */
  commit(): void {
    const { copies, limits } = this;
    const { prices } = this.routes;
    this.trail.length = this.spent = this.copiesOver = 0;
    for (let machine = 0; machine < prices.length; machine++) {
      this.spent += prices[machine]! * Math.max(0, copies[machine]! - 1);
      this.copiesOver += Math.max(0, copies[machine]! - limits.copies[machine]!);
    }
  }

  /** Puts a machine into a cell or takes it out. The members that need it must then be moved. */
  toggle(cell: number, machine: number): void {
    this.trail.push(~machine, cell);
    this.changed |= 1 << cell;
    this.flip(cell, machine);
  }

  equipFor(part: number, cell: number): void {
    const { firstNeed, needs } = this.routes;
    for (let need = firstNeed[part]!; (this.servedBy[part]! & (1 << cell)) === 0; need++)
      if (this.has[cell * this.machineCount + needs[need]!] === 0) this.toggle(cell, needs[need]!);
  }

  move(part: number, to: number): void {
    this.trail.push(part, this.cellOf[part]!);
    this.leave(part);
    this.enter(part, to);
  }

  /** The smallest of some cells. */
  smallestOf(cells: number): number {
    const { sizes } = this;
    let smallest = lowestBit(cells);
    for (let rest = cells & (cells - 1); rest !== 0; rest &= rest - 1)
      if (sizes[lowestBit(rest)]! < sizes[smallest]!) smallest = lowestBit(rest);
    return smallest;
  }

  /** Takes out the machines that no member needs. */
  removeIdle(): void {
    const { has, uses, machineCount, machineCounts } = this;
    for (let cell = 0; cell < MAX_CELLS; cell++) {
      if (machineCounts[cell] === 0) continue;
      for (let machine = 0, at = cell * machineCount; machine < machineCount; machine++, at++)
        if (has[at] === 1 && uses[at] === 0) this.toggle(cell, machine);
      this.work += machineCount / 2;
    }
  }

  /** Passes parts along chains of cells until no cell can hand one to a cell with two fewer. */
  balance(): void {
    const { sizes, parent, queue, neighbours } = this;
    let open = 0;
    for (let cell = 0; cell < MAX_CELLS; cell++) if (sizes[cell]! > 1) open |= 1 << cell;
    // What the largest cell reaches without a gain is closed, and no later chain can gain by passing through it.
    for (let closed = 0; open !== 0;) {
      let largest = lowestBit(open);
      for (let rest = open & (open - 1); rest !== 0; rest &= rest - 1)
        if (sizes[lowestBit(rest)]! > sizes[largest]!) largest = lowestBit(rest);
      let seen = closed | (1 << largest);
      let smallest = largest;
      queue[0] = largest;
      let length = 1;
      for (let head = 0; head < length; head++) {
        const from = queue[head]!;
        if (sizes[from]! < sizes[smallest]!) smallest = from;
        for (let rest = neighbours[from]! & ~seen; rest !== 0; rest &= rest - 1)
          parent[(queue[length++] = lowestBit(rest))] = from;
        seen |= neighbours[from]!;
      }
      this.work += 15 + 3 * length;
      if (sizes[smallest]! > sizes[largest]! - 2) {
        closed = seen;
        open &= ~seen;
        continue;
      }
      if (this.passAlong(largest, smallest) && sizes[smallest]! > 1) open |= 1 << smallest;
    }
  }

  /** Moves parts along the chain in `parent`. False if a link turns out to have none. */
  private passAlong(first: number, last: number): boolean {
    const { parent, queue, sizes } = this;
    // Long chains are costly to find, so each takes a good share of the difference.
    for (let units = Math.max(1, (sizes[first]! - sizes[last]!) >> 3), done = false; ; done = true) {
      if (units-- === 0) return true;
      for (let to = last; to !== first; to = parent[to]!) {
        queue[to] = this.memberFor(parent[to]!, to);
        if (queue[to] === NONE) return done;
      }
      for (let to = last; to !== first; to = parent[to]!) this.move(queue[to]!, to);
    }
  }

  private memberFor(from: number, to: number): number {
    const { members, servedBy } = this;
    const row = from * this.partCount;
    const size = this.sizes[from]!;
    let reached = 0;
    for (let place = size - 1; place >= 0; place--) {
      const cells = servedBy[members[row + place]!]!;
      reached |= cells;
      if ((cells & (1 << to)) === 0) continue;
      this.work += (size - place) / 2;
      return members[row + place]!;
    }
    this.work += size / 2;
    this.neighbours[from] = reached;
    return NONE;
  }

  private overspending(spent: number): number {
    const { budget } = this.limits;
    return isOverBudget(spent, budget) ? 0.1 + (spent - budget) / this.meanPrice : 0;
  }

  private flip(cell: number, machine: number): void {
    const { missing, missingMachine, servedBy, neighbours, cellOf, copies } = this;
    const change = (this.has[cell * this.machineCount + machine]! ^= 1) === 1 ? 1 : -1;
    const copy = change > 0 ? ++copies[machine]! : copies[machine]!--;
    this.machineCounts[cell]! += change;
    if (copy > 1) this.spent += change * this.routes.prices[machine]!;
    if (copy > this.limits.copies[machine]!) this.copiesOver += change;
    const users = this.users[machine]!;
    const row = cell * this.partCount;
    const bit = 1 << cell;
    for (let place = 0; place < users.length; place++) {
      const part = users[place]!;
      missingMachine[row + part]! ^= machine;
      if ((missing[row + part]! -= change) !== 0) servedBy[part]! &= ~bit;
      else {
        servedBy[part]! |= bit;
        neighbours[cellOf[part]!]! |= bit;
      }
    }
    this.work += 8 + users.length;
  }

  private enter(part: number, cell: number): void {
    const { firstNeed, needs } = this.routes;
    const { uses } = this;
    const row = cell * this.machineCount;
    for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) uses[row + needs[need]!]!++;
    this.members[cell * this.partCount + (this.placeOf[part] = this.sizes[cell]!++)] = part;
    this.cellOf[part] = cell;
    this.neighbours[cell]! |= this.servedBy[part]!;
    this.work += 8 + firstNeed[part + 1]! - firstNeed[part]!;
  }

  private leave(part: number): void {
    const { firstNeed, needs } = this.routes;
    const { uses, members, placeOf } = this;
    const cell = this.cellOf[part]!;
    const row = cell * this.machineCount;
    for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) uses[row + needs[need]!]!--;
    const last = members[cell * this.partCount + --this.sizes[cell]!]!;
    members[cell * this.partCount + (placeOf[last] = placeOf[part]!)] = last;
  }
}
