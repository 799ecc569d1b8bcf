// Turning the master's approximate duals into feasible ones, by scaling as in Farley (1990).
import type { Effort } from './effort';
import { includesAll, type MachineSet, type SetModel } from './machineSets';

/** Feasible when no family earns more than it costs with its charges. Then no layout costs less than `value`. */
export interface Duals {
  /** What one part of each item earns. */
  readonly items: Float64Array;
  /** Added to each machine's price by the budget and by bounds on copies. A negative one is a credit. */
  readonly machines: Float64Array;
  /** The same for cells that have all of several machines. */
  readonly subsets: readonly { readonly machines: readonly number[]; readonly charge: number }[];
  readonly value: number;
}

export function chargeOf(machines: readonly number[], duals: Duals): number {
  let charge = 0;
  for (const machine of machines) charge += duals.machines[machine]!;
  for (const subset of duals.subsets) if (includesAll(machines, subset.machines)) charge += subset.charge;
  return charge;
}

export const byFallingDual = (items: Int32Array, { items: duals }: Duals): Int32Array =>
  items.sort((a, b) => duals[b]! - duals[a]!);

/**
 * The largest factor, up to `scale`, by which all duals can be multiplied so that no family of this set earns more than
 * `slack` above its cost. `served` is by falling dual.
 */
export function feasibleScale(
  { weights, partTerm, marginalCost }: SetModel,
  set: MachineSet,
  served: Int32Array,
  duals: Duals,
  scale: number,
  slack: number,
): number {
  let earned = -chargeOf(set.machines, duals);
  const cost = set.cost + slack;
  if (scale * earned > cost) scale = cost / earned;
  for (let place = 0, size = 0; place < served.length; place++) {
    const dual = duals.items[served[place]!]!;
    for (let left = weights[served[place]!]!; left > 0; left--) {
      if (scale * dual <= marginalCost[size]!) return scale;
      earned += dual;
      const total = cost + partTerm[++size]!;
      if (scale * earned > total) scale = total / earned;
    }
  }
  return scale;
}

/** The set's most profitable family. Its parts earn more than `threshold`, and no others do. */
function bestFamily(
  { weights, partTerm, marginalCost }: SetModel,
  set: MachineSet,
  served: Int32Array,
  duals: Duals,
) {
  let [earned, size, leftOut] = [0, 0, 0];
  for (let place = 0; place < served.length && leftOut === 0; place++) {
    const dual = duals.items[served[place]!]!;
    let left = weights[served[place]!]!;
    for (; left > 0 && dual > marginalCost[size]!; left--, size++) earned += dual;
    if (left > 0) leftOut = dual;
  }
  const threshold = Math.max(leftOut, marginalCost[size - 1] ?? 0);
  const profit = earned - partTerm[size]! - set.cost - chargeOf(set.machines, duals);
  return { earned, profit, threshold, surplus: earned - threshold * size };
}

const scaled = ({ items, machines, subsets, value }: Duals, scale: number): Duals => ({
  items: items.map((dual) => dual * scale),
  machines: machines.map((dual) => dual * scale),
  subsets: subsets.map(({ machines, charge }) => ({ machines, charge: charge * scale })),
  value: value * scale,
});

/**
 * Lower duals at which none of these sets is profitable. Scaling all duals mends many sets at once, while a few that are
 * far out cost less to mend through the duals of their own parts.
 */
export function repairDuals(
  model: SetModel,
  sets: readonly MachineSet[],
  given: Duals,
  slack: number,
  effort: Effort,
): Duals {
  const ranked = sets
    .map((set) => {
      const served = byFallingDual(set.served.slice(), given);
      effort.work += 100 + 20 * served.length;
      return { set, served, scale: feasibleScale(model, set, served, given, 1, slack) };
    })
    .sort((a, b) => a.scale - b.scale);
  let outliers = 0;
  for (let earned = 0; outliers < ranked.length && ranked[outliers]!.scale < 1; outliers++) {
    const { set, served } = ranked[outliers]!;
    if ((earned += bestFamily(model, set, served, given).earned) >= given.value) break;
  }
  const duals = scaled(given, ranked[outliers]?.scale ?? 1);
  const { items } = duals;
  let { value } = duals;
  let scale = 1;
  for (const { set, served } of ranked.slice(0, outliers)) {
    const { profit, threshold, surplus } = bestFamily(model, set, byFallingDual(served, duals), duals);
    if (profit <= slack) continue;
    // Where the surplus over the threshold is too small to take the profit from, the whole duals give it up.
    const base = profit <= surplus ? threshold : 0;
    const kept = base > 0 ? 1 - profit / surplus : feasibleScale(model, set, served, duals, 1, slack);
    for (const item of served) {
      const cut = Math.max(0, items[item]! - base) * (1 - kept);
      items[item]! -= cut;
      value -= model.weights[item]! * cut;
    }
    scale = feasibleScale(model, set, served, duals, scale, slack);
  }
  return scaled({ ...duals, value }, scale);
}
