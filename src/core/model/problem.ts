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

/** A what-if on demand, which lies over the typed demand in the same way. */
export interface DemandDials {
  readonly demandFactor: number;
  /** By part id. The factor applies to them too. */
  readonly trialDemands: Readonly<Record<number, number>>;
}

export type WhatIfDials = PriceDials & DemandDials;

export interface Problem {
  readonly plant: Plant;
  readonly weights: Weights;
  readonly limits?: Limits;
  /** Set when the prices in `plant` are a what-if. It is there to be reported: no cost reads it. */
  readonly repricing?: PriceDials & { readonly typed: Plant };
  /** Likewise, when its demand is a what-if. */
  readonly demandWhatIf?: DemandDials & { readonly typed: Plant };
}

/** Part indices. */
export type Family = readonly number[];

/** A partition of all the parts into families. */
export type Layout = readonly Family[];
