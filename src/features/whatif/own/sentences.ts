import { capitalise, formatPercent, listOf } from '../../../core/format';
import type { Arrangement } from '../../../core/model/arrange';
import { brokenLimits, hasLimits } from '../../../core/model/limits';
import type { Family } from '../../../core/model/problem';
import { formatMoney } from '../../../core/model/units';
import { quoteLimit } from '../../../core/whatif/limitList';
import { costChange } from '../../../figures/whatif/comparisonFigure';
import type { Answer } from '../../../state/answer';
import type { Moves } from './useMoves';

/** "part C", or "cell 2" for all its parts. */
export const nameOfParts = ({ problem, cells }: Arrangement, held: Family): string =>
  held.length === 1
    ? `part ${problem.plant.parts[held[0]!]!.label}`
    : cells.find(({ parts }) => parts.includes(held[0]!))!.name.toLowerCase();

export function describeBreaches(arrangement: Arrangement): string | undefined {
  const { problem } = arrangement;
  const names = new Set(brokenLimits(problem, arrangement).map((limit) => quoteLimit(problem.plant, limit)));
  return names.size === 0 ? undefined : `It breaks ${listOf([...names], 3)}.`;
}

export function describeDistance(own: Arrangement, { best, report }: Answer): string {
  const { plant } = own.problem;
  const costs = `Your layout costs ${formatMoney(plant, own.cost)}`;
  if (best.problem !== own.problem || !report || report.fit) return `${costs}.`;
  const goal = `${report.proven ? 'the optimum' : 'the best so far'}${hasLimits(own.problem.limits) ? ' within the limits' : ''}`;
  const gap = costChange(best.cost, own.cost);
  if (gap === 0) return `${costs}, the same as ${goal}.`;
  const share = best.cost > 0 ? ` (${formatPercent(Math.abs(gap) / best.cost)})` : '';
  return `${costs}: ${formatMoney(plant, Math.abs(gap))}${share} ${gap > 0 ? 'above' : 'below'} ${goal}.`;
}

/** What the parts in hand would do where they are held. */
export function describeAim({
  arrangement,
  lifted,
  isHint,
  isSeeking,
  hintError,
}: Moves): string | undefined {
  if (isSeeking) return hintError ?? 'Trying every part in every cell…';
  if (!lifted) return undefined;
  const { plant } = arrangement.problem;
  const { parts, moves, over } = lifted;
  const name = nameOfParts(arrangement, parts);
  if (over === undefined) return `Choose where ${name} goes: each cell shows how the cost would change.`;
  const { change, breaksLimit } = moves[over]!;
  const place = arrangement.cells[over]?.name.toLowerCase() ?? 'a new cell';
  const effect =
    change === 0
      ? 'leaves the cost as it is'
      : `${change < 0 ? 'saves' : 'adds'} ${formatMoney(plant, Math.abs(change))}`;
  const move = parts.length === 1 ? `moving ${name} to ${place}` : `merging ${name} with ${place}`;
  return isHint
    ? `The best single move: ${move} ${effect}.`
    : `${capitalise(move)} ${effect}${breaksLimit ? ', and breaks a limit' : ''}.`;
}
