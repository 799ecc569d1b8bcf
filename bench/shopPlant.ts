import { ascending, range } from '../src/core/arrays';
import { createPlant } from '../src/core/model/plant';
import type { Problem } from '../src/core/model/problem';
import { createRandom, shuffle } from '../src/core/random';

export interface ShopRecipe {
  readonly machines: number;
  readonly parts: number;
  readonly seed: number;
}

/**
 * A shop with real prices: product lines of unequal size that overlap in their machines, a few machines that nearly
 * every line uses, and stray operations. β is set so that the best layouts have about five to fifteen cells.
 */
export function shopProblem({ machines, parts, seed }: ShopRecipe): Problem {
  const random = createRandom(seed);
  const between = (low: number, high: number) => low + random.below(high - low + 1);
  const lines = range(Math.round(3 + machines / 8)).map(() => {
    const order = range(machines);
    shuffle(order, random);
    return order.slice(0, between(5, 10));
  });
  const common = range(3).map((rank) => ({ machine: random.below(machines), share: 0.6 / (1 + rank) }));
  const route = () => {
    const line = lines[Math.floor(lines.length * random.fraction() ** 1.4)]!;
    const steps = [
      line[random.below(line.length)]!,
      ...line.filter(() => random.fraction() < 0.55),
      ...common.filter(({ share }) => random.fraction() < share).map(({ machine }) => machine),
      ...(random.fraction() < 0.15 ? [random.below(machines)] : []),
    ];
    return [...new Set(steps)].sort(ascending);
  };
  const price = () =>
    1000 * Math.round(15 * 60 ** ((random.fraction() + random.fraction() + random.fraction()) / 2 - 0.25));
  const plant = createPlant(
    range(machines).map((machine) => ({ label: `M${machine + 1}`, price: price() })),
    range(parts).map((part) => ({ label: `P${part + 1}`, needs: route() })),
  );
  const beta = Math.round((between(15, 50) * 1e6 * (machines / 25) ** 1.5) / parts ** 2);
  return { plant, weights: { alpha: 2000, beta, growth: 'quadratic' } };
}
