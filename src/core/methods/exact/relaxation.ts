import type { Highs } from 'highs';
import { countLots, type Reduction } from './items';
import { Master, type Relaxed } from './master';
import { createColumn, profitOf, type Column, type Duals, type Node } from './node';
import { Pricer } from './pricing/pricer';
import { isWhole, roundToLayout } from './rounding';
import type { Effort, Standing } from './standing';

export interface Proof {
  readonly highs: Highs;
  readonly reduction: Reduction;
  readonly standing: Standing;
  readonly effort: Effort;
}

export interface Outcome {
  /** The node with its best duals and most promising columns. */
  readonly node: Node;
  readonly bound: number;
  /** Missing when the node is ruled out, or the solver failed on it. */
  readonly relaxed?: Relaxed;
}

/** How far from the feasible duals towards the programme's own the first pricing is done. */
const FIRST_REACH = 0.3;
/** While pricing keeps finding families it reaches ever less far, so that the bound rises meanwhile. */
const REACH_DECAY = 0.96;
const MIN_REACH = 0.01;
/** A node that cannot be ruled out is split once its bound is this close, as a share of the gap left. */
const CLOSE_ENOUGH = 0.1;
const COLUMNS_PER_ITEM = 5;

function mix(from: Duals, to: Duals, reach: number): Duals {
  const between = (a: number, b: number) => a * (1 - reach) + b * reach;
  return {
    earnings: from.earnings.map((earning, item) => between(earning, to.earnings[item]!)),
    surcharges: from.surcharges.map((surcharge, machine) => between(surcharge, to.surcharges[machine]!)),
    value: between(from.value, to.value),
  };
}

function mostPromising(columns: readonly Column[], duals: Duals, count: number): Column[] {
  const ranked = columns.map((column) => ({ column, profit: profitOf(column, duals) }));
  ranked.sort((a, b) => b.profit - a.profit);
  return ranked.slice(0, count).map(({ column }) => column);
}

/**
 * Column generation on one node. The programme's duals swing wildly, so pricing is done between them and the best
 * feasible duals: it either finds new families or shows that point feasible too. It calls `onBound` as the bound rises.
 */
export function* relax(
  proof: Proof,
  node: Node,
  onBound?: (bound: number) => void,
): Generator<void, Outcome> {
  const { highs, reduction, standing, effort } = proof;
  const { items } = node;
  const lots = countLots(items);
  const kept = COLUMNS_PER_ITEM * items.length + 20;
  let feasible = node.duals;
  let bound = -Infinity;
  let firstReach = FIRST_REACH;

  const pricer = new Pricer(reduction, items, effort);
  const master = new Master(highs, reduction, node, standing.cost - reduction.offset, effort);
  try {
    master.add(
      items.flatMap(({ lots }, item) => (lots.length > 0 ? [createColumn(reduction, items, [item])] : [])),
    );
    master.add(node.columns);
    for (;;) {
      const relaxed = yield* master.solve();
      if (!relaxed) return { node, bound };
      standing.offer((standing.hint = roundToLayout(items, relaxed)));
      if (master.columns.length > 2 * kept)
        master.retain(new Set(mostPromising(master.columns, feasible, kept)));
      const { duals } = relaxed;
      const tolerance = standing.tolerance / (4 * lots);
      const goal = standing.goal - reduction.offset + lots * tolerance;
      const isCloseEnough = () =>
        duals.value < goal &&
        !isWhole(relaxed) &&
        duals.value - feasible.value <= CLOSE_ENOUGH * (Math.min(goal, 1.02 * duals.value) - duals.value);

      let added = 0;
      for (let reach = firstReach; added === 0 && !isCloseEnough(); reach = Math.min(1, 2 * reach)) {
        // There is no need to reach beyond the point that rules the node out.
        const enough = (goal + tolerance - feasible.value) / (duals.value - feasible.value);
        const isCapped = duals.value > goal && enough >= 0 && enough < reach;
        const point = mix(feasible, duals, isCapped ? enough : reach);
        const columns = yield* pricer.price(point, tolerance);
        added = master.add(columns);
        firstReach = Math.max(MIN_REACH, REACH_DECAY * firstReach);
        if (columns.length === 0) {
          firstReach = Math.min(FIRST_REACH, 2 * firstReach);
          if (point.value > feasible.value) feasible = point;
          bound = Math.max(bound, reduction.offset + point.value - lots * tolerance);
          onBound?.(bound);
          if (bound >= standing.goal) return { node, bound };
        }
        if (reach === 1) break;
      }
      if (added === 0) {
        const columns = [
          ...relaxed.uses.map(({ column }) => column),
          ...mostPromising(master.columns, feasible, kept),
        ];
        return { node: { ...node, columns: [...new Set(columns)], duals: feasible }, bound, relaxed };
      }
    }
  } finally {
    master.dispose();
  }
}
