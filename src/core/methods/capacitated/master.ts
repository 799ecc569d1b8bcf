// The restricted master problem of a Dantzig–Wolfe decomposition, stabilised by a box round the duals
// (Marsten, Hogan and Blankenship, 1975).
import type { Highs, Model as LinearProgramme } from 'highs';
import { range } from '../../arrays';
import type { Duals } from './duals';
import type { Model } from './model';
import { WORK_PER_SLICE, type SearchState } from './searchState';
import type { Column } from './trialCell';

/** HiGHS's tolerances are absolute, so costs are scaled to make a whole layout cost about this. */
const SCALED_COST = 2 ** 16;
const PRIMAL_SIMPLEX = 4;
const IN_USE = 1e-7;
const MIN_PIVOTS_PER_CALL = 40;

interface Variable {
  readonly cost: number;
  readonly upper?: number;
  readonly rows: readonly number[];
  readonly values: readonly number[];
}

export interface MasterSolution {
  readonly duals: Duals;
  readonly inUse: readonly Column[];
  /** Whether the box holds some dual back. If not, the cells in use place every item. */
  readonly isBoxed: boolean;
  /** Whether each cell in use is used whole. */
  readonly isIntegral: boolean;
}

/** Its rows are the items, the copies of each machine, the number of cells and the budget. */
export class Master {
  columns: Column[] = [];
  private readonly known = new Set<string>();
  private readonly lp: LinearProgramme;
  private readonly scale: number;
  private readonly rowCount: number;
  /** The variables of the box and those for duplicates come before the cells. */
  private readonly firstCell: number;
  private readonly budgetUnit: number;

  constructor(
    private readonly highs: Highs,
    private readonly model: Model,
    private readonly state: SearchState,
    typicalCost: number,
  ) {
    const { items, block, baseline, maxDuplicates, maxCells, budget } = model;
    this.scale = 2 ** Math.round(Math.log2(SCALED_COST / typicalCost));
    this.budgetUnit = budget > 0 && budget < Infinity ? budget : 1;
    const upper = [...items.map(() => 1), ...baseline, maxCells, budget / this.budgetUnit];
    const numRows = (this.rowCount = upper.length);
    this.lp = highs.createModel();
    this.lp.options.set({
      output_flag: false,
      presolve: 'off',
      simplex_strategy: PRIMAL_SIMPLEX,
      simplex_scale_strategy: 0,
    });
    this.lp.addRows({
      lower: Float64Array.from(upper, (_, row) => (row < items.length ? 1 : -Infinity)),
      upper: Float64Array.from(upper),
      matrix: {
        format: 'csr',
        numRows,
        numCols: 0,
        starts: new Int32Array(numRows + 1),
        indices: new Int32Array(),
        values: new Float64Array(),
      },
    });
    const box = [1, -1].flatMap((value) =>
      items.map((_, row) => ({ cost: 0, rows: [row], values: [value] })),
    );
    const duplicates = Array.from(block.prices, (price, machine) => {
      const isBudgeted = budget < Infinity && price > 0 && maxDuplicates[machine]! > 0;
      return {
        // A price that could never pay would only cost the solver its accuracy.
        cost: Math.min(price, 1e4 * typicalCost),
        upper: maxDuplicates[machine]!,
        rows: [items.length + machine, ...(isBudgeted ? [numRows - 1] : [])],
        values: [-1, ...(isBudgeted ? [price / this.budgetUnit] : [])],
      };
    });
    this.firstCell = box.length + duplicates.length;
    this.append([...box, ...duplicates]);
  }

  /** Keeps each item's dual within `radius` of its centre. */
  setBox(centre: Float64Array, radius: number): void {
    const { items } = this.model;
    const costs = [1, -1].flatMap((sign) =>
      items.map(({ size }, item) => (sign * centre[item]! + radius * size) * this.scale),
    );
    this.lp.changeColsCost({ kind: 'set', indices: range(costs.length) }, Float64Array.from(costs));
  }

  /** Returns how many of them were new. */
  add(columns: readonly Column[]): number {
    const fresh = columns.filter(({ items }) => this.known.size < this.known.add(items.join()).size);
    const firstMachine = this.model.items.length;
    this.columns.push(...fresh);
    this.append(
      fresh.map(({ items, machines, copies, sizeCost }) => ({
        cost: sizeCost,
        rows: [...items, ...machines.map((machine) => firstMachine + machine), this.rowCount - 2],
        values: [...items.map(() => 1), ...copies, 1],
      })),
    );
    return fresh.length;
  }

  /** HiGHS blocks while it runs, so it gets a few pivots at a time. Undefined if it fails numerically. */
  *solve(): Generator<void, MasterSolution | undefined> {
    const { lp, model, scale } = this;
    const { optimal, iterationLimit } = this.highs.constants.modelStatus;
    const workPerPivot = 2000 + 10 * this.columns.length + this.rowCount ** 2 / 3;
    const pivots = Math.max(MIN_PIVOTS_PER_CALL, Math.round((8 * WORK_PER_SLICE) / workPerPivot));
    for (let pivotsDone = 0, hasRestarted = false; ;) {
      // Each call begins afresh from the basis, so a stalling solve gets longer calls.
      lp.options.set({ simplex_iteration_limit: Math.max(pivots, Math.round(pivotsDone / 8)) });
      const failed = lp.raw.run().status === this.highs.constants.status.error;
      const taken = failed ? 0 : Number(lp.info.get('simplex_iteration_count'));
      pivotsDone += taken;
      this.state.work += 50_000 + taken * workPerPivot;
      yield;
      if (!failed && lp.getModelStatus() === optimal) break;
      if (!failed && lp.getModelStatus() === iterationLimit) continue;
      if (hasRestarted) return undefined;
      hasRestarted = true;
      lp.clearSolver();
    }
    const { colValue, colDual, rowDual } = lp.getSolution();
    const amounts = colValue.subarray(this.firstCell);
    const inUse = this.columns.filter((_, index) => amounts[index]! > IN_USE);
    const itemCount = model.items.length;
    const charges = rowDual.slice(itemCount).map((dual) => Math.max(0, -dual / scale));
    this.dropWorst(colDual.subarray(this.firstCell));
    return {
      inUse,
      isBoxed: colValue.subarray(0, 2 * itemCount).some((amount) => amount > IN_USE),
      isIntegral: amounts.every((amount) => amount < IN_USE || amount > 1 - IN_USE),
      duals: {
        items: rowDual.slice(0, itemCount).map((dual) => dual / scale),
        machines: charges.slice(0, -2),
        cell: charges.at(-2)!,
        budget: model.budget < Infinity ? charges.at(-1)! / this.budgetUnit : 0,
      },
    };
  }

  dispose(): void {
    this.lp.dispose();
  }

  private dropWorst(reducedCosts: Float64Array): void {
    const kept = 3 * this.rowCount + 100;
    if (this.columns.length < 2 * kept) return;
    const limit = Math.max(reducedCosts.toSorted()[kept]!, 1e-3);
    const dropped = range(this.columns.length).filter((index) => reducedCosts[index]! > limit);
    if (dropped.length === 0) return;
    this.lp.deleteCols({ kind: 'set', indices: dropped.map((index) => index + this.firstCell) });
    for (const index of dropped) this.known.delete(this.columns[index]!.items.join());
    this.columns = this.columns.filter((_, index) => reducedCosts[index]! <= limit);
  }

  private append(variables: readonly Variable[]): void {
    const numCols = variables.length;
    if (numCols === 0) return;
    const starts = new Int32Array(numCols + 1);
    variables.forEach(({ rows }, index) => (starts[index + 1] = starts[index]! + rows.length));
    this.lp.addCols({
      cost: Float64Array.from(variables, ({ cost }) => cost * this.scale),
      lower: new Float64Array(numCols),
      upper: Float64Array.from(variables, ({ upper = Infinity }) => upper),
      matrix: {
        format: 'csc',
        numRows: this.rowCount,
        numCols,
        starts,
        indices: Int32Array.from(variables.flatMap(({ rows }) => rows)),
        values: Float64Array.from(variables.flatMap(({ values }) => values)),
      },
    });
  }
}
