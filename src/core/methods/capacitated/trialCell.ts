import { copiesFor, LOAD_TOLERANCE } from '../../model/capacity';
import type { Duals } from './duals';
import type { Model } from './model';

/** A cell as the master sees it. */
export interface Column {
  readonly items: readonly number[];
  readonly sizeCost: number;
  readonly machines: readonly number[];
  readonly copies: readonly number[];
}

/** One cell under construction, with its reduced cost. */
export class TrialCell {
  readonly has: Uint8Array;
  readonly uses: Int32Array;
  readonly loads: Float64Array;
  readonly copies: Float64Array;
  parts = 0;
  machineCount = 0;
  /** The sum of its items' duals. */
  itemDuals = 0;
  /** What its copies are charged. */
  private charges = 0;

  constructor(
    private readonly model: Model,
    private readonly duals: Duals,
  ) {
    this.has = new Uint8Array(model.items.length);
    this.uses = new Int32Array(model.users.length);
    this.loads = new Float64Array(model.users.length);
    this.copies = new Float64Array(model.users.length);
  }

  get reducedCost(): number {
    return (
      this.charges -
      this.itemDuals +
      this.duals.cell +
      this.model.block.size.of(this.machineCount, this.parts)
    );
  }

  copiesFor(machine: number, load: number): number {
    return this.model.isRounded[machine] ? copiesFor(load) : Math.max(1, load - LOAD_TOLERANCE);
  }

  clear(): void {
    for (const values of [this.has, this.uses, this.loads, this.copies]) values.fill(0);
    this.parts = this.machineCount = this.charges = this.itemDuals = 0;
  }

  /** Whether the limits on one cell allow this item to join. */
  admits(item: number): boolean {
    const { items, machineConflicts, maxParts, maxMachines } = this.model;
    const { size, machines, conflicts } = items[item]!;
    if (this.parts + size > maxParts) return false;
    for (const other of conflicts) if (this.has[other]) return false;
    let count = this.machineCount;
    for (let at = 0; at < machines.length; at++) {
      if (this.uses[machines[at]!]! > 0) continue;
      count++;
      for (const other of machineConflicts[machines[at]!]!) if (this.uses[other]! > 0) return false;
    }
    return count <= maxMachines;
  }

  /** What putting the item in, or taking it out, would add to the reduced cost. */
  costOfToggle(item: number): number {
    const { size, machines, loads } = this.model.items[item]!;
    const sign = this.has[item] ? -1 : 1;
    let count = this.machineCount;
    let change = -sign * this.duals.items[item]!;
    for (let at = 0; at < machines.length; at++) {
      const machine = machines[at]!;
      const uses = this.uses[machine]!;
      const copies =
        uses + sign === 0 ? 0 : this.copiesFor(machine, this.loads[machine]! + sign * loads[at]!);
      if (uses === 0 || copies === 0) count += sign;
      change += this.duals.machines[machine]! * (copies - this.copies[machine]!);
    }
    return (
      change + this.model.block.size.change(this.machineCount, this.parts, count, this.parts + sign * size)
    );
  }

  toggle(item: number): void {
    const { size, machines, loads } = this.model.items[item]!;
    const sign = this.has[item] ? -1 : 1;
    this.has[item]! ^= 1;
    this.parts += sign * size;
    this.itemDuals += sign * this.duals.items[item]!;
    for (let at = 0; at < machines.length; at++) {
      const machine = machines[at]!;
      if (this.uses[machine] === 0) this.machineCount++;
      const isUsed = (this.uses[machine]! += sign) > 0;
      if (!isUsed) this.machineCount--;
      this.loads[machine] = isUsed ? this.loads[machine]! + sign * loads[at]! : 0;
      const copies = isUsed ? this.copiesFor(machine, this.loads[machine]) : 0;
      this.charges += this.duals.machines[machine]! * (copies - this.copies[machine]!);
      this.copies[machine] = copies;
    }
  }

  /** False, with only some of them in, when the limits on one cell forbid them. */
  load(items: readonly number[]): boolean {
    this.clear();
    return items.every((item) => this.admits(item) && (this.toggle(item), true));
  }

  toColumn(): Column {
    const items = [];
    const machines = [];
    for (let item = 0; item < this.has.length; item++) if (this.has[item]) items.push(item);
    for (let machine = 0; machine < this.uses.length; machine++)
      if (this.uses[machine]) machines.push(machine);
    const sizeCost = this.model.block.size.of(this.machineCount, this.parts);
    return { items, sizeCost, machines, copies: machines.map((machine) => this.copies[machine]!) };
  }
}
