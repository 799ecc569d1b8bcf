import { ascending, range, sum } from '../src/core/arrays';
import { createPlant } from '../src/core/model/plant';
import { DEFAULT_WEIGHTS, type Problem } from '../src/core/model/problem';
import { randomPlant } from '../src/core/model/randomPlant';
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

/** A plant of 17 to 20 parts, a shop or a tangle, within a random mix of tight limits. */
export function smallLimitedProblem(seed: number): Problem {
  const random = createRandom(seed);
  const pick = <Value>(...values: Value[]) => values[random.below(values.length)]!;
  const [machines, parts] = [pick(10, 15, 25), 17 + random.below(4)];
  const shop = shopProblem({ machines, parts, seed });
  const tangle = {
    plant: randomPlant({ machines, parts, groups: 3, noise: 0.5, seed }),
    weights: DEFAULT_WEIGHTS,
  };
  const { plant, weights } = pick(shop, tangle);
  const maybe = <Value>(value: Value) => pick(value, undefined);
  const limits = {
    budget: maybe(Math.round(sum(plant.machines.map(({ price }) => price)) * pick(0.1, 0.3, 0.6, 1, 1.5))),
    partsPerCell: maybe(pick(3, 4, 5, 6, 8, 10)),
    machinesPerCell: maybe(Math.max(...plant.parts.map(({ needs }) => needs.length)) + random.below(5)),
    copies: maybe(Object.fromEntries(plant.machines.map(({ id }) => [id, pick(2, 3, 4)]))),
  };
  return { plant, weights: { ...weights, growth: pick('quadratic', 'quadratic', 'linear') }, limits };
}
