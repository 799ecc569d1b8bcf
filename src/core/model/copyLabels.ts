import { range } from '../arrays';
import { letterLabel, type Plant } from './plant';

/**
 * Names each machine's copies 6, 6b, 6c (or "Lathe b"), given how many there are of each.
 * Primes are added until a name is one that no other machine or copy has.
 */
export function copyLabels(plant: Plant, copies: readonly number[]): string[][] {
  const taken = new Set(plant.machines.map(({ label }) => label));
  return plant.machines.map(({ label }, machine) =>
    range(Math.max(1, copies[machine] ?? 1)).map((copy) => {
      if (copy === 0) return label;
      let name = label + (/\d$/.test(label) ? '' : ' ') + letterLabel(copy).toLowerCase();
      while (taken.has(name)) name += '′';
      taken.add(name);
      return name;
    }),
  );
}
