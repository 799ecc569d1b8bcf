// A table that is no plant, but says more about one: a machine list, a price list, demand or times.
import type { Axis } from '../../../core/roc/rankOrder';
import type { Line, Role, Sheet } from '../reading';
import type { Records } from '../records/values';

export interface Details extends Records {
  readonly sheet: Sheet;
  readonly titles: readonly Line[];
  readonly below: readonly Line[];
  /** What each record is about. */
  readonly axis: Axis;
  readonly nameColumn: number;
  readonly guessed: readonly Role[];
  /** Whether headings say what it gives, and no column looks like operations. */
  readonly isSure: boolean;
}

export const ROLES_ABOUT = {
  machines: ['price', 'owned', 'hours', 'shared'],
  parts: ['demand', 'batch', 'time', 'setup'],
} as const satisfies Record<Axis, Role[]>;
