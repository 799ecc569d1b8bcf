const MINUS = '−';
const grouped = new Intl.NumberFormat('en', { maximumFractionDigits: 20 });

/** Drops the noise that sums of decimals leave behind: 135.79999999999998 becomes 135.8. A trillion keeps its cents. */
export function tidy(value: number): number {
  const size = Math.abs(value);
  return Number(value.toPrecision(size < 1e11 ? 13 : size < 1e12 ? 14 : 15));
}

/** At most `decimals` places, but never so few that a small value reads as zero. */
export function formatNumber(value: number, decimals = 4): string {
  const size = Math.abs(tidy(value));
  const rounded = size < 1 ? size.toPrecision(Math.max(1, decimals)) : size.toFixed(decimals);
  return (value < 0 ? MINUS : '') + grouped.format(Number(rounded));
}

/** A difference, always with its sign. */
export const formatChange = (value: number): string => (value > 0 ? '+' : '') + formatNumber(value);

export const formatPercent = (share: number, decimals = 1): string =>
  `${formatNumber(share * 100, decimals)}%`;

/** Whole up to a trillion, and as 1.2 × 10¹⁵ beyond. */
export function formatCount(count: number | bigint): string {
  const digits = BigInt(typeof count === 'number' ? Math.round(count) : count).toString();
  if (digits.length <= 12) return grouped.format(Number(digits));
  return `${digits[0]}.${digits[1]} × 10${superscript(digits.length - 1)}`;
}

export const superscript = (power: number): string =>
  [...String(power)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? '⁻').join('');

export function formatDuration(seconds: number): string {
  const years = seconds / 31_557_600;
  if (years > 1.4e10) return 'longer than the age of the universe';
  if (years >= 2) return `${formatCount(Number(years.toPrecision(2)))} years`;
  if (seconds >= 172_800) return `${Math.round(seconds / 86_400)} days`;
  if (seconds >= 7200) return `${Math.round(seconds / 3600)} hours`;
  if (seconds >= 120) return `${Math.round(seconds / 60)} minutes`;
  if (seconds >= 1) return `${formatNumber(seconds, seconds < 10 ? 1 : 0)} s`;
  return seconds < 0.001 ? '<1 ms' : `${Math.round(seconds * 1000)} ms`;
}

export const plural = (count: number, noun: string, nouns = `${noun}s`): string =>
  `${formatCount(count)} ${count === 1 ? noun : nouns}`;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const LEFT_TO_RIGHT_MARK = '\u200e';

/** Ends a right-to-left name with an invisible mark. Without it, what follows is drawn as a part of the name, and backwards. */
export const keptInOrder = (name: string): string =>
  RIGHT_TO_LEFT.test(name) && !name.endsWith(LEFT_TO_RIGHT_MARK) ? name + LEFT_TO_RIGHT_MARK : name;

/** All the names, which read from left to right in any script. */
export const joinNames = (names: readonly string[], separator = ', '): string =>
  names.map(keptInOrder).join(separator);

/** "A, B and C", or "A, B and 5 more". */
export function listOf(words: readonly string[], most = 8): string {
  const shown =
    words.length > most
      ? [...words.slice(0, most - 1), `${formatCount(words.length - most + 1)} more`]
      : words;
  return joinNames(shown.length < 2 ? shown : [joinNames(shown.slice(0, -1)), shown.at(-1)!], ' and ');
}

/** "part A", or "parts A and B". */
export const named = (noun: string, labels: readonly string[]): string =>
  `${noun}${labels.length === 1 ? '' : 's'} ${listOf(labels)}`;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
