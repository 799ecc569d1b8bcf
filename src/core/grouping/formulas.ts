import { formatCount } from '../format';
import type { GroupingMeasures } from './measures';

/** Four places, as the literature prints them. */
export const formatMeasure = (value: number): string => value.toFixed(4);

export interface Formula {
  readonly name: string;
  readonly meaning: string;
  readonly symbols: string;
  /** The symbols with this grouping's counts in their places. */
  readonly filled: string;
  readonly value: number;
}

export function formulasOf(
  measures: GroupingMeasures,
): Record<'efficacy' | 'efficiency' | 'utilisation', Formula> {
  const { operations, exceptional, voids, blockArea, matrixArea } = measures;
  const [e, E, V, B, N] = [operations, exceptional, voids, blockArea, matrixArea].map(formatCount);
  const outside =
    matrixArea === blockArea ? ' Nothing lies outside these cells, so the second share counts as 1.' : '';
  return {
    efficacy: {
      name: 'Grouping efficacy',
      meaning: 'It is 1 with no exceptional operation and no void, and falls with each.',
      symbols: '(e − E) / (e + V)',
      filled: `(${e} − ${E}) / (${e} + ${V})`,
      value: measures.efficacy,
    },
    efficiency: {
      name: 'Grouping efficiency',
      meaning: `The mean of two shares: operations inside the cells, and blanks outside them.${outside}`,
      symbols: '½ (e − E) / B + ½ (1 − E / (N − B))',
      filled: `½ (${e} − ${E}) / ${B} + ½ (1 − ${E} / (${N} − ${B}))`,
      value: measures.efficiency,
    },
    utilisation: {
      name: 'Machine utilisation',
      meaning: 'The share of the area of the cells that holds an operation.',
      symbols: '(e − E) / B',
      filled: `(${e} − ${E}) / ${B}`,
      value: measures.utilisation,
    },
  };
}
