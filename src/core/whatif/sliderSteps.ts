import { range } from '../arrays';
import { tidy } from '../format';
import { MAX_AMOUNT } from '../model/plant';
import type { Problem } from '../model/problem';
import type { Dial } from './dial';

/** Round numbers, about evenly spaced on a logarithmic scale. */
const DECADE = [1, 1.1, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9];

/** The sizes with which the dial competes. None depends on the dial, so its slider holds still while it turns. */
function competingAmounts({ plant, weights: { alpha, beta } }: Problem, dial: Dial): number[] {
  const prices = plant.machines
    .map(({ price }) => price)
    .filter((_, machine) => dial.kind !== 'price' || machine !== dial.machine);
  if (dial.kind === 'price') return [...prices, alpha, beta, 10 * (alpha + beta)];
  if (dial.kind !== 'prices') return [...prices, dial.kind === 'alpha' ? beta : alpha];
  return prices.flatMap((price) => (price > 0 ? (10 * (alpha + beta)) / price : []));
}

/** The values at which a slider stops, ascending: from too small to matter to so large that nothing else does. */
export function sliderSteps(problem: Problem, dial: Dial): number[] {
  const sizes = [1, ...competingAmounts(problem, dial).filter((size) => size > 0)].map(Math.log10);
  const low = Math.max(-12, Math.floor(Math.min(...sizes)) - 2);
  const high = Math.min(Math.log10(MAX_AMOUNT), Math.ceil(Math.max(...sizes)) + 1);
  const decades = range(high - low).flatMap((step) =>
    DECADE.map((digits) => Number(`${digits}e${low + step}`)),
  );
  return [0, ...decades, Number(`1e${high}`)];
}

export function nearestStep(steps: readonly number[], value: number): number {
  const above = steps.findIndex((step) => step >= value);
  if (above <= 0) return above < 0 ? steps.length - 1 : 0;
  return value - steps[above - 1]! < steps[above]! - value ? above - 1 : above;
}

/** Factors on demand: fine near 1, where a plan is usually tested. */
export const DEMAND_STEPS: readonly number[] = [
  ...range(40).map((step) => (step + 1) / 20),
  ...range(10).map((step) => (step + 21) / 10),
  ...[3.5, 4, 4.5, 5],
];

/** From none to five times `demand`, which is itself a step. */
export const partDemandSteps = (demand: number): number[] =>
  [0, ...DEMAND_STEPS.map((factor) => tidy((demand || 100) * factor))].filter((step) => step <= MAX_AMOUNT);
