// The restricted master problem of a Dantzig–Wolfe decomposition (1960).
import type { Highs, Model } from 'highs';
import { range, sum } from '../../arrays';
import type { Reduction } from './presolve';
import type { Column, Duals, Node } from './node';
import { WORK_PER_SLICE, type Effort } from './incumbent';

/** HiGHS's tolerances are absolute, so costs are scaled to make a whole layout cost about this. */
const SCALED_COST = 2 ** 19;
const DUAL_SIMPLEX = 1;
const PRIMAL_SIMPLEX = 4;
const WORK_PER_CALL = 40_000;
const MIN_PIVOTS_PER_CALL = 25;

export interface MasterSolution {
  readonly duals: Duals;
  /** The families in use, and how many times each: fractions are allowed. */
  readonly uses: readonly { readonly column: Column; readonly amount: number }[];
}

interface Entries {
  readonly cost: number;
  readonly rows: readonly number[];
  readonly values: readonly number[];
}

/**
 * The linear programme of one node: cover every lot with the families known so far. Rows are the items, then the
 * machines with bounds on their copies, then the budget. Those last may be broken through artificial columns, so it is never infeasible.
 */
export class Master {
  columns: Column[] = [];
  private readonly known = new Set<string>();
  private readonly model: Model;
  private readonly scale: number;
  private readonly bounded: readonly number[];
  private readonly lower: number[];
  private readonly upper: number[];
  /** The budget's row counts in the dearest machine's price; 0 without a budget. */
  private readonly budgetUnit: number;
  private readonly artificialCount: number;
  private isWarm = false;

  constructor(
    private readonly highs: Highs,
    private readonly reduction: Reduction,
    private readonly node: Node,
    /** The cost to beat. */
    upperBound: number,
    private readonly effort: Effort,
  ) {
    const { items, minCopies, maxCopies } = node;
    const { shared, prices, limits } = reduction;
    this.scale = 2 ** Math.round(Math.log2(SCALED_COST / upperBound));
    this.bounded = shared.filter((machine) => minCopies[machine]! > 1 || maxCopies[machine]! < Infinity);
    this.budgetUnit = limits.budget < Infinity ? Math.max(...prices) : 0;
    this.lower = [
      ...items.map(({ lots }) => lots.length),
      ...this.bounded.map((machine) => (minCopies[machine]! > 1 ? minCopies[machine]! : -Infinity)),
    ];
    // Covering a lot twice is harmless and solves faster, unless it can make up a required number of copies.
    const coversOnce = minCopies.some((copies) => copies > 1);
    this.upper = [
      ...items.map(({ lots }) => (coversOnce ? lots.length : Infinity)),
      ...this.bounded.map((machine) => maxCopies[machine]!),
    ];
    if (this.budgetUnit > 0) {
      this.lower.push(-Infinity);
      this.upper.push((limits.budget + sum(prices)) / this.budgetUnit);
    }
    const artificials = range(this.lower.length)
      .slice(items.length)
      .flatMap((row) => [1, -1].map((value) => ({ cost: 2 * upperBound, rows: [row], values: [value] })));
    this.artificialCount = artificials.length;

    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, presolve: 'off', simplex_scale_strategy: 0 });
    const numRows = this.lower.length;
    const empty = {
      starts: new Int32Array(numRows + 1),
      indices: new Int32Array(),
      values: new Float64Array(),
    };
    this.model.addRows({
      lower: Float64Array.from(this.lower),
      upper: Float64Array.from(this.upper),
      matrix: { format: 'csr', numRows, numCols: 0, ...empty },
    });
    this.append(artificials);
  }

  /** Returns how many of them were new. */
  add(columns: readonly Column[]): number {
    const fresh = columns.filter(({ items }) => this.known.size < this.known.add(items.join()).size);
    this.columns = this.columns.concat(fresh);
    this.append(fresh.map((column) => this.entriesOf(column)));
    return fresh.length;
  }

  /** Drops all other columns, unless they are in the basis. That is known only straight after a solve. */
  retain(kept: ReadonlySet<Column>): void {
    const status = this.model.getBasis().colStatus.subarray(this.artificialCount);
    const { basic } = this.highs.constants.basisStatus;
    const dropped = this.columns.map((column, index) => status[index] !== basic && !kept.has(column));
    const indices = range(dropped.length).filter((index) => dropped[index]);
    if (indices.length === 0) return;
    this.model.deleteCols({ kind: 'set', indices: indices.map((index) => index + this.artificialCount) });
    for (const index of indices) this.known.delete(this.columns[index]!.items.join());
    this.columns = this.columns.filter((_, index) => !dropped[index]);
  }

  /** HiGHS blocks while it runs, so it gets a few pivots at a time. Undefined if it fails numerically. */
  *solve(): Generator<void, MasterSolution | undefined> {
    const { model, effort } = this;
    const { optimal, iterationLimit } = this.highs.constants.modelStatus;
    const rows = this.lower.length;
    const workPerPivot = 1000 + 2 * this.columns.length + (rows * rows) / 6;
    const pivots = Math.max(MIN_PIVOTS_PER_CALL, Math.round((4 * WORK_PER_SLICE) / workPerPivot));
    for (let pivotsDone = 0, hasRestarted = false; ;) {
      // Each call begins afresh from the basis, so a stalling solve gets longer calls.
      const limit = Math.max(pivots, Math.round(pivotsDone / 8));
      const strategy = this.isWarm ? PRIMAL_SIMPLEX : DUAL_SIMPLEX;
      model.options.set({ simplex_iteration_limit: limit, simplex_strategy: strategy });
      const failed = model.raw.run().status === this.highs.constants.status.error;
      const status = model.getModelStatus();
      const taken = failed ? 0 : Number(model.info.get('simplex_iteration_count'));
      pivotsDone += taken;
      effort.work += WORK_PER_CALL + 100 * this.columns.length + taken * workPerPivot;
      yield;
      if (!failed && status === optimal) break;
      if (!failed && status === iterationLimit) continue;
      if (hasRestarted) return undefined;
      hasRestarted = true;
      this.isWarm = false;
      model.clearSolver();
    }
    this.isWarm = true;
    const { colValue, rowDual } = model.getSolution();
    const uses = [];
    for (const [index, column] of this.columns.entries()) {
      const amount = colValue[this.artificialCount + index]!;
      if (amount > 1e-7) uses.push({ column, amount });
    }
    return { uses, duals: this.dualsFrom(rowDual) };
  }

  dispose(): void {
    this.model.dispose();
  }

  /** Signs are enforced and the value is recounted, so that no bound rests on the solver's own accuracy. */
  private dualsFrom(rowDual: Float64Array): Duals {
    const sideOf = (row: number) => (rowDual[row]! > 0 ? this.lower[row]! : this.upper[row]!);
    const duals = rowDual.map((dual, row) => (Number.isFinite(sideOf(row)) ? dual / this.scale : 0));
    const itemCount = this.node.items.length;
    const perPrice = this.budgetUnit > 0 ? -duals.at(-1)! / this.budgetUnit : 0;
    const machineDuals = this.reduction.prices.map((price) => price * perPrice);
    this.bounded.forEach((machine, index) => (machineDuals[machine]! -= duals[itemCount + index]!));
    const value = sum(duals.map((dual, row) => (dual === 0 ? 0 : dual * sideOf(row))));
    return { itemDuals: duals.slice(0, itemCount), machineDuals, value };
  }

  private entriesOf({ items, machines, price, cost }: Column): Entries {
    const rows: number[] = [];
    const values: number[] = [];
    const enter = (row: number, value: number) => {
      if (rows.at(-1) === row) values[values.length - 1]! += value;
      else values[rows.push(row) - 1] = value;
    };
    for (const item of items) enter(item, 1);
    this.bounded.forEach((machine, index) => {
      if (machines.includes(machine)) enter(this.node.items.length + index, 1);
    });
    if (this.budgetUnit > 0 && price > 0) enter(this.lower.length - 1, price / this.budgetUnit);
    return { cost, rows, values };
  }

  private append(columns: readonly Entries[]): void {
    const numCols = columns.length;
    if (numCols === 0) return;
    const starts = new Int32Array(numCols + 1);
    columns.forEach(({ rows }, index) => (starts[index + 1] = starts[index]! + rows.length));
    const indices = new Int32Array(starts[numCols]!);
    const values = new Float64Array(indices.length);
    columns.forEach((column, index) => {
      indices.set(column.rows, starts[index]);
      values.set(column.values, starts[index]);
    });
    this.effort.work += 100 * indices.length;
    this.model.addCols({
      cost: Float64Array.from(columns, ({ cost }) => cost * this.scale),
      lower: new Float64Array(numCols),
      upper: new Float64Array(numCols).fill(Infinity),
      matrix: { format: 'csc', numRows: this.lower.length, numCols, starts, indices, values },
    });
  }
}
