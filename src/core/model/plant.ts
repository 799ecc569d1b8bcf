import { ascending, range, sum } from '../arrays';
import type { Machine, Part, Plant, Step } from './schema';

export { AMOUNT_RULE, MAX_AMOUNT, MAX_MACHINES, MAX_PARTS } from './ranges';
export type { Machine, Part, Plant, Step };

export type Axis = 'machines' | 'parts';

export const rowAxisOf = (plant: Plant): Axis => plant.rowAxis ?? 'machines';

/** Machines as rows is stored as nothing, so that such plants keep one form. */
export function withRowAxis(plant: Plant, rowAxis: Axis): Plant {
  const { rowAxis: present = 'machines', ...rest } = plant;
  if (present === rowAxis) return plant;
  return rowAxis === 'parts' ? { ...rest, rowAxis } : rest;
}

/** Rows and columns as permutations of machine and part indices. */
export interface Order {
  readonly machines: readonly number[];
  readonly parts: readonly number[];
}

export const createPlant = (
  machines: readonly Omit<Machine, 'id'>[],
  parts: readonly Omit<Part, 'id'>[],
  attributes: Omit<Plant, 'machines' | 'parts'> = {},
): Plant => ({
  ...attributes,
  machines: machines.map((machine, id) => ({ ...machine, id })),
  parts: parts.map((part, id) => ({ ...part, id })),
});

/** Gives a machine's new number, or undefined for one that is gone. */
type Renumbering = (machine: number) => number | undefined;

/** The one place that knows where a part refers to machines. `needs` keeps its order. */
export const renumberMachines = (part: Part, numberOf: Renumbering): Part => ({
  ...part,
  needs: part.needs.flatMap((machine) => numberOf(machine) ?? []),
  ...(part.steps && {
    steps: part.steps.flatMap((step) => {
      const machine = numberOf(step.machine);
      return machine === undefined ? [] : [{ ...step, machine }];
    }),
  }),
});

export const sortNeeds = (part: Part): Part => ({ ...part, needs: [...new Set(part.needs)].sort(ascending) });

/** The part with these steps, and needing just their machines. */
export const withSteps = <Item extends Omit<Part, 'id' | 'needs'>>(part: Item, steps: readonly Step[]) => ({
  ...part,
  steps,
  needs: [...new Set(steps.map(({ machine }) => machine))].sort(ascending),
});

/** The machines in the order that the part visits them; undefined when that is not known. */
export const routeOf = ({ steps, unordered }: Part): number[] | undefined =>
  unordered ? undefined : steps?.map(({ machine }) => machine);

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
