import { range, sum } from '../src/core/arrays';
import { capacityOf } from '../src/core/model/capacity';
import { createPlant, withSteps, type Plant } from '../src/core/model/plant';
import type { Limits, Problem } from '../src/core/model/problem';
import { createRandom, type Random } from '../src/core/random';

const pick = <Item>(items: readonly Item[], random: Random): Item => items[random.below(items.length)]!;

/** Families of about seven parts with some stray steps, a few copies of each machine, and some machines spare. */
export function productionPlant(partCount: number, random: Random): Plant {
  const machineCount = Math.round(6 + 1.8 * Math.sqrt(partCount));
  const families = range(Math.min(12, Math.ceil(partCount / 7))).map(() =>
    range(6).map(() => random.below(machineCount)),
  );
  const parts = range(partCount).map((index) => {
    const family = pick(families, random);
    const steps = range(3 + random.below(4)).map(() => ({
      machine: random.fraction() < 0.15 ? random.below(machineCount) : pick(family, random),
      time: 1 + random.below(120) / 10,
      setup: pick([10, 20, 30, 45], random),
    }));
    const demand = Math.round(200 * 40 ** random.fraction());
    return withSteps({ label: `P${index + 1}`, demand, batch: pick([25, 50, 100], random) }, steps);
  });
  const machines = range(machineCount).map((index) => ({
    label: `M${index + 1}`,
    price: 1000 * (20 + random.below(280)),
    hours: pick([1800, 1800, 3400], random),
  }));
  const { baseline } = capacityOf(createPlant(machines, parts));
  const owned = (machine: number) => Math.max(0, baseline[machine]! + pick([-1, 0, 0, 0, 1, 2], random));
  return createPlant(
    machines.map((machine, index) => ({ ...machine, owned: owned(index) })),
    parts,
  );
}

/** Each kind of rule, at a value that usually binds. */
export function rulesFor({ machines, parts }: Plant, random: Random): Record<string, Limits> {
  const pair = (count: number) => {
    const first = random.below(count);
    return [first, (first + 1 + random.below(count - 1)) % count];
  };
  const pairs = range(machines.length).flatMap((a) => range(a).map((b) => [a, b]));
  const separable = pairs.filter((both) => parts.every(({ needs }) => !both.every((m) => needs.includes(m))));
  const budget = Math.round(sum(machines.map(({ price }) => price)) / 8);
  const cells = Math.max(2, Math.round(Math.sqrt(parts.length) / 2));
  return {
    'no rule': {},
    'most cells': { mostCells: cells },
    'fewest parts': { fewestParts: Math.floor(parts.length / (cells + 1)) },
    'together and apart': { together: [pair(parts.length)], apart: [pair(parts.length), pair(parts.length)] },
    'machines apart': { machinesApart: separable.length > 0 ? [pick(separable, random)] : [] },
    budget: { budget },
    'budget and most parts': { budget: 2 * budget, partsPerCell: Math.ceil(parts.length / cells) },
  };
}

/** A fresh plant under each kind of rule, with weights at which some duplicates pay. */
export function productionProblems(partCount: number, seed: number): [string, Problem][] {
  const random = createRandom(seed);
  const plant = productionPlant(partCount, random);
  const weight = Math.round((pick([60, 240, 600], random) * 1000) / partCount);
  const weights = { alpha: weight, beta: weight, growth: 'quadratic' } as const;
  return Object.entries(rulesFor(plant, random)).map(([name, limits]) => [name, { plant, weights, limits }]);
}
