import { create } from 'zustand';
import type { Sheet } from '../../io/import/reading';

/** A file or a paste that holds tables. */
export interface Arrival {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly sheets: readonly Sheet[];
}

/** What waits for the user to look at it. Prices wait for the plant that came with them. */
export interface Pending {
  readonly plant?: Arrival;
  readonly prices?: Arrival;
}

export const usePending = create<Pending>(() => ({}));

export const setPending = (pending: Pending): void => usePending.setState(pending, true);
