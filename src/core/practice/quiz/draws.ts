import { range } from '../../arrays';
import { createPlant, letterLabel, type Plant } from '../../model/plant';
import { createRandom, shuffle } from '../../random';

export interface Draws {
  pick<Item>(items: readonly Item[]): Item;
  /** From `low` to `high`, both included, in steps. */
  between(low: number, high: number, step?: number): number;
  chance(probability: number): boolean;
  shuffled<Item>(items: readonly Item[]): Item[];
}

/** Draws from the seed until an attempt gives something. */
export function drawUntil<Result>(seed: number, attempt: (draws: Draws) => Result | undefined): Result {
  const random = createRandom(seed);
  const draws: Draws = {
    pick: (items) => items[random.below(items.length)]!,
    between: (low, high, step = 1) => low + step * random.below(Math.floor((high - low) / step) + 1),
    chance: (probability) => random.fraction() < probability,
    shuffled(items) {
      const copy = [...items];
      shuffle(copy, random);
      return copy;
    },
  };
  for (;;) {
    const result = attempt(draws);
    if (result !== undefined) return result;
  }
}

/** Settles beforehand which way a comparison comes out, or the commoner way could be guessed. */
export const tossCoin = (seed: number): boolean => createRandom(seed).below(1000) % 2 === 0;

/** Whether every two values differ by `gap` or more, so that rounding cannot change their order. */
export const areApart = (values: readonly number[], gap: number): boolean =>
  values.every((a, place) => values.slice(place + 1).every((b) => Math.abs(a - b) >= gap));

export const numberedMachines = (count: number) =>
  range(count).map((machine) => ({ label: String(machine + 1), price: 1 }));

/** A matrix that is dense inside the groups given for its machines and parts. Undefined if a line has too few 1s. */
export function drawMatrix(
  draws: Draws,
  groups: { readonly machines: readonly number[]; readonly parts: readonly number[] },
  density: { readonly inside: number; readonly outside: number },
): Plant | undefined {
  const machines = range(groups.machines.length);
  const needs = groups.parts.map((group) =>
    machines.filter((at) => draws.chance(groups.machines[at] === group ? density.inside : density.outside)),
  );
  const isUsed = (machine: number) => needs.filter((list) => list.includes(machine)).length > 1;
  if (needs.some(({ length }) => length === 0) || !machines.every(isUsed)) return undefined;
  return createPlant(
    numberedMachines(machines.length),
    needs.map((list, part) => ({ label: letterLabel(part), needs: list })),
  );
}
