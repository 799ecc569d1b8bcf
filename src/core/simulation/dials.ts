import type { NumberRule } from '../numberRule';

/** What a simulation assumes, beyond the plant's own data. */
export interface Dials {
  /** The coefficient of variation of a batch's time on a machine. */
  readonly variability: number;
  /** Multiplies a setup that follows a batch of the same family. */
  readonly familySetup: number;
  /** Multiplies the batches in the cells. */
  readonly batchFactor: number;
  /** The batch factor applies to one shop too. */
  readonly batchesInShop: boolean;
  /** Metres a minute. At 0, moves take no time. */
  readonly speed: number;
  /** Multiplies every demand. The machines stay as they are. */
  readonly demandFactor: number;
  readonly seed: number;
}

export const DEFAULT_DIALS: Dials = {
  variability: 0.5,
  familySetup: 1,
  batchFactor: 1,
  batchesInShop: false,
  speed: 0,
  demandFactor: 1,
  seed: 1,
};

export const DIAL_RULES = {
  variability: { min: 0, max: 5 },
  familySetup: { min: 0, max: 1 },
  batchFactor: { min: 0.01, max: 10_000 },
  speed: { min: 0, max: 100_000 },
  demandFactor: { min: 0.01, max: 100 },
} as const satisfies Partial<Record<keyof Dials, NumberRule>>;
