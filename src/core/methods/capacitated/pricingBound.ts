// Bounds what any cell of a pricing node can gain. The two squares and the loads are relaxed by Lagrange multipliers,
// set by the volume algorithm (Barahona and Anbil, 2000). That leaves a maximum closure problem (Picard, 1976), which a
// greedy flow bounds.
import { LOAD_TOLERANCE } from '../../model/capacity';
import type { Duals } from './duals';
import type { Model } from './model';
import { TrialCell } from './trialCell';

/** The weight of the newest solution in the average. */
const AVERAGING = 0.3;

/** By machine, the charge for its load; then the charges for one more part and for one more machine type. */
export type Multipliers = Float64Array;

/** The count at which `rate` times it most exceeds the growth of the convex `terms` from `from`. */
function bestCount(terms: Float64Array, from: number, least: number, most: number, rate: number): number {
  while (least < most) {
    const middle = (least + most) >> 1;
    if (terms[from + middle + 1]! - terms[from + middle]! < rate) least = middle + 1;
    else most = middle;
  }
  return least;
}

/** A node of the pricing search: items chosen, and a range of copies for each machine that is in. */
export class PricingNode {
  readonly cell: TrialCell;
  /** 0 for a machine that is still free. */
  readonly minCopies: Float64Array;
  readonly maxCopies: Float64Array;
  /** Each part's dual is lessened by this. */
  slack = 0;
  work = 0;
  /** By candidate, what it earns at the best multipliers before it pays for free machines. */
  readonly surplus: Float64Array;
  /** By candidate, how much of it the relaxed solutions take on average. */
  readonly share: Float64Array;
  private readonly earned: Float64Array;
  private readonly isTaken: Uint8Array;
  private readonly room: Float64Array;
  private readonly demand: Float64Array;
  private readonly gradient: Float64Array;
  private readonly direction: Float64Array;
  private readonly weights: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly duals: Duals,
  ) {
    const byItem = () => new Float64Array(model.items.length);
    const byMachine = () => new Float64Array(model.users.length);
    const byMultiplier = () => new Float64Array(model.users.length + 2);
    this.cell = new TrialCell(model, duals);
    [this.surplus, this.share, this.earned] = [byItem(), byItem(), byItem()];
    [this.minCopies, this.maxCopies] = [byMachine(), byMachine().fill(Infinity)];
    [this.room, this.demand] = [byMachine(), byMachine()];
    [this.gradient, this.direction, this.weights] = [byMultiplier(), byMultiplier(), byMultiplier()];
    this.isTaken = new Uint8Array(model.items.length);
  }

  firstMultipliers(): Multipliers {
    return Float64Array.of(...this.duals.machines, 0, 0);
  }

  /** No cell that adds some of the candidates gains more. It improves `rates`, and stops once the gain is nothing. */
  boundGain(candidates: readonly number[], rates: Multipliers, steps: number): number {
    const { gradient, direction, weights, share, surplus, isTaken } = this;
    this.weigh(candidates);
    for (let machine = 0; machine < this.room.length; machine++)
      rates[machine] = Math.min(rates[machine]!, this.maxRate(machine));
    const trial = rates.slice();
    let least = Infinity;
    for (let step = 0, length = 1; step < steps; step++) {
      const gain = this.evaluate(candidates, trial);
      if (gain <= 0) return gain;
      const weight = Math.max(AVERAGING, 1 / (step + 1));
      for (const item of candidates) share[item]! += weight * (isTaken[item]! - share[item]!);
      if (gain < least) {
        least = gain;
        rates.set(trial);
        for (const item of candidates) surplus[item] = this.earned[item]!;
        length = Math.min(1.5, length * 1.2);
      } else length *= 0.6;
      let norm = 0;
      for (let at = 0; at < trial.length; at++) {
        const slope = (direction[at]! += weight * (gradient[at]! - direction[at]!));
        const isHeld = slope > 0 ? rates[at]! >= this.maxRate(at) : rates[at]! <= this.minRate(at);
        if (!isHeld) norm += weights[at]! * slope * slope;
      }
      const size = (length * least) / Math.max(norm, 0.3);
      for (let at = 0; at < trial.length; at++)
        trial[at] = Math.min(
          this.maxRate(at),
          Math.max(this.minRate(at), rates[at]! + size * weights[at]! * direction[at]!),
        );
      this.work += 4 * trial.length;
    }
    return least;
  }

  private minRate(at: number): number {
    return at === this.room.length ? -Infinity : 0;
  }

  private maxRate(at: number): number {
    return at < this.room.length && this.maxCopies[at] === Infinity ? this.duals.machines[at]! : Infinity;
  }

  /** Scales each multiplier's steps to the coefficients in its constraint. */
  private weigh(candidates: readonly number[]): void {
    const { weights } = this;
    const count = this.room.length;
    weights.fill(0.1);
    for (const item of candidates) {
      const { size, machines, loads } = this.model.items[item]!;
      weights[count]! += size * size;
      for (let at = 0; at < machines.length; at++) weights[machines[at]!]! += loads[at]! ** 2;
    }
    weights[count + 1] = count;
    for (let at = 0; at < weights.length; at++) weights[at] = 1 / weights[at]!;
  }

  /** The bound at these multipliers. It leaves their subgradient. */
  private evaluate(candidates: readonly number[], rates: Multipliers): number {
    const { cell, duals, room, demand, earned, gradient, minCopies, isTaken } = this;
    const { items, minParts, maxParts, maxMachines, block } = this.model;
    const count = room.length;
    const [partRate, typeRate] = [rates[count]!, rates[count + 1]!];
    let gain = cell.itemDuals - this.slack * cell.parts - duals.cell;
    let inside = 0;
    for (let machine = 0; machine < count; machine++) {
      const rate = rates[machine]!;
      const net = duals.machines[machine]! - rate;
      gain += rate * LOAD_TOLERANCE;
      demand[machine] = gradient[machine] = 0;
      room[machine] = minCopies[machine] ? 0 : net + typeRate;
      if (!minCopies[machine]) continue;
      const copies =
        net < 0 ? this.maxCopies[machine]! : Math.max(minCopies[machine]!, cell.copies[machine]!);
      gain -= net * copies + rate * cell.loads[machine]!;
      gradient[machine] = cell.loads[machine]! - copies;
      inside++;
    }
    let available = 0;
    for (const item of candidates) {
      const { size, machines, loads } = items[item]!;
      let amount = duals.items[item]! - (this.slack + partRate) * size;
      for (let at = 0; at < machines.length; at++) amount -= rates[machines[at]!]! * loads[at]!;
      earned[item] = amount;
      available += size;
      this.work += 4 * machines.length + 4;
      if (amount > 0) for (let at = 0; at < machines.length; at++) demand[machines[at]!]! += amount;
    }
    const fewest = Math.max(1, minParts - cell.parts);
    const most = Math.min(available, maxParts - cell.parts);
    if (fewest > most || inside > maxMachines) return -Infinity;

    let takenParts = 0;
    for (const item of candidates) {
      const left = earned[item]! > 0 ? this.payForMachines(item) : 0;
      isTaken[item] = left > 0 ? 1 : 0;
      if (left === 0) continue;
      const { size, machines, loads } = items[item]!;
      gain += left;
      takenParts += size;
      for (let at = 0; at < machines.length; at++) gradient[machines[at]!]! += loads[at]! + 1e-300;
    }
    let takenTypes = 0;
    for (let machine = 0; machine < count; machine++) {
      if (minCopies[machine] || gradient[machine] === 0) continue;
      gradient[machine]!--;
      takenTypes++;
    }
    const { machineTerm, partTerm } = block.size;
    const parts = bestCount(partTerm, cell.parts, fewest, most, partRate);
    const types = bestCount(machineTerm, inside, 0, maxMachines - inside, typeRate);
    gradient[count] = takenParts - parts;
    gradient[count + 1] = takenTypes - types;
    this.work += 4 * count;
    return gain + partRate * parts + typeRate * types - block.size.of(inside + types, cell.parts + parts);
  }

  /** Returns what the item has left. It pays first towards the machines that the other items can least fill. */
  private payForMachines(item: number): number {
    const { room, demand } = this;
    const { machines } = this.model.items[item]!;
    const amount = this.earned[item]!;
    let total = 0;
    for (let at = 0; at < machines.length; at++)
      total += room[machines[at]!]! / Math.max(demand[machines[at]!]!, amount);
    if (total === 0) return amount;
    let left = amount;
    for (let at = 0; at < machines.length; at++) {
      const machine = machines[at]!;
      const paid = room[machine]! * Math.min(1, amount / Math.max(demand[machine]!, amount) / total);
      room[machine]! -= paid;
      demand[machine]! -= amount;
      left -= paid;
    }
    for (let at = 0; at < machines.length && left > 0; at++) {
      const paid = Math.min(left, room[machines[at]!]!);
      room[machines[at]!]! -= paid;
      left -= paid;
    }
    return left > 1e-15 * amount ? left : 0;
  }
}
