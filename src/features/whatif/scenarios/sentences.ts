import { formatPercent } from '../../../core/format';
import type { Plant } from '../../../core/model/plant';
import { formatMoney } from '../../../core/model/units';
import { describeChanges } from '../../../core/whatif/changes';
import { describeAssumptions } from '../../../core/whatif/differences';
import { haveSameDials } from '../../../core/whatif/sameDials';
import { costChange, costUnder, type Side } from '../../../figures/whatif/comparisonFigure';

/** "16 (8.4%) less" */
function describeChange(plant: Plant, before: number, after: number): string {
  const change = costChange(before, after);
  if (change === 0) return 'the same';
  const share = before > 0 ? ` (${formatPercent(Math.abs(change) / before)})` : '';
  return `${formatMoney(plant, Math.abs(change))}${share} ${change > 0 ? 'more' : 'less'}`;
}

/** Costs are subtracted only where both were taken under the same dials. */
export function describeComparison(left: Side, right: Side): string {
  const [before, after] = [left.arrangement, right.arrangement];
  const { plant } = after.problem;
  const changes = describeChanges(before, after);
  if (!changes && describeAssumptions(before.problem, after.problem).length === 0)
    return 'The two sides are the same. Turn a dial or set a limit, then come back to compare.';
  if (haveSameDials(before.problem, after.problem))
    return `“${right.name}” costs ${describeChange(plant, before.cost, after.cost)}. ${changes ?? 'The layout is the same.'}`;
  if (!changes)
    return `The layout is the same. Only the dials take its cost from ${formatMoney(plant, before.cost)} to ${formatMoney(plant, after.cost)}.`;
  const under = (dials: Side) =>
    describeChange(plant, costUnder(dials, left).cost, costUnder(dials, right).cost);
  return `Under the dials of “${right.name}”, its layout costs ${under(right)}; under those of “${left.name}”, ${under(left)}. ${changes}`;
}
