/** The chance that at least one of `draws` draws succeeds, when each does with probability `share`. */
export const confidenceOf = (share: number, draws: number): number =>
  draws > 0 ? -Math.expm1(draws * Math.log1p(-Math.min(1, share))) : 0;

/** The fewest uniform draws that reach the best `share` of all layouts with this confidence. Both run from 0 to 1. */
export function drawsFor(share: number, confidence: number): number {
  if (share >= 1) return 1;
  // The allowance keeps rounding from adding a draw where the quotient is whole.
  return Math.max(1, Math.ceil((Math.log1p(-confidence) / Math.log1p(-share)) * (1 - 1e-12)));
}

/** The smallest best share that `draws` uniform draws reach with this confidence. */
export const shareFor = (draws: number, confidence: number): number =>
  -Math.expm1(Math.log1p(-confidence) / draws);

/** Only a rule of thumb: three polarised draws are worth one uniform draw. */
export const ruleOfThumbConfidence = (share: number, draws: number): number => confidenceOf(share, draws / 3);
