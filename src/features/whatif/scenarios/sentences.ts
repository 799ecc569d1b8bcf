import { formatNumber, formatPercent } from '../../../core/format';
import { describeChanges } from '../../../core/whatif/changes';
import { describeAssumptions } from '../../../core/whatif/differences';
import { haveSameDials } from '../../../core/whatif/sameDials';
import { costChange, costUnder, type Side } from '../../../figures/whatif/comparisonFigure';

/** "16 (8.4%) less" */
function describeChange(before: number, after: number): string {
  const change = costChange(before, after);
  if (change === 0) return 'the same';
  const share = before > 0 ? ` (${formatPercent(Math.abs(change) / before)})` : '';
  return `${formatNumber(Math.abs(change))}${share} ${change > 0 ? 'more' : 'less'}`;
}

/** Costs are subtracted only where both were taken under the same weights and prices. */
export function describeComparison(left: Side, right: Side): string {
  const [before, after] = [left.arrangement, right.arrangement];
  const changes = describeChanges(before, after);
  if (!changes && describeAssumptions(before.problem, after.problem).length === 0)
    return 'The two sides are the same. Turn a dial or set a limit, then come back to compare.';
  if (haveSameDials(before.problem, after.problem))
    return `“${right.name}” costs ${describeChange(before.cost, after.cost)}. ${changes ?? 'The layout is the same.'}`;
  if (!changes)
    return `The layout is the same. Only the dials take its cost from ${formatNumber(before.cost)} to ${formatNumber(after.cost)}.`;
  const under = (dials: Side) => describeChange(costUnder(dials, left).cost, costUnder(dials, right).cost);
  return `Under the dials of “${right.name}”, its layout costs ${under(right)}; under those of “${left.name}”, ${under(left)}. ${changes}`;
}
