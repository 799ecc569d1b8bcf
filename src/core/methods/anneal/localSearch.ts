import type { Block } from '../../model/block';
import type { BlockLimits } from '../../model/limits';
import type { Random } from '../../random';
import { Cells, NONE } from './cells';

export const GROUP_MOVE_SHARE = 0.08;
const SWAP_SHARE = 0.15;
const NEW_CELL_SHARE = 0.04;
/** How many cells a displaced part compares before it settles. */
const CELLS_COMPARED = 6;
/** A group move takes as long as its cells are large, so beyond this many parts it is tried less often. */
const LARGE_GROUP = 40;

/** Random moves on a block's partition: of one part, of two, or of a whole group. */
export class LocalSearch {
  readonly cells: Cells;
  /** What a unit of excess over the limits weighs against cost. */
  penalty = 0;
  /** Hears of each move before it is judged, with the highest cost that will be kept and the rise that this is. */
  onMove?: (allowed: number, allowance: number) => void;
  /** Hears of a single move that is dropped without being made. */
  onRefusal?: (allowance: number, part: number, to: number) => void;
  private readonly users: number[][];
  /** The move on trial, as parts and the cells that they came from. */
  private readonly trail: Int32Array;
  private trailLength = 0;

  constructor(
    private readonly block: Block,
    private readonly random: Random,
    limits?: BlockLimits,
    private readonly groupShare = GROUP_MOVE_SHARE,
  ) {
    this.cells = new Cells(block, limits);
    this.trail = new Int32Array(4 * block.parts.length + 4);
    this.users = block.machines.map(() => []);
    block.parts.forEach((_, part) => {
      for (let need = block.firstNeed[part]!; need < block.firstNeed[part + 1]!; need++)
        this.users[block.needs[need]!]!.push(part);
    });
  }

  /** Tries one move, and keeps it by the Metropolis rule. At zero temperature nothing dearer is kept. */
  step(temperature: number): void {
    const { cells, random } = this;
    const part = random.below(cells.cellOf.length);
    const kind = random.fraction();
    const isGroup = kind < this.groupShare;
    const partner = this.neighbourOf(part);
    const from = cells.cellOf[part]!;
    const alone = cells.cellOf[partner] === from ? isGroup : false;
    const to = alone || kind > 1 - NEW_CELL_SHARE ? cells.emptyCell : cells.cellOf[partner]!;
    cells.work += 12;
    if (to === from || to === NONE) return;
    const size = isGroup ? cells.sizes[from]! + cells.sizes[to]! : 0;
    if (size > LARGE_GROUP && random.below(size) >= LARGE_GROUP / 2) return;

    const allowance = -temperature * Math.log(1 - random.fraction());
    const allowed = cells.cost + this.penalty * cells.excess + allowance;
    this.trailLength = 0;
    if (isGroup) {
      this.moveGroup(part, to);
    } else if (kind < this.groupShare + SWAP_SHARE) {
      this.shift(part, to);
      if (cells.cost + cells.costOfMove(partner, from) <= allowed) this.shift(partner, from);
    } else {
      if (cells.cost + cells.costOfMove(part, to) > allowed) return this.onRefusal?.(allowance, part, to);
      this.shift(part, to);
    }
    this.onMove?.(allowed, allowance);
    if (cells.cost + this.penalty * cells.excess <= allowed) return;
    for (let step = this.trailLength - 2; step >= 0; step -= 2)
      cells.move(this.trail[step]!, this.trail[step + 1]!);
  }

  /** Each part's cell before the move on trial. */
  cellsBeforeMove(): Int32Array {
    const cellOf = this.cells.cellOf.slice();
    for (let step = this.trailLength - 2; step >= 0; step -= 2)
      cellOf[this.trail[step]!] = this.trail[step + 1]!;
    return cellOf;
  }

  /** Merges or dissolves the part's cell, empties one of its machines out of it, or splits it. */
  private moveGroup(part: number, to: number): void {
    const { cells } = this;
    const from = cells.cellOf[part]!;
    const style = this.random.below(8);
    const machine = style < 2 ? NONE : this.machineOf(part);
    const scatter = style % 2 === 1 && cells.sizes[to]! > 0;
    for (let member = cells.firstMember[from]!; member !== NONE;) {
      const next = cells.nextMember[member]!;
      if (machine === NONE || cells.needsMachine(member, machine))
        this.shift(member, scatter ? this.bestCellFor(member, to) : to);
      member = next;
    }
    if (cells.sizes[from] === 0) return;
    // The two cells have other machines now, so some of the rest may want to follow or to go the other way.
    if (!this.moveThoseThatGain(from, to)) this.moveThoseThatGain(to, from);
  }

  private moveThoseThatGain(from: number, to: number): boolean {
    const { cells, trailLength } = this;
    for (let member = cells.firstMember[from]!; member !== NONE;) {
      const next = cells.nextMember[member]!;
      if (cells.costOfMove(member, to) < 0) this.shift(member, to);
      member = next;
    }
    return this.trailLength > trailLength;
  }

  private bestCellFor(part: number, fallback: number): number {
    const { cells } = this;
    const few = cells.count <= CELLS_COMPARED;
    let best = fallback;
    let least = cells.costOfMove(part, fallback);
    for (let tried = 0; tried < Math.min(cells.count, CELLS_COMPARED); tried++) {
      const cell = few ? cells.order[tried]! : cells.cellOf[this.neighbourOf(part)]!;
      if (cell === cells.cellOf[part] || cell === best) continue;
      const change = cells.costOfMove(part, cell);
      if (change >= least) continue;
      best = cell;
      least = change;
    }
    return best;
  }

  private shift(part: number, to: number): void {
    this.trail[this.trailLength++] = part;
    this.trail[this.trailLength++] = this.cells.cellOf[part]!;
    this.cells.move(part, to);
  }

  private machineOf(part: number): number {
    const { firstNeed, needs } = this.block;
    const count = firstNeed[part + 1]! - firstNeed[part]!;
    return count === 0 ? NONE : needs[firstNeed[part]! + this.random.below(count)]!;
  }

  /** A part that shares a machine with this one, and more likely one that shares many. */
  private neighbourOf(part: number): number {
    const machine = this.machineOf(part);
    if (machine === NONE) return part;
    const users = this.users[machine]!;
    return users[this.random.below(users.length)]!;
  }
}
