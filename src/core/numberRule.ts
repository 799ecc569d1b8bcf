import { formatNumber } from './format';

export interface NumberRule {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
}

/** How a number breaks a rule, as the end of a sentence; undefined when it does not. */
export function numberFault(value: number, { min, max, whole }: NumberRule): string | undefined {
  if (!Number.isFinite(value)) return 'must be a number';
  if (value < min) return min === 0 ? 'cannot be negative' : `must be at least ${formatNumber(min)}`;
  if (value > max) return `must be at most ${formatNumber(max)}`;
  return whole && !Number.isInteger(value) ? 'must be a whole number' : undefined;
}
