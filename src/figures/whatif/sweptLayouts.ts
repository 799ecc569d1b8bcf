import { formatNumber, formatPercent } from '../../core/format';
import { costLayout, type CostedLayout } from '../../core/model/cost';
import type { Problem } from '../../core/model/problem';
import { formatDialValue, type Dial } from '../../core/whatif/dial';
import type { Band } from '../../core/whatif/sweep';

export interface SweptLayout extends Band {
  readonly name: string;
  /** At the present prices and weights. */
  readonly now: CostedLayout;
}

/** What the charts of a sweep draw. A shape's value is an index into `layouts`. */
export interface SweepChart {
  readonly problem: Problem;
  readonly dial: Dial;
  readonly layouts: readonly SweptLayout[];
  /** Where the dial stands, and the band there. */
  readonly value: number;
  readonly present: number;
  /** Whether that band's layout is the answer's. It need not be on a tie, or without the budget. */
  readonly holdsAnswer: boolean;
  readonly selected: number;
}

export const sweptLayouts = (problem: Problem, bands: readonly Band[]): SweptLayout[] =>
  bands.map((band, index) => ({
    ...band,
    name: `Layout ${index + 1}`,
    now: costLayout(problem, band.layout),
  }));

const STATUS_TEXT = { proven: 'proven optimal', unproven: 'not proven', open: 'not yet checked' };

export const statusText = ({ status, gap = 1 }: Band): string =>
  STATUS_TEXT[status] + (status === 'unproven' && gap < 1 ? `, gap ${formatPercent(gap, 2)} at most` : '');

export function spanOf(dial: Dial, { from, to }: Band): string {
  const start = formatDialValue(dial, from, [to]);
  return to === Infinity ? `from ${start}` : `${start} to ${formatDialValue(dial, to, [from])}`;
}

export const costLineText = ({ fixed, slope }: Band, dial: Dial): string =>
  `${formatNumber(fixed)} + ${formatNumber(slope)}·${{ alpha: 'α', beta: 'β', prices: 'factor', price: 'price' }[dial.kind]}`;

export const provisoOf = (layouts: readonly Band[]): string =>
  layouts.every(({ status }) => status === 'proven') ? '' : ' (not all proven)';

/** A layout's number in a list, with a question mark unless it is proven. */
export const bandHeading = ({ layouts, present }: SweepChart, index: number): string =>
  `${index + 1}${layouts[index]!.status === 'proven' ? '' : '?'}${index === present ? '\u00a0now' : ''}`;

/** The breakpoint at which a band starts. */
export const startOf = ({ dial, layouts }: SweepChart, index: number): string =>
  formatDialValue(dial, layouts[index]!.from, [layouts[index - 1]?.from ?? 0, layouts[index]!.to]);
