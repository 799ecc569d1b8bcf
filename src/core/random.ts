import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** Uniform in [0, 1). */
  fraction(): number;
  /** Uniform among 0 … count − 1. */
  below(count: number): number;
}

/** Share links replay this sequence, so it must never change. */
export function createRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start in almost the same state; the jump separates them.
  generator.jump();
  const fraction = () => (generator.next() >>> 0) / 2 ** 32;
  return { fraction, below: (count) => Math.floor(fraction() * count) };
}

export function shuffle<T>(items: { length: number; [index: number]: T }, random: Random): void {
  for (let last = items.length - 1; last > 0; last--) {
    const chosen = random.below(last + 1);
    const item = items[last]!;
    items[last] = items[chosen]!;
    items[chosen] = item;
  }
}

export const SEED_RULE = { min: 0, max: 2 ** 31 - 1, whole: true } as const;
