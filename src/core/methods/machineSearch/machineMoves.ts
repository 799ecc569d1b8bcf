// Add, drop and interchange moves, as in facility location: Kuehn and Hamburger (1963), Teitz and Bart (1968).
import type { Random } from '../../random';
import { MAX_CELLS, NONE, type EquippedCells } from './equippedCells';

/** Moves of machines into and out of cells. After each the parts are placed anew. */
export class MachineMoves {
  constructor(
    private readonly cells: EquippedCells,
    private readonly random: Random,
  ) {}

  /** One random change that is too large for a descent to find. `sets` are machine sets worth trying as cells. */
  perturb(sets: readonly (readonly number[])[]): void {
    const { cells, random } = this;
    const part = random.below(cells.partCount);
    const cell = cells.cellOf[part]!;
    const { emptyCell } = cells;
    const kind = random.below(sets.length > 0 ? 16 : 10);
    if (kind < 3) this.remove(cell, this.machineIn(cell), NONE);
    else if (kind < 5) cells.equipFor(part, this.nearCell(part));
    else if (kind < 6) this.remove(cell, this.machineIn(cell), this.nearCell(part));
    else if (kind < 7) this.dissolve(cell, random.below(3) === 0 ? this.nearCell(part) : NONE);
    else if (emptyCell === NONE) this.dissolve(cell, NONE);
    else if (kind < 9) this.remove(cell, this.machineIn(cell), emptyCell, true);
    else if (kind < 10) this.seed(part, emptyCell);
    else this.insert(sets[random.below(sets.length)]!, emptyCell, kind < 14);
    cells.balance();
    // No descent takes a whole cell away.
    if (cells.cellCount > Math.max(1, cells.limits.mostCells)) {
      this.dissolve(cells.cellOf[random.below(cells.partCount)]!, NONE);
      cells.balance();
    }
    cells.removeIdle();
  }

  /**
   * Takes a machine out of a cell. A member that no other cell serves brings its machines to `host`, or else to the cell
   * where they cost least. With `isGroup` all its users do.
   */
  remove(cell: number, machine: number, host: number, isGroup = false): void {
    if (machine === NONE) return;
    const { cells } = this;
    cells.toggle(cell, machine);
    const users = cells.users[machine]!;
    for (let place = 0; place < users.length; place++) {
      const part = users[place]!;
      if (cells.cellOf[part] !== cell) continue;
      if (isGroup) cells.equipFor(part, host);
      this.rehouse(part, host);
    }
    cells.work += users.length / 2;
  }

  private rehouse(part: number, host: number): void {
    const { cells } = this;
    if (cells.servedBy[part] === 0) cells.equipFor(part, host === NONE ? this.cheapestCell(part) : host);
    const to = cells.smallestOf(cells.servedBy[part]!);
    if (to !== cells.cellOf[part]) cells.move(part, to);
  }

  private dissolve(cell: number, host: number): void {
    const { cells } = this;
    for (let machine = 0; machine < cells.machineCount; machine++)
      if (cells.has[cell * cells.machineCount + machine] === 1) cells.toggle(cell, machine);
    const row = cell * cells.partCount;
    for (const part of cells.members.slice(row, row + cells.sizes[cell]!)) this.rehouse(part, host);
  }

  /** A new cell for a part and for a few that it nearly serves. */
  private seed(part: number, cell: number): void {
    const { cells, random } = this;
    cells.equipFor(part, cell);
    for (let left = random.below(4); left > 0; left--) {
      let nearest = part;
      let least = Infinity;
      for (let tried = 0; tried < 12; tried++) {
        const other = random.below(cells.partCount);
        const missing = cells.missing[cell * cells.partCount + other]!;
        if (missing > 0 && missing < least) [nearest, least] = [other, missing];
      }
      cells.equipFor(nearest, cell);
    }
    if (cells.cellOf[part] !== cell) cells.move(part, cell);
  }

  /** A new cell with these machines, perhaps in place of a cell whose parts it serves. */
  private insert(machines: readonly number[], cell: number, replaces: boolean): void {
    const { cells, random } = this;
    for (const machine of machines) cells.toggle(cell, machine);
    if (!replaces) return;
    const served = new Int32Array(MAX_CELLS);
    for (let part = 0; part < cells.partCount; part++)
      if (cells.servedBy[part]! & (1 << cell)) served[cells.cellOf[part]!]!++;
    let [replaced, most] = [NONE, 0];
    served.forEach((count, other) => {
      const share = count > 0 ? (count / cells.sizes[other]!) * (1 + random.fraction() / 2) : 0;
      if (share > most) [replaced, most] = [other, share];
    });
    if (replaced !== NONE) this.dissolve(replaced, NONE);
  }

  private machineIn(cell: number): number {
    const { has, machineCount, machineCounts } = this.cells;
    for (let machine = 0, left = this.random.below(machineCounts[cell]!); machine < machineCount; machine++)
      if (has[cell * machineCount + machine] === 1 && left-- === 0) return machine;
    return NONE;
  }

  /** A cell that does not serve the part, and likely one that nearly does. An empty one if there is no other. */
  private nearCell(part: number): number {
    const { cells, random } = this;
    let [nearest, least] = [Math.max(0, cells.emptyCell), Infinity];
    for (let cell = 0; cell < MAX_CELLS; cell++) {
      const missing = cells.missing[cell * cells.partCount + part]!;
      if (cells.sizes[cell] === 0 || missing === 0) continue;
      const distance = missing + 3 * random.fraction();
      if (distance < least) [nearest, least] = [cell, distance];
    }
    return nearest;
  }

  /** Any but its own, unless there is no other. */
  private cheapestCell(part: number): number {
    const { cells } = this;
    const { has, machineCount, machineCounts, copies, limits, penalty } = cells;
    const { firstNeed, needs, prices } = cells.routes;
    let [cheapest, least] = [cells.cellOf[part]!, Infinity];
    for (let cell = 0; cell < MAX_CELLS; cell++) {
      if (machineCounts[cell] === 0 || cell === cells.cellOf[part]) continue;
      const count = machineCounts[cell]!;
      let cost =
        cells.marginalCost(cell) +
        cells.costOfMachines(count + cells.missing[cell * cells.partCount + part]!) -
        cells.costOfMachines(count);
      for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
        const machine = needs[need]!;
        if (has[cell * machineCount + machine] === 1 || copies[machine] === 0) continue;
        cost += prices[machine]! + (copies[machine]! >= limits.copies[machine]! ? penalty : 0);
      }
      cells.work += 15;
      if (cost < least) [cheapest, least] = [cell, cost];
    }
    return cheapest;
  }
}
