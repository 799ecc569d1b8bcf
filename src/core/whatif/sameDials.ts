import { costLayout, sameCost, type CostedLayout } from '../model/cost';
import type { Layout, Problem } from '../model/problem';

/** A problem under another's weights and prices. Machines are matched by id; one that the other lacks keeps its price. */
export function underDialsOf(other: Problem, problem: Problem): Problem {
  const prices = new Map(other.plant.machines.map(({ id, price }) => [id, price]));
  const machines = problem.plant.machines.map((machine) => ({
    ...machine,
    price: prices.get(machine.id) ?? machine.price,
  }));
  return { ...problem, plant: { ...problem.plant, machines }, weights: other.weights };
}

/** Whether costs in the two are measured alike, so that the difference between them is a saving. */
export function haveSameDials(a: Problem, b: Problem): boolean {
  const { machines } = underDialsOf(b, a).plant;
  return (
    (['alpha', 'beta', 'growth'] as const).every((key) => a.weights[key] === b.weights[key]) &&
    a.plant.machines.every(({ price }, machine) => sameCost(price, machines[machine]!.price))
  );
}

export const costUnderDialsOf = (other: Problem, problem: Problem, layout: Layout): CostedLayout =>
  costLayout(underDialsOf(other, problem), layout);
