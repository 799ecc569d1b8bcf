const MAX_DECIMALS = 6;

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** The largest amount of which all these are multiples; 0 when they have none. */
export function commonStep(amounts: readonly number[]): number {
  for (let decimals = 0; decimals <= MAX_DECIMALS; decimals++) {
    const scaled = amounts.map((amount) => amount * 10 ** decimals);
    if (scaled.every((amount) => Math.abs(amount - Math.round(amount)) <= amount * 4 * Number.EPSILON))
      return scaled.map(Math.round).reduce(greatestDivisor, 0) / 10 ** decimals;
  }
  return 0;
}
