import type { Plant } from './plant';

export type Growth = 'quadratic' | 'linear';

export interface Weights {
  readonly alpha: number;
  readonly beta: number;
  readonly growth: Growth;
}

export const DEFAULT_WEIGHTS: Weights = { alpha: 1, beta: 1, growth: 'quadratic' };

/** An absent field sets no limit. */
export interface Limits {
  /** Most copies by machine id; 1 means that it cannot be duplicated. */
  readonly copies?: Readonly<Record<number, number>>;
  /** Most money spent on duplicates. */
  readonly budget?: number;
  readonly machinesPerCell?: number;
  readonly partsPerCell?: number;
}

export interface Problem {
  readonly plant: Plant;
  readonly weights: Weights;
  readonly limits?: Limits;
}

/** Part indices. */
export type Family = readonly number[];

/** A partition of all the parts into families. */
export type Layout = readonly Family[];
