// Column generation with dual smoothing: Wentges (1997).
import type { Highs } from 'highs';
import { countLots, type Reduction } from './presolve';
import { Master, type MasterSolution } from './master';
import { createColumn, profitOf, type Column, type Duals, type Node } from './node';
import { Pricer } from './pricing/pricer';
import { isWhole, roundToLayout } from './rounding';
import type { Effort, Incumbent } from './incumbent';

export interface TreeContext {
  readonly highs: Highs;
  readonly reduction: Reduction;
  readonly incumbent: Incumbent;
  readonly effort: Effort;
}

export interface SolvedNode {
  /** The node with its best duals and most promising columns. */
  readonly node: Node;
  readonly bound: number;
  /** Missing when the node is ruled out, or the solver failed on it. */
  readonly solution?: MasterSolution;
}

/** How far from the feasible duals towards the master's own the first pricing is done. */
const FIRST_STEP = 0.3;
/** While pricing keeps finding families it takes ever shorter steps, so that the bound rises meanwhile. */
const STEP_DECAY = 0.96;
const MIN_STEP = 0.01;
/** A node that cannot be ruled out is split once its bound is this close, as a share of the gap left. */
const CLOSE_ENOUGH = 0.1;
const COLUMNS_PER_ITEM = 5;

function mix(from: Duals, to: Duals, step: number): Duals {
  const between = (a: number, b: number) => a * (1 - step) + b * step;
  return {
    itemDuals: from.itemDuals.map((dual, item) => between(dual, to.itemDuals[item]!)),
    machineDuals: from.machineDuals.map((dual, machine) => between(dual, to.machineDuals[machine]!)),
    value: between(from.value, to.value),
  };
}

function mostPromising(columns: readonly Column[], duals: Duals, count: number): Column[] {
  const ranked = columns.map((column) => ({ column, profit: profitOf(column, duals) }));
  ranked.sort((a, b) => b.profit - a.profit);
  return ranked.slice(0, count).map(({ column }) => column);
}

/**
 * Column generation on one node. The master's duals swing wildly, so pricing is done between them and the best
 * feasible duals: it either finds new families or shows that point feasible too. It calls `onBound` as the bound rises.
 */
export function* generateColumns(
  context: TreeContext,
  node: Node,
  onBound?: (bound: number) => void,
): Generator<void, SolvedNode> {
  const { highs, reduction, incumbent, effort } = context;
  const { items } = node;
  const lots = countLots(items);
  const kept = COLUMNS_PER_ITEM * items.length + 20;
  let centre = node.duals;
  let bound = -Infinity;
  let firstStep = FIRST_STEP;

  const pricer = new Pricer(reduction, items, effort);
  const master = new Master(highs, reduction, node, incumbent.cost - reduction.offset, effort);
  try {
    master.add(
      items.flatMap(({ lots }, item) => (lots.length > 0 ? [createColumn(reduction, items, [item])] : [])),
    );
    master.add(node.columns);
    for (;;) {
      const solution = yield* master.solve();
      if (!solution) return { node, bound };
      incumbent.offer((incumbent.roundedSolution = roundToLayout(items, solution)));
      if (master.columns.length > 2 * kept)
        master.retain(new Set(mostPromising(master.columns, centre, kept)));
      const { duals } = solution;
      const tolerance = incumbent.tolerance / (4 * lots);
      const cutoff = incumbent.cutoff - reduction.offset + lots * tolerance;
      const isCloseEnough = () =>
        duals.value < cutoff &&
        !isWhole(solution) &&
        duals.value - centre.value <= CLOSE_ENOUGH * (Math.min(cutoff, 1.02 * duals.value) - duals.value);

      let added = 0;
      for (let step = firstStep; added === 0 && !isCloseEnough(); step = Math.min(1, 2 * step)) {
        // There is no need to reach beyond the point that rules the node out.
        const enough = (cutoff + tolerance - centre.value) / (duals.value - centre.value);
        const isCapped = duals.value > cutoff && enough >= 0 && enough < step;
        const point = mix(centre, duals, isCapped ? enough : step);
        const columns = yield* pricer.price(point, tolerance);
        added = master.add(columns);
        firstStep = Math.max(MIN_STEP, STEP_DECAY * firstStep);
        if (columns.length === 0) {
          firstStep = Math.min(FIRST_STEP, 2 * firstStep);
          if (point.value > centre.value) centre = point;
          bound = Math.max(bound, reduction.offset + point.value - lots * tolerance);
          onBound?.(bound);
          if (bound >= incumbent.cutoff) return { node, bound };
        }
        if (step === 1) break;
      }
      if (added === 0) {
        const columns = [
          ...solution.uses.map(({ column }) => column),
          ...mostPromising(master.columns, centre, kept),
        ];
        return { node: { ...node, columns: [...new Set(columns)], duals: centre }, bound, solution };
      }
    }
  } finally {
    master.dispose();
  }
}
