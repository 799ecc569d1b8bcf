import { range } from '../arrays';
import { countOperations, usersOfMachines, type Plant } from '../model/plant';
import { shuffle, type Random } from '../random';
import { share } from './measures';

/** How often a step tries to open a cell, and how often it aims at a cell that the item has no link to. */
const NEW_CELL_CHANCE = 0.04;
const UNLINKED_CELL_CHANCE = 0.1;

/**
 * A grouping that changes by random steps, its efficacy kept up to date. Machines and parts are alike
 * here: items 0 … m − 1 are the machines and the rest the parts. Every cell keeps one of each.
 */
export class GroupingWalk {
  readonly cellOf: Int32Array;
  /** Grows with the time spent, so that a budget holds on dense and sparse plants alike. */
  work = 0;
  private readonly machineCount: number;
  private readonly operations: number;
  private readonly links: readonly Int32Array[];
  private readonly slots: number;
  /** By item and cell: the item's operations with the members of that cell. */
  private readonly shared: Int32Array;
  /** By cell: its machines, and then its parts. */
  private readonly sizes: Int32Array;
  private inside: number;
  private area: number;
  /** Items and the cells that they left, so that a step of several moves can be taken back. */
  private readonly journal: Int32Array;
  private journalled = 0;
  private maxCells = Infinity;

  /** Starts with everything in one cell. */
  constructor(
    plant: Plant,
    private readonly random: Random,
  ) {
    const [machines, parts] = [plant.machines.length, plant.parts.length];
    this.machineCount = machines;
    this.links = [
      ...usersOfMachines(plant).map((users) => Int32Array.from(users, (part) => machines + part)),
      ...plant.parts.map(({ needs }) => Int32Array.from(needs)),
    ];
    this.slots = Math.max(1, Math.min(machines, parts));
    this.cellOf = new Int32Array(machines + parts);
    this.shared = new Int32Array(this.cellOf.length * this.slots);
    for (const item of range(this.cellOf.length)) this.shared[item * this.slots] = this.links[item]!.length;
    this.sizes = new Int32Array(2 * this.slots);
    this.sizes.set([machines, parts]);
    this.inside = this.operations = countOperations(plant);
    this.area = machines * parts;
    this.journal = new Int32Array(2 * this.cellOf.length);
  }

  get efficacy(): number {
    return share(this.inside, this.operations + this.area - this.inside);
  }

  /** Deals everything out at random among `cells` cells, and opens no more than `mostCells` from now on. */
  restart(cells: number, maxCells: number): void {
    this.maxCells = maxCells;
    const items = range(this.cellOf.length);
    for (const kind of [items.slice(0, this.machineCount), items.slice(this.machineCount)]) {
      shuffle(kind, this.random);
      kind.forEach((item, dealt) => this.move(item, dealt % Math.min(cells, this.slots)));
    }
  }

  /** Tries one change. `temperature` is the loss, in operations, that is taken one time in e. */
  step(temperature: number): void {
    this.work += 10;
    const { random, cellOf } = this;
    const item = random.below(cellOf.length);
    const kind = this.kindOf(item);
    const links = this.links[item]!;
    const dice = random.fraction();
    const partner =
      dice > 1 - UNLINKED_CELL_CHANCE || links.length === 0
        ? this.anyOf(1 - kind)
        : links[random.below(links.length)]!;
    const [from, to] = [cellOf[item]!, cellOf[partner]!];
    const efficacy = this.efficacy;
    if (dice < NEW_CELL_CHANCE) this.open(item, partner);
    else if (from === to) return;
    else if (this.isLast(item)) this.moveLast(item, to);
    else {
      const gain = this.worth(item, to, efficacy) - this.worth(item, from, efficacy);
      if (this.accepts(gain, temperature)) this.move(item, to);
      return;
    }
    const gain = (this.efficacy - efficacy) * (this.operations + this.area - this.inside);
    if (!this.accepts(gain, temperature))
      for (let entry = this.journalled - 2; entry >= 0; entry -= 2)
        this.move(this.journal[entry]!, this.journal[entry + 1]!);
    this.journalled = 0;
  }

  private accepts(gain: number, temperature: number): boolean {
    return gain >= 0 || (gain > -12 * temperature && this.random.fraction() < Math.exp(gain / temperature));
  }

  private kindOf(item: number): number {
    return item < this.machineCount ? 0 : 1;
  }

  private anyOf(kind: number): number {
    const { machineCount, random } = this;
    return kind === 0
      ? random.below(machineCount)
      : machineCount + random.below(this.cellOf.length - machineCount);
  }

  private isLast(item: number): boolean {
    return this.sizes[2 * this.cellOf[item]! + this.kindOf(item)] === 1;
  }

  /** The item's operations in a cell, less its voids there at the going rate. */
  private worth(item: number, cell: number, efficacy: number): number {
    const operations = this.shared[item * this.slots + cell]!;
    return operations - efficacy * (this.sizes[2 * cell + 1 - this.kindOf(item)]! - operations);
  }

  private open(item: number, partner: number): void {
    if (this.isLast(item) || this.isLast(partner)) return;
    let cell = 0;
    while (this.sizes[2 * cell]! > 0) cell++;
    if (cell >= this.maxCells) return;
    this.tryMove(item, cell);
    this.tryMove(partner, cell);
  }

  /** The last of its kind leaves a cell: another takes its place, or else the cell closes. */
  private moveLast(item: number, to: number): void {
    const from = this.cellOf[item]!;
    const kind = this.kindOf(item);
    const successor = this.anyOf(kind);
    if (this.random.fraction() < 0.5) {
      if (successor === item || (this.cellOf[successor] !== to && this.isLast(successor))) return;
      this.tryMove(item, to);
      return this.tryMove(successor, from);
    }
    // Closing a cell moves all its members and seldom pays when they are many, so it is seldom tried then.
    const members = this.sizes[2 * from + 1 - kind]!;
    if (this.random.below(members * members) > 0) return;
    const efficacy = this.efficacy;
    this.tryMove(item, to);
    for (let other = this.cellOf.indexOf(from); other >= 0; other = this.cellOf.indexOf(from, other)) {
      let best = to;
      for (const link of this.links[other]!) {
        const cell = this.cellOf[link]!;
        if (this.worth(other, cell, efficacy) > this.worth(other, best, efficacy)) best = cell;
      }
      this.tryMove(other, best);
    }
    this.work += this.cellOf.length >> 3;
  }

  private tryMove(item: number, to: number): void {
    this.journal[this.journalled++] = item;
    this.journal[this.journalled++] = this.cellOf[item]!;
    this.move(item, to);
  }

  private move(item: number, to: number): void {
    const { shared, sizes, slots } = this;
    const from = this.cellOf[item]!;
    const kind = this.kindOf(item);
    const links = this.links[item]!;
    this.inside += shared[item * slots + to]! - shared[item * slots + from]!;
    this.area += sizes[2 * to + 1 - kind]! - sizes[2 * from + 1 - kind]!;
    sizes[2 * from + kind]!--;
    sizes[2 * to + kind]!++;
    this.cellOf[item] = to;
    for (let link = 0; link < links.length; link++) {
      shared[links[link]! * slots + from]!--;
      shared[links[link]! * slots + to]!++;
    }
    this.work += 3 + links.length;
  }
}
