import type { Weights } from '../../model/problem';
import { commonStep } from '../commonStep';
import type { Reduction } from './presolve';

/**
 * Any two layouts differ in cost by a multiple of this; 0 when the amounts have no common step.
 * As n² = n + 2 × (pairs among n), a layout costs β a part, price + α a machine, and 2α or 2β a pair in a cell.
 */
export function costStep({ shared, prices }: Reduction, { alpha, beta, growth }: Weights): number {
  const perPair = growth === 'quadratic' ? [2 * alpha, 2 * beta] : [];
  return commonStep([...perPair, ...shared.map((machine) => prices[machine]! + alpha)]);
}
