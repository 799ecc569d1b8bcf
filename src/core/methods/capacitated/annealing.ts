// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983), with an adaptive penalty on broken limits.
import { range } from '../../arrays';
import { familiesOf } from '../../model/layout';
import type { Layout } from '../../model/problem';
import type { Random } from '../../random';
import { Assignment, cellsOfItems, layoutOfItems } from './assignment';
import type { Model } from './model';
import type { SearchState } from './searchState';

const GROUP_MOVE_SHARE = 0.06;
const SWAP_SHARE = 0.2;
const NEW_CELL_SHARE = 0.03;
/** Rules can make a cell of unconnected parts worthwhile. */
const ANY_PARTNER_SHARE = 0.15;
const CELLS_COMPARED = 5;
const PENALTY_GROWTH = 1.08;
/** Temperatures, as shares of the cost per item. */
const HOT = 0.5;
const WARM = 0.2;
const MILD = 0.04;
const COLD = 0.02;
const REPAIR_SWEEPS = 60;
const DESCENT_SWEEPS = 10;

export class Annealing {
  private readonly cells: Assignment;
  private readonly best: Int32Array;
  private bestCost = Infinity;
  private penalty = 0;
  /** The move on trial, as items and the cells that they came from. */
  private readonly trail: number[] = [];
  private readonly workPerMove: number;

  constructor(
    private readonly model: Model,
    private readonly state: SearchState,
    private readonly random: Random,
  ) {
    this.cells = new Assignment(model);
    this.best = this.cells.cellOf.slice();
    this.workPerMove = 25 + (4 * model.block.needs.length) / model.items.length;
  }

  /** One cooling, from the incumbent or from every item alone. It returns the cells of its own best layout. */
  *cool(sweeps: number, fromIncumbent: boolean): Generator<void, number[][]> {
    const { cells, model, state } = this;
    const items = range(model.items.length);
    cells.load(fromIncumbent ? cellsOfItems(model, state.layout) : items);
    this.bestCost = Infinity;
    const costPerItem = () =>
      Math.max(Math.min(cells.cost, state.upperBound), 1e-9 * model.maxCost, 1e-100) / items.length;
    this.penalty = 2 * costPerItem();
    yield* this.sweep(DESCENT_SWEEPS, 0, 1, costPerItem());
    const hot = (fromIncumbent ? WARM : HOT) * (0.5 + this.random.fraction());
    yield* this.sweep(sweeps, hot * costPerItem(), (COLD / hot) ** (1 / sweeps), costPerItem());
    yield* this.sweep(DESCENT_SWEEPS, 0, 1, costPerItem());
    return familiesOf(this.bestCost < Infinity ? this.best : cells.cellOf, items);
  }

  /** A short, mild cooling from a layout that may break the limits, such as a relaxation's. */
  *repair(layout: Layout): Generator<void> {
    const { cells, model } = this;
    cells.load(cellsOfItems(model, layout));
    this.bestCost = Infinity;
    const costPerItem = Math.max(cells.cost, 1e-9 * model.maxCost, 1e-100) / model.items.length;
    this.penalty = 2 * costPerItem;
    yield* this.sweep(
      REPAIR_SWEEPS,
      MILD * costPerItem,
      (COLD / MILD / 4) ** (1 / REPAIR_SWEEPS),
      costPerItem,
    );
    yield* this.sweep(DESCENT_SWEEPS, 0, 1, costPerItem);
  }

  private *sweep(sweeps: number, temperature: number, cooling: number, costPerItem: number): Generator<void> {
    const { cells, state, model } = this;
    let offered = Infinity;
    const offer = () => {
      if (this.bestCost >= Math.min(offered, state.upperBound)) return;
      offered = this.bestCost;
      state.offer(layoutOfItems(model, familiesOf(this.best, range(this.best.length))));
    };
    for (let sweep = 0; sweep < sweeps; sweep++, temperature *= cooling) {
      for (let left = this.best.length; left > 0; left -= 16) {
        this.tryMoves(Math.min(left, 16), temperature);
        if (!state.isPauseDue) continue;
        offer();
        yield;
      }
      // The search is best at the edge of the limits, so the penalty chases it from both sides.
      this.penalty =
        cells.breaches > 0
          ? Math.min(this.penalty * PENALTY_GROWTH, model.maxCost + costPerItem)
          : Math.max(this.penalty / PENALTY_GROWTH, costPerItem / 10);
    }
    offer();
  }

  private tryMoves(count: number, temperature: number): void {
    const { cells } = this;
    for (let move = 0; move < count; move++) {
      this.step(temperature);
      if (cells.cost >= this.bestCost || cells.breaches > 0) continue;
      this.bestCost = cells.cost;
      this.best.set(cells.cellOf);
    }
    this.state.evaluations += count;
    this.state.work += count * this.workPerMove;
  }

  private step(temperature: number): void {
    const { cells, random, trail } = this;
    const item = random.below(this.best.length);
    const kind = random.fraction();
    const isGroup = kind < GROUP_MOVE_SHARE;
    const partner = this.partnerOf(item);
    const from = cells.cellOf[item]!;
    const isNew = kind > 1 - NEW_CELL_SHARE || (isGroup && cells.cellOf[partner] === from);
    const to = isNew ? cells.emptyCell() : cells.cellOf[partner]!;
    if (to === from || to < 0) return;
    const allowed =
      cells.cost + this.penalty * cells.breaches - temperature * Math.log(1 - random.fraction());
    trail.length = 0;
    if (isGroup) this.moveGroup(item, to);
    else if (kind < GROUP_MOVE_SHARE + SWAP_SHARE) {
      this.shift(item, to);
      if (cells.cost + cells.costOfMove(partner, from) <= allowed) this.shift(partner, from);
    } else if (cells.cost + cells.costOfMove(item, to) <= allowed) this.shift(item, to);
    if (cells.cost + this.penalty * cells.breaches <= allowed) return;
    for (let at = trail.length - 2; at >= 0; at -= 2) cells.move(trail[at]!, trail[at + 1]!);
  }

  /** Merges or dissolves the item's cell, or takes one of its machines out. Then others follow or go the other way. */
  private moveGroup(item: number, to: number): void {
    const { cells } = this;
    const from = cells.cellOf[item]!;
    const style = this.random.below(8);
    const machine = style < 2 ? -1 : this.machineOf(item);
    const scatters = style % 2 === 1 && cells.members[to]!.length > 0;
    const members = cells.members[from]!;
    for (let at = members.length - 1; at >= 0; at--) {
      const member = members[at]!;
      if (machine < 0 || this.model.items[member]!.machines.includes(machine))
        this.shift(member, scatters ? this.bestCellFor(member, to) : to);
    }
    if (members.length > 0 && !this.moveThoseThatGain(from, to)) this.moveThoseThatGain(to, from);
  }

  private moveThoseThatGain(from: number, to: number): boolean {
    const members = this.cells.members[from]!;
    const before = members.length;
    this.state.work += (before * this.workPerMove) / 2;
    for (let at = before - 1; at >= 0; at--)
      if (this.cells.costOfMove(members[at]!, to) < 0) this.shift(members[at]!, to);
    return members.length < before;
  }

  private bestCellFor(item: number, fallback: number): number {
    const { cells } = this;
    let best = fallback;
    let least = cells.costOfMove(item, fallback);
    for (let tried = 0; tried < CELLS_COMPARED; tried++) {
      const cell = cells.cellOf[this.partnerOf(item)]!;
      const change = cell === cells.cellOf[item] || cell === best ? Infinity : cells.costOfMove(item, cell);
      if (change >= least) continue;
      best = cell;
      least = change;
    }
    this.state.work += CELLS_COMPARED * this.workPerMove;
    return best;
  }

  private shift(item: number, to: number): void {
    this.trail.push(item, this.cells.cellOf[item]!);
    this.cells.move(item, to);
    this.state.work += 2 * this.workPerMove;
  }

  private machineOf(item: number): number {
    const { machines } = this.model.items[item]!;
    return machines.length === 0 ? -1 : machines[this.random.below(machines.length)]!;
  }

  /** Mostly an item that shares a machine with this one, and more likely one that shares many. */
  private partnerOf(item: number): number {
    const machine = this.random.fraction() < ANY_PARTNER_SHARE ? -1 : this.machineOf(item);
    if (machine < 0) return this.random.below(this.best.length);
    const users = this.model.users[machine]!;
    return users[this.random.below(users.length)]!;
  }
}
