import type { Limits, Plant, Weights } from './schema';

export type { Limits, Weights };

export type Growth = Weights['growth'];

export const DEFAULT_WEIGHTS: Weights = { alpha: 1, beta: 1, growth: 'quadratic' };

/** A what-if on prices. It lies over the prices as typed, which it never changes. */
export interface PriceDials {
  readonly priceFactor: number;
  /** Prices tried in place of the typed ones, by machine id. The factor applies to them too. */
  readonly trialPrices: Readonly<Record<number, number>>;
}

export interface Problem {
  readonly plant: Plant;
  readonly weights: Weights;
  readonly limits?: Limits;
  /** Set when the prices in `plant` are a what-if. It is there to be reported: no cost reads it. */
  readonly repricing?: PriceDials & { readonly typed: Plant };
}

/** Part indices. */
export type Family = readonly number[];

/** A partition of all the parts into families. */
export type Layout = readonly Family[];
