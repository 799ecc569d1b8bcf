import { formatCount } from '../../core/format';
import type { SplitSearch } from '../../core/splitting/cuts';
import type { SplitPlant } from '../../core/splitting/splitPlant';
import type { Trial } from '../../core/splitting/traceSplits';
import type { CostPoint } from './costPath';
import type { StepContext } from './stepContext';

export interface SearchContext extends StepContext {
  readonly search: SplitSearch;
  /** Otherwise rows in which no cut divides the block are told briefly. */
  readonly everyCut: boolean;
}

/** One round of the search, from the plant that it starts with. */
export interface RoundView {
  readonly state: SplitPlant;
  readonly made: readonly CostPoint[];
  readonly trials: readonly Trial[];
}

export const titleOf = ({ made }: RoundView): string => `Round ${made.at(-1)!.duplicates + 1}`;

export const costsTried = ({ candidates, cheapest }: Trial): number[] =>
  [cheapest, ...candidates].map(({ cost }) => cost);

export const leastCost = (trials: readonly Trial[]): number =>
  trials.reduce((least, { cheapest }) => Math.min(least, cheapest.cost), Infinity);

export const cheapestByRow = (trials: readonly Trial[]): Map<number, number> =>
  new Map(trials.map(({ row, cheapest }) => [row, cheapest.cost]));

export const cutsText = (trials: readonly Trial[], noun = 'cut'): string => {
  const count = trials.reduce((total, { cutCount }) => total + cutCount, 0n);
  return `${formatCount(count)} ${noun}${count === 1n ? '' : 's'}`;
};
