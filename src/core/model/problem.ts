import type { Limits, Plant, Weights } from './schema';

export type { Limits, Weights };

export type Growth = Weights['growth'];

export const DEFAULT_WEIGHTS: Weights = { alpha: 1, beta: 1, growth: 'quadratic' };

export interface Problem {
  readonly plant: Plant;
  readonly weights: Weights;
  readonly limits?: Limits;
}

/** Part indices. */
export type Family = readonly number[];

/** A partition of all the parts into families. */
export type Layout = readonly Family[];
