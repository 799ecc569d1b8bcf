import { deepEqual } from '../deepEqual';
import { DEFAULT_UTILISATION } from '../model/capacity';
import { costLayout, sameCost, type CostedLayout } from '../model/cost';
import type { Machine, Part } from '../model/plant';
import type { Layout, Problem } from '../model/problem';

const capacityIn = ({ hours, owned = 1, shared = false }: Machine) => ({ hours, owned, shared });
const volumeIn = ({ demand = 1, batch = 1 }: Part) => ({ demand, batch });

/** Items are matched by id. One that the others lack stays as it is. */
function adopt<Item extends { id: number }>(
  items: readonly Item[],
  others: readonly Item[],
  fieldsOf: (other: Item) => Partial<Item>,
): Item[] {
  const fields = new Map(others.map((other) => [other.id, fieldsOf(other)]));
  return items.map((item) => ({ ...item, ...fields.get(item.id) }));
}

/** A problem's routes under all else that another assumes: weights, prices, capacity and volumes. */
export function underDialsOf({ plant: other, weights }: Problem, { plant, limits }: Problem): Problem {
  const machines = adopt(plant.machines, other.machines, (machine) => ({
    price: machine.price,
    ...capacityIn(machine),
  }));
  const parts = adopt(plant.parts, other.parts, volumeIn);
  return { plant: { ...plant, machines, parts, utilisation: other.utilisation }, weights, limits };
}

/** Whether costs in the two are measured alike, so that the difference between them is a saving. */
export function haveSameDials(a: Problem, b: Problem): boolean {
  const other = underDialsOf(b, a);
  const assumedIn = ({ plant: { machines, parts, utilisation = DEFAULT_UTILISATION }, weights }: Problem) => [
    weights,
    utilisation,
    machines.map(capacityIn),
    parts.map(volumeIn),
  ];
  return (
    deepEqual(assumedIn(a), assumedIn(other)) &&
    a.plant.machines.every(({ price }, machine) => sameCost(price, other.plant.machines[machine]!.price))
  );
}

export const costUnderDialsOf = (other: Problem, problem: Problem, layout: Layout): CostedLayout =>
  costLayout(underDialsOf(other, problem), layout);
