import type { FromToChart, Move } from '../../core/flow/fromTo';
import { formatAmount } from '../../core/flow/lineSteps';
import { keptInOrder, plural } from '../../core/format';
import { formatShortMoney } from '../../core/model/units';
import type { Interaction } from '../kit/shapes';

const MAX_LISTED_PARTS = 8;

/** "1.78M" or "12.2k", where the whole number has no room. */
export const formatShortAmount = (amount: number): string => formatShortMoney({}, amount);

/** "1.8M" or "12k". */
export const formatRoughAmount = (amount: number): string =>
  formatShortAmount(
    Math.abs(amount) < 1000
      ? Number(amount.toPrecision(Math.abs(amount) < 100 ? 2 : 3))
      : Number(amount.toPrecision(2)),
  );

/** What pointing at a move says: its amount, and the parts that make it up. */
export function explainMove(
  { machines, ids }: FromToChart,
  { from, to, amount, parts = [] }: Move,
  note = '',
): Interaction<never> {
  const listed = parts.length > MAX_LISTED_PARTS ? parts.slice(0, MAX_LISTED_PARTS - 1) : parts;
  return {
    tip: [
      `${keptInOrder(machines[from]!)} → ${keptInOrder(machines[to]!)}: ${formatAmount(amount)}${note}`,
      ...listed.map((part) => `${keptInOrder(part.label)}: ${formatAmount(part.amount)}`),
      ...(listed === parts ? [] : [`and ${plural(parts.length - listed.length, 'more part')}`]),
    ].join('\n'),
    target: ids && { parts: parts.map(({ id }) => id) },
  };
}
