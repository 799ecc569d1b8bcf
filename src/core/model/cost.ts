import { ascending, range, sum } from '../arrays';
import { capacityOf, stationsFor, withoutSharedMachines, type Station } from './capacity';
import type { Plant } from './plant';
import type { Family, Layout, Problem } from './problem';
import { sizeTerms } from './sizeCost';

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
  /** The machine types that stand in it, which a shared one never does. */
  readonly machines: readonly number[];
  /** By machine, for a plant with times. Otherwise it has one copy of each: see `copiesIn`. */
  readonly stations?: ReadonlyMap<number, Station>;
}

/** Copies of a machine beyond those that one shop would have. */
interface Duplicate {
  readonly machine: number;
  readonly extra: number;
  readonly price: number;
}

/** Its `price` is that of the cells' machines, the shared ones and the spare ones. */
export interface CostedLayout extends CostTerms {
  readonly cells: readonly Cell[];
  /** By machine, its copies in all cells or in its department. */
  readonly totals: readonly number[];
  readonly sharedPrice: number;
  /** Of owned machines that the layout leaves unused. */
  readonly sparePrice: number;
  readonly duplicates: readonly Duplicate[];
  readonly duplicateCount: number;
  readonly duplicatePrice: number;
}

/** Relative, because prices of 1.4 and of a million are both ordinary. */
export const costTolerance = (cost: number): number => Math.abs(cost) * 1e-12;

export const isCheaper = (cost: number, than: number): boolean => cost + costTolerance(cost) < than;

/** NaN is the same as nothing. */
export const sameCost = (a: number, b: number): boolean =>
  a + costTolerance(a) >= b && b + costTolerance(b) >= a;

/** The machine types in the cell of these parts. */
export function machinesFor(plant: Plant, family: Family): number[] {
  const { parts } = withoutSharedMachines(plant);
  const machines = new Set<number>();
  for (const part of family) for (const machine of parts[part]!.needs) machines.add(machine);
  return [...machines].sort(ascending);
}

/** The copies of one of the cell's own machines. */
export const copiesIn = ({ stations }: Pick<Cell, 'stations'>, machine: number): number =>
  stations?.get(machine)?.copies ?? 1;

export function costCell({ plant, weights }: Problem, parts: Family): Cell {
  const { hasTimes, inCells } = capacityOf(plant);
  const machines = machinesFor(plant, parts);
  const loaded = hasTimes ? { stations: stationsFor(inCells, parts) } : {};
  const price = sum(machines.map((machine) => plant.machines[machine]!.price * copiesIn(loaded, machine)));
  const { machineTerm, partTerm } = sizeTerms(weights, machines.length, parts.length);
  return { parts, machines, ...loaded, price, machineTerm, partTerm, cost: price + machineTerm + partTerm };
}

/** What the departments of the shared machines cost, whatever the layout. */
export function priceOfShared(plant: Plant): number {
  const { shared, baseline } = capacityOf(plant);
  return sum(shared.map((machine) => plant.machines[machine]!.price * baseline[machine]!));
}

/** The plain recount, exactly as drawn. Searches use the faster costers and are tested against this. */
export function costLayout(problem: Problem, layout: Layout): CostedLayout {
  const { machines } = problem.plant;
  const { oneShop, baseline, shared } = capacityOf(problem.plant);
  const cells = layout.map((family) => costCell(problem, family));
  const totals = machines.map(() => 0);
  for (const cell of cells) for (const machine of cell.machines) totals[machine]! += copiesIn(cell, machine);
  for (const machine of shared) totals[machine] = oneShop.get(machine)!.copies;
  const duplicates = machines
    .map(({ price }, machine) => {
      const extra = totals[machine]! - baseline[machine]!;
      return { machine, extra, price: extra * price };
    })
    .filter(({ extra }) => extra > 0);
  const sharedPrice = sum(shared.map((machine) => machines[machine]!.price * totals[machine]!));
  const sparePrice = sum(
    totals.map((total, machine) =>
      total > 0 ? machines[machine]!.price * Math.max(0, baseline[machine]! - total) : 0,
    ),
  );
  const total = (term: keyof CostTerms) => sum(cells.map((cell) => cell[term]));
  return {
    cells,
    totals,
    sharedPrice,
    sparePrice,
    duplicates,
    duplicateCount: sum(duplicates.map(({ extra }) => extra)),
    duplicatePrice: sum(duplicates.map(({ price }) => price)),
    price: total('price') + sharedPrice + sparePrice,
    machineTerm: total('machineTerm'),
    partTerm: total('partTerm'),
    cost: total('cost') + sharedPrice + sparePrice,
  };
}

export const oneShopLayout = (plant: Plant): Layout =>
  plant.parts.length > 0 ? [range(plant.parts.length)] : [];

export const oneShopCost = (problem: Problem): number =>
  costLayout(problem, oneShopLayout(problem.plant)).cost;
