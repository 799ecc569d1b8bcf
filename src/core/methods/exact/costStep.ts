import type { Weights } from '../../model/problem';
import type { Reduction } from './presolve';

const MAX_DECIMALS = 6;

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/**
 * Any two layouts differ in cost by a multiple of this; 0 when the amounts have no common step.
 * As n² = n + 2 × (pairs among n), a layout costs β a part, price + α a machine, and 2α or 2β a pair in a cell.
 */
export function costStep({ shared, prices }: Reduction, { alpha, beta, growth }: Weights): number {
  const perPair = growth === 'quadratic' ? [2 * alpha, 2 * beta] : [];
  const amounts = [...perPair, ...shared.map((machine) => prices[machine]! + alpha)];
  for (let decimals = 0; decimals <= MAX_DECIMALS; decimals++) {
    const scaled = amounts.map((amount) => amount * 10 ** decimals);
    if (scaled.every((amount) => Math.abs(amount - Math.round(amount)) <= amount * 4 * Number.EPSILON))
      return scaled.map(Math.round).reduce(greatestDivisor, 0) / 10 ** decimals;
  }
  return 0;
}
