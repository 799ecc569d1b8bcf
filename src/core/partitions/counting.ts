import { range, sum } from '../arrays';

/** `table[n][k]` is S(n,k): the number of partitions of n parts into k families. */
export function stirlingTable(maxParts: number): bigint[][] {
  const table = [[1n]];
  for (let n = 1; n <= maxParts; n++) {
    const above = table[n - 1]!;
    table.push(range(n + 1).map((k) => (above[k - 1] ?? 0n) + BigInt(k) * (above[k] ?? 0n)));
  }
  return table;
}

/** Row r, from 0, starts with the end of the row above and ends with B(r + 1). */
export function bellTriangle(rowCount: number): bigint[][] {
  const rows = [[1n]];
  while (rows.length < rowCount) {
    const above = rows.at(-1)!;
    const row = [above.at(-1)!];
    for (const entry of above) row.push(row.at(-1)! + entry);
    rows.push(row);
  }
  return rows;
}

/** B(n), exactly, from n!·B(n) = Σ C(n,k)·D(n−k)·kⁿ with the derangement numbers D: n terms, not the triangle's n². */
export function bell(n: number): bigint {
  const parts = BigInt(n);
  let total = 0n;
  let factorial = 1n;
  let binomial = 1n;
  let derangements = 1n;
  for (let j = 0n; j <= parts; j++) {
    if (j > 0n) {
      factorial *= j;
      binomial = (binomial * (parts - j + 1n)) / j;
      derangements = j * derangements + (j % 2n === 0n ? 1n : -1n);
    }
    total += binomial * derangements * (parts - j) ** parts;
  }
  return total / factorial;
}

/** log₁₀ B(n) by Dobiński's formula, e·B(n) = Σ kⁿ/k!. */
export function log10Bell(n: number): number {
  if (n < 2) return 0;
  let logFactorial = 0;
  const terms = range(n + 40).map((index) => {
    logFactorial += Math.log10(index + 1);
    return n * Math.log10(index + 1) - logFactorial;
  });
  const peak = Math.max(...terms);
  return peak + Math.log10(sum(terms.map((term) => 10 ** (term - peak)))) - Math.LOG10E;
}

const MAX_PARTS_COUNTED_AT_ONCE = 600;

/** B(n) without a wait: exact up to 600 parts; beyond, where all the digits take seconds, the leading ones. */
export function quickBell(n: number): bigint {
  if (n <= MAX_PARTS_COUNTED_AT_ONCE) return bell(n);
  const log = log10Bell(n);
  const zeros = Math.floor(log) - 8;
  return BigInt(Math.round(10 ** (log - zeros))) * 10n ** BigInt(zeros);
}

/** How many partitions there are to visit when blocks of these sizes are searched one by one. */
export const countByBlock = (sizes: readonly number[]): bigint =>
  sizes.reduce((count, size) => count + quickBell(size), 0n);
