import type { Block } from '../../model/block';
import { costTolerance } from '../../model/cost';

export const NO_FAMILY = -1;

/**
 * A child being put together, in which parts may still lack a family. Each machine lists the families that hold it,
 * so a part is costed only in families that it shares a machine with, and memory is linear in the operations.
 */
export class Offspring {
  readonly familyOf: Int32Array;
  /** Places costed so far, and the steps that this took. */
  evaluations = 0;
  work = 0;
  private readonly partsIn: Int32Array;
  private readonly machinesIn: Int32Array;
  private readonly firstHolder: Int32Array;
  private readonly endHolder: Int32Array;
  private readonly holders: Int32Array;
  private readonly uses: Int32Array;
  private readonly sharedMachines: Int32Array;
  private readonly sharedPrice: Float64Array;
  private readonly candidates: Int32Array;
  private nextFamily = 0;

  constructor(readonly block: Block) {
    const partCount = block.parts.length;
    this.familyOf = new Int32Array(partCount);
    this.partsIn = new Int32Array(partCount);
    this.machinesIn = new Int32Array(partCount);
    this.sharedMachines = new Int32Array(partCount);
    this.sharedPrice = new Float64Array(partCount);
    this.candidates = new Int32Array(partCount);
    this.holders = new Int32Array(block.needs.length);
    this.uses = new Int32Array(block.needs.length);
    this.firstHolder = new Int32Array(block.machines.length + 1);
    for (const machine of block.needs) this.firstHolder[machine + 1]!++;
    block.machines.forEach((_, machine) => (this.firstHolder[machine + 1]! += this.firstHolder[machine]!));
    this.endHolder = this.firstHolder.slice();
  }

  clear(): void {
    this.familyOf.fill(NO_FAMILY);
    this.partsIn.fill(0);
    this.machinesIn.fill(0);
    this.endHolder.set(this.firstHolder);
  }

  /** The number of a family with no parts. There is one as long as some part has no family. */
  emptyFamily(): number {
    while (this.partsIn[this.nextFamily]! > 0) this.nextFamily = (this.nextFamily + 1) % this.partsIn.length;
    return this.nextFamily;
  }

  add(part: number, family: number): void {
    const { firstNeed, needs } = this.block;
    this.familyOf[part] = family;
    this.partsIn[family]!++;
    for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
      const slot = this.slotOf(needs[need]!, family);
      if (slot < this.endHolder[needs[need]!]!) this.uses[slot]!++;
      else {
        this.endHolder[needs[need]!]!++;
        this.holders[slot] = family;
        this.uses[slot] = 1;
        this.machinesIn[family]!++;
      }
    }
  }

  remove(part: number): void {
    const { firstNeed, needs } = this.block;
    const family = this.familyOf[part]!;
    this.familyOf[part] = NO_FAMILY;
    this.partsIn[family]!--;
    for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
      const slot = this.slotOf(needs[need]!, family);
      if (--this.uses[slot]! > 0) continue;
      const last = --this.endHolder[needs[need]!]!;
      this.holders[slot] = this.holders[last]!;
      this.uses[slot] = this.uses[last]!;
      this.machinesIn[family]!--;
    }
  }

  /** Puts a part where it adds the least, which may be a new family, and says whether that is a move. */
  settle(part: number): boolean {
    const { firstNeed, needs, prices, size, cost } = this.block;
    const { partsIn, machinesIn, holders, sharedMachines, sharedPrice, candidates } = this;
    const home = this.familyOf[part]!;
    if (home !== NO_FAMILY) this.remove(part);
    let count = 0;
    for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
      const machine = needs[need]!;
      const end = this.endHolder[machine]!;
      this.work += 1 + end - this.firstHolder[machine]!;
      for (let slot = this.firstHolder[machine]!; slot < end; slot++) {
        const family = holders[slot]!;
        if (sharedMachines[family]!++ === 0) candidates[count++] = family;
        sharedPrice[family]! += prices[machine]!;
      }
    }
    const route = firstNeed[part + 1]! - firstNeed[part]!;
    // Staying wins a tie, so that settling every part again and again comes to an end.
    const loyalty = costTolerance(cost);
    const wasAlone = home !== NO_FAMILY && partsIn[home] === 0;
    let chosen = wasAlone ? home : this.emptyFamily();
    let least = size.of(route, 1) - (wasAlone ? loyalty : 0);
    for (let index = 0; index < count; index++) {
      const family = candidates[index]!;
      const machines = machinesIn[family]!;
      const parts = partsIn[family]!;
      const growth = size.change(machines, parts, machines + route - sharedMachines[family]!, parts + 1);
      const added = growth - sharedPrice[family]! - (family === home ? loyalty : 0);
      if (added < least) {
        least = added;
        chosen = family;
      }
      sharedMachines[family] = sharedPrice[family] = 0;
    }
    this.evaluations += count + 1;
    this.add(part, chosen);
    return chosen !== home;
  }

  /** Where the machine lists the family, or the end of its list. */
  private slotOf(machine: number, family: number): number {
    const end = this.endHolder[machine]!;
    let slot = this.firstHolder[machine]!;
    while (slot < end && this.holders[slot] !== family) slot++;
    return slot;
  }
}
