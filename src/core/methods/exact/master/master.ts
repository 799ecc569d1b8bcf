// The restricted master, solved in its dual by the proximal method of multipliers: Rockafellar (1976).
import { ascending, sum } from '../../../arrays';
import type { Duals } from '../duals';
import { WORK_PER_SLICE, type Effort } from '../effort';
import { includesAll, type CountRow, type MachineSet, type SetModel } from '../machineSets';
import { Column } from './column';
import { Lbfgs } from './lbfgs';
import { StepSize } from './stepSize';

// The steps below are in units of `CostScale`, so that they suit any prices and weights.
const SMOOTHING = 0.03;
const COLUMN_PENALTY = 25;
const SLACK_PENALTY = 120;
const ITEM_STEP = 0.3;
const ROW_STEP = 1;
/** A cheap cell gets the penalty of one that costs this share of the usual. */
const MIN_CELL_COST = 0.1;
/** A proximal step ends when the gradient has fallen to this share. */
const GRADIENT_DROP = 0.3;
const MIN_DESCENTS = 3;
const MAX_DESCENTS = 50;
/** Idle columns are kept for this many steps, and longer while there are few. */
const MAX_AGE = 6;
const MIN_COLUMNS = 40;

/** About what a part and a cell cost. */
export interface CostScale {
  readonly part: number;
  readonly cell: number;
}

/** The master's solution, and all that another needs to go on from it. */
export interface MasterSolution {
  readonly itemDuals: Float64Array;
  /** What a unit of money spent adds to the cost. */
  readonly budgetDual: number;
  /** Rows beyond these are new. */
  readonly rowDuals: readonly number[];
  readonly columns: readonly {
    readonly set: MachineSet;
    readonly amount: number;
    readonly shares?: Float32Array;
  }[];
}

/**
 * Covers every part with the machine sets known so far, within the budget and the rows of one node. Its duals are only
 * a proposal: no bound rests on their accuracy.
 */
export class Master {
  columns: Column[] = [];
  /** An estimate of the optimum from the primal side. */
  objective = Infinity;
  /** About the share of the parts that the solution covers too often or too seldom. */
  infeasibility = Infinity;
  private readonly keys = new Set<string>();
  private readonly itemCount: number;
  /** The duals of the items, then of the budget, then of the rows. */
  private readonly point: Float64Array;
  private readonly centre: Float64Array;
  private readonly lastShift: Float64Array;
  /** The weight of each dual's squared distance from its centre. */
  private readonly proximalWeights: Float64Array;
  /** Every row reads "at most"; the first is the budget, in units of the dearest machine. */
  private readonly limits: Float64Array;
  private readonly slacks: Float64Array;
  /** By how much each soft row is broken. */
  private readonly overruns: Float64Array;
  private readonly budgetUnit: number;
  private readonly minimiser: Lbfgs;
  private readonly dualStep = new StepSize();
  private readonly primalStep = new StepSize();

  constructor(
    private readonly model: SetModel,
    private readonly rows: readonly CountRow[],
    start: MasterSolution,
    private readonly scale: CostScale,
    private readonly effort: Effort,
  ) {
    const { weights, maxSpending, prices } = model;
    const itemCount = (this.itemCount = weights.length);
    this.budgetUnit =
      maxSpending < Infinity ? Math.max(0, ...prices, ...rows.map(({ price = 0 }) => price)) : 0;
    const budget = this.budgetUnit > 0 ? maxSpending / this.budgetUnit : 0;
    this.limits = Float64Array.from([budget, ...rows.map(({ sign, count }) => sign * count)]);
    const point = (this.point = new Float64Array(itemCount + this.limits.length));
    point.set(start.itemDuals);
    point.set([start.budgetDual * this.budgetUnit, ...start.rowDuals], itemCount);
    this.centre = point.slice();
    this.lastShift = new Float64Array(point.length);
    this.proximalWeights = new Float64Array(point.length);
    this.minimiser = new Lbfgs(point, (gradient) => this.evaluate(gradient));
    const slacks = this.limits.slice();
    for (const { set, amount, shares } of start.columns) {
      const column = this.add(set, shares) ?? this.columns.find((other) => other.set.key === set.key)!;
      column.amount += amount;
      column.rows.forEach((row, place) => (slacks[row]! -= amount * column.coefficients[place]!));
    }
    this.overruns = slacks.map((slack) => Math.max(0, -slack));
    this.slacks = slacks.map((slack, row) =>
      Math.max(0, slack - this.slackPenalty * Math.max(0, point[itemCount + row]!)),
    );
    effort.work += 4000 + 10 * point.length;
  }

  has(machines: readonly number[]): boolean {
    return this.keys.has(machines.join());
  }

  /** Undefined if the set is there already. */
  add(set: MachineSet, shares?: Float32Array): Column | undefined {
    if (this.keys.has(set.key)) return undefined;
    this.keys.add(set.key);
    const { scale, smoothing } = this;
    const column = new Column(this.model, set, scale.part);
    if (this.budgetUnit > 0) column.enter(0, set.price / this.budgetUnit);
    this.rows.forEach(({ machines, sign }, row) => {
      if (includesAll(set.machines, machines)) column.enter(row + 1, sign);
    });
    if (shares) column.centre.set(shares);
    // A new column starts from about its best family.
    column.earnings(this.point, shares ? smoothing : smoothing / 30);
    if (!shares) column.centre.set(column.shares);
    const cost = Math.max(set.cost + this.model.partTerm[column.size]!, MIN_CELL_COST * scale.cell);
    column.penalty = (this.primalStep.factor * COLUMN_PENALTY) / cost;
    this.columns.push(column);
    this.effort.work += 300 + 10 * this.rows.length;
    return column;
  }

  /** One proximal step: the duals move, and then the solution. */
  *iterate(): Generator<void> {
    const { minimiser, effort } = this;
    this.recentre();
    minimiser.refresh();
    this.precondition();
    const goal = GRADIENT_DROP * minimiser.gradientNorm();
    for (let step = 0, due = effort.work + WORK_PER_SLICE; step < MAX_DESCENTS && minimiser.step(); step++) {
      effort.work += 8 * this.point.length;
      if (step >= MIN_DESCENTS && minimiser.gradientNorm() < goal) break;
      if (effort.work < due) continue;
      yield;
      due = effort.work + WORK_PER_SLICE;
    }
    this.updateSolution();
    this.adaptSteps();
    this.dropIdle();
  }

  /** With their signs enforced and their value recounted, less what rounding errors can add to it. */
  duals(): Duals {
    const { itemCount, limits, model, budgetUnit } = this;
    const point = this.point.map((dual) => Math.max(0, dual));
    const [items, rowDuals] = [point.subarray(0, itemCount), point.subarray(itemCount)];
    const machines = model.prices.map((price) => (budgetUnit > 0 ? (price * rowDuals[0]!) / budgetUnit : 0));
    const subsets: Duals['subsets'][number][] = [];
    this.rows.forEach((row, index) => {
      if (row.price !== undefined)
        rowDuals[index + 1] = Math.min(rowDuals[index + 1]!, this.withBudget(row.price, rowDuals[0]!));
      const charge = row.sign * rowDuals[index + 1]!;
      if (row.machines.length === 1) machines[row.machines[0]!]! += charge;
      else if (charge !== 0) subsets.push({ machines: row.machines, charge });
    });
    let value = 0;
    for (let item = 0; item < itemCount; item++) value += model.weights[item]! * items[item]!;
    let magnitude = value;
    rowDuals.forEach((dual, row) => {
      value -= dual * limits[row]!;
      magnitude += dual * Math.abs(limits[row]!);
    });
    return { items, machines, subsets, value: value - 8 * Number.EPSILON * magnitude };
  }

  solution(): MasterSolution {
    const { point, itemCount, budgetUnit } = this;
    return {
      itemDuals: point.slice(0, itemCount),
      budgetDual: budgetUnit > 0 ? Math.max(0, point[itemCount]!) / budgetUnit : 0,
      rowDuals: [...point.subarray(itemCount + 1)],
      columns: this.columns.map(({ set, amount, centre }) => ({
        set,
        amount,
        shares: amount > 0 ? new Float32Array(centre) : undefined,
      })),
    };
  }

  private get smoothing(): number {
    return (SMOOTHING * this.scale.part) / this.primalStep.factor;
  }

  private get slackPenalty(): number {
    return (SLACK_PENALTY * this.primalStep.factor) / this.scale.cell;
  }

  private withBudget(price: number, budgetRowDual: number): number {
    return this.budgetUnit > 0 ? price * (1 + budgetRowDual / this.budgetUnit) : price;
  }

  /** At the duals on trial. The row counts from 1, after the budget. */
  private overrunOf(row: number): number {
    const { point, itemCount } = this;
    const price = row > 0 ? this.rows[row - 1]!.price : undefined;
    if (price === undefined) return 0;
    const profit = point[itemCount + row]! - this.withBudget(price, point[itemCount]!);
    return Math.max(0, this.overruns[row]! + this.slackPenalty * profit);
  }

  private recentre(): void {
    const { proximalWeights, point, itemCount, scale } = this;
    const { weights } = this.model;
    const { factor } = this.dualStep;
    this.centre.set(point);
    for (let item = 0; item < itemCount; item++)
      proximalWeights[item] = weights[item]! / (factor * ITEM_STEP * Math.max(scale.part, point[item]!));
    for (let row = itemCount; row < point.length; row++)
      proximalWeights[row] = 1 / (factor * ROW_STEP * Math.max(scale.cell, point[row]!));
  }

  /** The augmented Lagrangian of the dual, negated. */
  private evaluate(gradient: Float64Array): number {
    const { point, itemCount, centre, proximalWeights, limits, slacks, slackPenalty, smoothing } = this;
    const { weights } = this.model;
    let value = 0;
    let work = 2 * point.length;
    for (let index = 0; index < point.length; index++) {
      const shift = point[index]! - centre[index]!;
      const slope = index < itemCount ? -weights[index]! : limits[index - itemCount]!;
      value += shift * (slope + 0.5 * proximalWeights[index]! * shift);
      gradient[index] = slope + proximalWeights[index]! * shift;
    }
    for (let row = 0; row < limits.length; row++) {
      const slack = Math.max(0, slacks[row]! - slackPenalty * point[itemCount + row]!);
      value += (slack * slack) / (2 * slackPenalty);
      gradient[itemCount + row]! -= slack;
      const overrun = this.overrunOf(row);
      if (overrun === 0) continue;
      value += (overrun * overrun) / (2 * slackPenalty);
      gradient[itemCount + row]! += overrun;
      if (this.budgetUnit > 0)
        gradient[itemCount]! -= (overrun * this.rows[row - 1]!.price!) / this.budgetUnit;
    }
    for (const column of this.columns) {
      const { rows, coefficients, penalty, shares } = column;
      const { served } = column.set;
      let floor = column.set.cost - column.amount / penalty;
      for (let place = 0; place < rows.length; place++)
        floor += coefficients[place]! * point[itemCount + rows[place]!]!;
      const amount = Math.max(0, penalty * (column.earnings(point, smoothing, floor) - floor));
      column.trialAmount = amount;
      work += column.takeWork();
      if (amount === 0) continue;
      value += (amount * amount) / (2 * penalty);
      for (let place = 0; place < served.length; place++)
        gradient[served[place]!]! += amount * weights[served[place]!]! * shares[place]!;
      for (let place = 0; place < rows.length; place++)
        gradient[itemCount + rows[place]!]! -= amount * coefficients[place]!;
    }
    this.effort.work += work;
    return value;
  }

  private precondition(): void {
    const { itemCount, smoothing } = this;
    const { weights } = this.model;
    const diagonal = this.minimiser.preconditioner;
    diagonal.set(this.proximalWeights);
    for (let row = itemCount; row < diagonal.length; row++) diagonal[row]! += this.slackPenalty / 2;
    for (const { trialAmount, penalty, shares, set, rows, coefficients } of this.columns) {
      if (trialAmount === 0) continue;
      for (let place = 0; place < shares.length; place++) {
        const weight = weights[set.served[place]!]!;
        const taken = weight * shares[place]!;
        diagonal[set.served[place]!]! +=
          penalty * taken * taken + (Math.min(1, trialAmount) * weight) / smoothing;
      }
      rows.forEach((row, place) => (diagonal[itemCount + row]! += penalty * coefficients[place]! ** 2));
    }
    for (let index = 0; index < diagonal.length; index++) diagonal[index] = 1 / diagonal[index]!;
  }

  private updateSolution(): void {
    const { point, itemCount, slacks, limits, proximalWeights, centre, smoothing, scale } = this;
    const { weights } = this.model;
    const { gradient } = this.minimiser;
    // The Lagrangian: the duals' value, less what the columns in use earn above their cost.
    let objective = 0;
    for (const column of this.columns) {
      const shift = column.trialAmount - column.amount;
      this.primalStep.observe(shift, column.lastShift, 1 / column.penalty);
      objective -= (column.trialAmount * shift) / column.penalty;
      column.earnings(point, smoothing);
      column.accept();
    }
    let residual = 0;
    for (let index = 0; index < point.length; index++) {
      const error = Math.abs(gradient[index]! - proximalWeights[index]! * (point[index]! - centre[index]!));
      const row = index - itemCount;
      if (row >= 0) this.overruns[row] = this.overrunOf(row);
      if (row >= 0) slacks[row] = Math.max(0, slacks[row]! - this.slackPenalty * point[index]!);
      objective += point[index]! * (row < 0 ? weights[index]! : slacks[row]! - limits[row]!);
      residual += row < 0 ? error : (MIN_CELL_COST * error * scale.cell) / scale.part;
    }
    this.objective = objective;
    this.infeasibility = residual / sum(weights);
  }

  private adaptSteps(): void {
    const { point, centre, lastShift, proximalWeights, dualStep } = this;
    for (let index = 0; index < point.length; index++) {
      const shift = point[index]! - centre[index]!;
      dualStep.observe(shift, lastShift[index]!, proximalWeights[index]!);
      lastShift[index] = shift;
    }
    dualStep.adapt();
    const ratio = this.primalStep.adapt();
    for (const column of this.columns) column.penalty *= ratio;
  }

  private dropIdle(): void {
    if (this.columns.length <= MIN_COLUMNS) return;
    const maxAge = Math.max(MAX_AGE, this.columns.map(({ age }) => age).sort(ascending)[MIN_COLUMNS]!);
    for (const { age, set } of this.columns) if (age > maxAge) this.keys.delete(set.key);
    this.columns = this.columns.filter(({ age }) => age <= maxAge);
  }
}
