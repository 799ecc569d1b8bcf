import { ascending, range } from '../arrays';
import { createRandom, shuffle } from '../random';
import { createPlant, letterLabel, type Plant } from './plant';

export interface RandomPlantRecipe {
  readonly machines: number;
  readonly parts: number;
  /** How many natural cells are hidden in the matrix. */
  readonly groups: number;
  /** The share of operations that stray from their group, from 0 to 1. */
  readonly noise: number;
  readonly seed: number;
}

/** The share of its group's machines that a part needs. */
const DENSITY = 0.7;

export function randomPlant({ machines, parts, groups, noise, seed }: RandomPlantRecipe): Plant {
  const random = createRandom(seed);
  const groupCount = Math.min(groups, machines, parts);
  const deal = (count: number) => {
    const dealt = range(count).map((index) => index % groupCount);
    shuffle(dealt, random);
    return dealt;
  };
  const machineGroups = deal(machines);
  const members = range(groupCount).map((group) => range(machines).filter((m) => machineGroups[m] === group));
  const routeIn = (own: readonly number[]) => {
    const visited = own.filter(() => random.fraction() < DENSITY);
    if (visited.length === 0) visited.push(own[random.below(own.length)]!);
    const strayed = visited.map((machine) => (random.fraction() < noise ? random.below(machines) : machine));
    return [...new Set(strayed)].sort(ascending);
  };
  return createPlant(
    range(machines).map((index) => ({ label: String(index + 1), price: (10 + random.below(11)) / 10 })),
    deal(parts).map((group, index) => ({ label: letterLabel(index), needs: routeIn(members[group]!) })),
  );
}
