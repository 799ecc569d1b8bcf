import { range, sum } from '../arrays';
import type { Layout } from '../model/problem';
import { shuffle, type Random } from '../random';

/** Draws one partition, as the family number of each part. The next draw overwrites the array. */
export type Sampler = (random: Random) => Int32Array;

/** Ten standard deviations or more above the usual number: far rarer than the random source can tell from never. */
const maxFamilies = (partCount: number): number => Math.min(partCount, Math.ceil(partCount / 4) + 40);

/**
 * `opens[n][k]` is S(n−1,k−1)/S(n,k), and `upTo[k]` the chance of at most k families. Stirling numbers overflow a
 * double past 218 parts, so their recurrence is carried out on the ratios S(n,k−1)/S(n,k), which do not.
 */
function wilfChances(partCount: number): { opens: Float32Array[]; upTo: Float64Array } {
  const widest = maxFamilies(partCount);
  const ratio = new Float64Array(widest + 1);
  const opens = range(partCount + 1).map((n) => {
    const row = new Float32Array(Math.min(n, widest) + 1);
    for (let k = Math.min(n - 1, widest); k > 1; k--) {
      const chance = ratio[k]! / (ratio[k]! + k);
      row[k] = chance;
      ratio[k] = chance * (ratio[k - 1]! + k - 1);
    }
    if (n <= widest) {
      row[n] = 1;
      ratio[n] = (n * (n - 1)) / 2;
    }
    return row;
  });
  const logs = new Float64Array(widest + 1);
  for (let k = widest; k > 0; k--) logs[k - 1] = logs[k]! + Math.log(ratio[k]!);
  const peak = Math.max(...logs);
  const weights = logs.map((log) => Math.exp(log - peak));
  const total = sum(weights);
  let running = 0;
  return { opens, upTo: weights.map((weight) => (running += weight) / total) };
}

/** Every partition is equally likely (Wilf). Families are numbered in the order of their first parts. */
export function createUniformSampler(partCount: number): Sampler {
  const { opens, upTo } = wilfChances(partCount);
  const assignment = new Int32Array(partCount);
  return (random) => {
    const drawn = random.fraction();
    let families = 1;
    while (drawn >= upTo[families]!) families++;
    for (let n = partCount; n > 0; n--) {
      assignment[n - 1] = random.fraction() < opens[n]![families]! ? --families : random.below(families);
    }
    return assignment;
  };
}

/** Shuffles `order`, then tosses a coin at each gap in it: the same family, or a new one. */
export function createPolarisedSampler(
  partCount: number,
  order = Int32Array.from(range(partCount)),
): Sampler {
  const assignment = new Int32Array(partCount);
  return (random) => {
    shuffle(order, random);
    let family = 0;
    for (let place = 0; place < partCount; place++) {
      if (place > 0) family += random.below(2);
      assignment[order[place]!] = family;
    }
    return assignment;
  };
}

export const SAMPLERS = { uniform: createUniformSampler, polarised: createPolarisedSampler } as const;

export type SamplerId = keyof typeof SAMPLERS;

export const SAMPLER_IDS = ['uniform', 'polarised'] as const satisfies SamplerId[];

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

/** How many equally likely outcomes the shuffle and the coins have. */
export const polarisedOutcomes = (partCount: number): number => factorial(partCount) * 2 ** (partCount - 1);

/** How many of those outcomes give families of these sizes: k!·Π sᵢ!. */
export const polarisedWays = (sizes: readonly number[]): number =>
  sizes.reduce((ways, size) => ways * factorial(size), factorial(sizes.length));

/** The chance that the polarised sampler draws this layout. */
export function polarisedChance(layout: Layout): number {
  const sizes = layout.map((family) => family.length);
  return polarisedWays(sizes) / polarisedOutcomes(sum(sizes));
}
