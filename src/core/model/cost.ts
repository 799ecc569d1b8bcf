import { ascending, range, sum } from '../arrays';
import type { Plant } from './plant';
import type { Family, Growth, Layout, Problem } from './problem';

export interface CostTerms {
  /** The prices of the machines. */
  readonly price: number;
  /** α times the grown number of machines. */
  readonly machineTerm: number;
  /** β times the grown number of parts. */
  readonly partTerm: number;
  readonly cost: number;
}

export interface Cell extends CostTerms {
  readonly parts: Family;
  readonly machines: readonly number[];
}

interface Duplicate {
  readonly machine: number;
  /** Copies beyond the first. */
  readonly extra: number;
  readonly price: number;
}

export interface CostedLayout extends CostTerms {
  readonly cells: readonly Cell[];
  readonly duplicates: readonly Duplicate[];
  readonly duplicateCount: number;
  readonly duplicatePrice: number;
}

export const grow = (size: number, growth: Growth): number => (growth === 'linear' ? size : size * size);

/** Relative, because prices of 1.4 and of a million are both ordinary. */
export const costTolerance = (cost: number): number => Math.abs(cost) * 1e-12;

export const isCheaper = (cost: number, than: number): boolean => cost + costTolerance(cost) < than;

export const sameCost = (a: number, b: number): boolean => !isCheaper(a, b) && !isCheaper(b, a);

export function machinesFor(plant: Plant, family: Family): number[] {
  const machines = new Set<number>();
  for (const part of family) for (const machine of plant.parts[part]!.needs) machines.add(machine);
  return [...machines].sort(ascending);
}

export function costCell({ plant, weights }: Problem, parts: Family): Cell {
  const machines = machinesFor(plant, parts);
  const price = sum(machines.map((machine) => plant.machines[machine]!.price));
  const machineTerm = weights.alpha * grow(machines.length, weights.growth);
  const partTerm = weights.beta * grow(parts.length, weights.growth);
  return { parts, machines, price, machineTerm, partTerm, cost: price + machineTerm + partTerm };
}

/** The plain recount, exactly as drawn. Searches use the faster costers and are tested against this. */
export function costLayout(problem: Problem, layout: Layout): CostedLayout {
  const cells = layout.map((family) => costCell(problem, family));
  const copies = problem.plant.machines.map(() => 0);
  for (const cell of cells) for (const machine of cell.machines) copies[machine]!++;
  const duplicates = problem.plant.machines
    .map(({ price }, machine) => ({
      machine,
      extra: copies[machine]! - 1,
      price: (copies[machine]! - 1) * price,
    }))
    .filter(({ extra }) => extra > 0);
  const total = (term: keyof CostTerms) => sum(cells.map((cell) => cell[term]));
  return {
    cells,
    duplicates,
    duplicateCount: sum(duplicates.map(({ extra }) => extra)),
    duplicatePrice: sum(duplicates.map(({ price }) => price)),
    price: total('price'),
    machineTerm: total('machineTerm'),
    partTerm: total('partTerm'),
    cost: total('cost'),
  };
}

export const oneShopLayout = (plant: Plant): Layout =>
  plant.parts.length > 0 ? [range(plant.parts.length)] : [];

export const oneShopCost = (problem: Problem): number =>
  costLayout(problem, oneShopLayout(problem.plant)).cost;
