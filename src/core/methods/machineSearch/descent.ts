// Variable neighbourhood descent (Hansen and Mladenović, 2001), with moves screened by the cells' marginal costs.
import type { Random } from '../../random';
import { WORK_PER_SLICE } from '../exact/effort';
import { lowestBit, MAX_CELLS, NONE, type EquippedCells } from './equippedCells';
import type { MachineMoves } from './machineMoves';

/** A move counts if it gains this share of the objective, which is well above rounding errors. */
const MIN_GAIN = 1e-12;
/** Each part that moves narrows the difference in marginal cost for the next, though other cells take up some of that. */
const NARROWING = 0.35;

/** Adds and removes single machines for as long as that pays. */
export class Descent {
  /** Moves costed in full. */
  evaluations = 0;
  private objective = 0;
  private readonly marginals = new Float64Array(MAX_CELLS);
  private readonly gains: Float64Array;
  private readonly counts: Int32Array;
  private readonly leaving: Int32Array;
  private readonly touched: Int32Array;
  /** The machines that parts with no other cell need, and a flag for each. */
  private readonly stranded: Int32Array;
  private readonly isStranded: Uint8Array;
  private host = NONE;

  constructor(
    private readonly cells: EquippedCells,
    private readonly moves: MachineMoves,
    private readonly random: Random,
  ) {
    const { machineCount } = cells;
    this.gains = new Float64Array(machineCount);
    this.counts = new Int32Array(machineCount);
    this.leaving = new Int32Array(machineCount);
    this.touched = new Int32Array(machineCount);
    this.stranded = new Int32Array(machineCount);
    this.isStranded = new Uint8Array(machineCount);
  }

  /** Tries the moves of each cell that has changed. It yields whenever `cells.work` comes to a slice. */
  *run(): Generator<void> {
    const { cells, random } = this;
    const { machineCount, has } = cells;
    this.objective = cells.objective;
    this.readMarginals();
    while (cells.changed !== 0) {
      const cell = lowestBit(cells.changed & (-1 << random.below(MAX_CELLS)) || cells.changed);
      cells.changed &= ~(1 << cell);
      if (cells.sizes[cell] === 0) continue;
      const first = random.below(machineCount);
      for (let place = 0; place < machineCount; place++) {
        const machine = (first + place) % machineCount;
        if (has[cell * machineCount + machine] === 1) this.tryRemoval(cell, machine);
        if (cells.work >= WORK_PER_SLICE) yield;
      }
      this.estimateAdditions(cell);
      for (let machine = 0; machine < machineCount; machine++) {
        if (this.counts[machine]! > 0 && has[cell * machineCount + machine] === 0)
          this.tryAddition(cell, machine);
        if (cells.work >= WORK_PER_SLICE) yield;
      }
    }
  }

  private readMarginals(): void {
    for (let cell = 0; cell < MAX_CELLS; cell++) this.marginals[cell] = this.cells.marginalCost(cell);
  }

  private keepIfCheaper(mark: number, changed: number): void {
    const { cells } = this;
    cells.balance();
    cells.removeIdle();
    this.evaluations++;
    cells.work += 100;
    const { objective } = cells;
    if (objective < this.objective - MIN_GAIN * Math.abs(this.objective)) {
      this.objective = objective;
      this.readMarginals();
      return;
    }
    cells.rollBack(mark);
    cells.changed = changed;
  }

  private tryRemoval(cell: number, machine: number): void {
    if (this.estimateRemoval(cell, machine) >= 0) return;
    const { mark, changed } = this.cells;
    this.moves.remove(cell, machine, this.host);
    this.keepIfCheaper(mark, changed);
  }

  /** The change in the objective if the marginal costs stayed as they are. It sets `host`. */
  private estimateRemoval(cell: number, machine: number): number {
    const { cells, marginals, leaving, touched, stranded, isStranded } = this;
    const { servedBy, cellOf, uses, has, machineCount, machineCounts, copies, limits, penalty } = cells;
    const { firstNeed, needs, prices } = cells.routes;
    const users = cells.users[machine]!;
    let change = 0;
    let touchedCount = 0;
    let strandedCount = 0;
    let orphans = 0;
    for (let place = 0; place < users.length; place++) {
      const part = users[place]!;
      if (cellOf[part] !== cell) continue;
      const others = servedBy[part]! & ~(1 << cell);
      if (others === 0) orphans++;
      else change += marginals[cells.smallestOf(others)]! - marginals[cell]!;
      for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
        const needed = needs[need]!;
        if (leaving[needed]!++ === 0) touched[touchedCount++] = needed;
        if (others === 0 && isStranded[needed] === 0) isStranded[(stranded[strandedCount++] = needed)] = 1;
      }
    }
    cells.work += 30 + users.length / 2 + 12 * uses[cell * machineCount + machine]!;
    let [saved, freed] = [0, 0];
    for (let place = 0; place < touchedCount; place++) {
      const needed = touched[place]!;
      if (leaving[needed] === uses[cell * machineCount + needed]) {
        freed++;
        saved += prices[needed]!;
        if (copies[needed]! > limits.copies[needed]!) change -= penalty;
      }
      leaving[needed] = isStranded[needed] = 0;
    }
    change += cells.costOfMachines(machineCounts[cell]! - freed) - cells.costOfMachines(machineCounts[cell]!);
    this.host = NONE;
    if (orphans === 0) return change + cells.costOfSpending(-saved);
    let least = Infinity;
    for (let host = 0; host < MAX_CELLS; host++) {
      const count = machineCounts[host]!;
      if (count === 0 || host === cell) continue;
      let [price, added] = [0, 0];
      for (let place = 0; place < strandedCount; place++) {
        if (has[host * machineCount + stranded[place]!] === 1) continue;
        added++;
        price += prices[stranded[place]!]!;
      }
      const cost =
        cells.costOfSpending(price - saved) +
        cells.costOfMachines(count + added) -
        cells.costOfMachines(count) +
        orphans * (marginals[host]! - marginals[cell]!);
      cells.work += 10 + strandedCount;
      if (cost < least) [this.host, least] = [host, cost];
    }
    return change + least;
  }

  /** For each machine, the parts that lack only it and would rather be in this cell, and what they would gain. */
  private estimateAdditions(cell: number): void {
    const { cells, gains, counts, marginals } = this;
    const { partCount, machineCount, missing, missingMachine, cellOf } = cells;
    gains.fill(0);
    counts.fill(0);
    for (let part = 0, at = cell * partCount; part < partCount; part++, at++) {
      if (missing[at] !== 1) continue;
      const gain = marginals[cellOf[part]!]! - marginals[cell]!;
      if (gain <= 0) continue;
      gains[missingMachine[at]!]! += gain;
      counts[missingMachine[at]!]!++;
    }
    cells.work += partCount / 2 + machineCount;
  }

  private tryAddition(cell: number, machine: number): void {
    const { cells, gains, counts } = this;
    const { prices } = cells.routes;
    const { partTerm } = cells.routes.size;
    const curvature = NARROWING * (partTerm[2]! - 2 * partTerm[1]!);
    const each = gains[machine]! / counts[machine]!;
    const moved = curvature > 0 ? Math.min(counts[machine]!, each / (2 * curvature)) : counts[machine]!;
    const count = cells.machineCounts[cell]!;
    const cost =
      cells.costOfSpending(prices[machine]!) +
      cells.costOfMachines(count + 1) -
      cells.costOfMachines(count) +
      (cells.copies[machine]! >= cells.limits.copies[machine]! ? cells.penalty : 0);
    if (moved * (each - curvature * moved) <= cost) return;
    const { mark, changed } = cells;
    cells.toggle(cell, machine);
    this.keepIfCheaper(mark, changed);
  }
}
