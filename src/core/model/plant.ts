import { range, sum } from '../arrays';

export const MAX_MACHINES = 500;
export const MAX_PARTS = 5000;
/** The largest price or weight. Beyond it, a double no longer holds a plant's cost to the unit. */
export const MAX_AMOUNT = 1e12;

/** An id survives renaming and reordering. Machines and parts are numbered apart. */
export interface Machine {
  readonly id: number;
  readonly label: string;
  readonly price: number;
}

export interface Part {
  readonly id: number;
  readonly label: string;
  /** Indices into `Plant.machines`, ascending. */
  readonly needs: readonly number[];
}

export interface Plant {
  readonly machines: readonly Machine[];
  readonly parts: readonly Part[];
}

/** Rows and columns as permutations of machine and part indices. */
export interface Order {
  readonly machines: readonly number[];
  readonly parts: readonly number[];
}

export function createPlant(
  machines: readonly Omit<Machine, 'id'>[],
  parts: readonly Omit<Part, 'id'>[],
): Plant {
  return {
    machines: machines.map(({ label, price }, id) => ({ id, label, price })),
    parts: parts.map(({ label, needs }, id) => ({ id, label, needs })),
  };
}

export const givenOrder = (plant: Plant): Order => ({
  machines: range(plant.machines.length),
  parts: range(plant.parts.length),
});

/** For each machine, the indices of the parts that need it, ascending. */
export function usersOfMachines(plant: Plant): number[][] {
  const users = plant.machines.map((): number[] => []);
  plant.parts.forEach(({ needs }, part) => needs.forEach((machine) => users[machine]!.push(part)));
  return users;
}

export const countOperations = (plant: Plant): number => sum(plant.parts.map(({ needs }) => needs.length));

export const labelsOf = (items: readonly { label: string }[], indices: readonly number[]): string[] =>
  indices.map((index) => items[index]!.label);

export const idsOf = (items: readonly { id: number }[], indices: readonly number[]): number[] =>
  indices.map((index) => items[index]!.id);

/** A … Z, AA, AB …, as a spreadsheet names its columns. */
export const letterLabel = (index: number): string =>
  (index < 26 ? '' : letterLabel(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** What a price or a weight may be. */
export const AMOUNT_RULE = { min: 0, max: MAX_AMOUNT } as const;
