import { sum } from '../arrays';
import { withoutSharedMachines } from '../model/capacity';
import { routeOf, type Part, type Plant } from '../model/plant';
import type { Family } from '../model/problem';

/** What goes straight from one machine to another. Both are places in the chart's `machines`. */
export interface Move {
  readonly from: number;
  readonly to: number;
  readonly amount: number;
  /** In a plant's chart: the parts that make it up, the largest amount first. */
  readonly parts?: readonly { readonly id: number; readonly label: string; readonly amount: number }[];
}

/** Each pair of machines has one move at most, and no machine has one to itself. */
export interface FromToChart {
  readonly machines: readonly string[];
  readonly moves: readonly Move[];
  /** In a plant's chart: the id of each machine. */
  readonly ids?: readonly number[];
}

export const WEIGHTINGS = ['demand', 'batches'] as const;
export type Weighting = (typeof WEIGHTINGS)[number];

export const batchesOf = ({ demand = 1, batch = 1 }: Part): number => demand / batch;

export const hasRoutes = (plant: Plant): boolean => plant.parts.some((part) => routeOf(part)?.length);

/** The parts that need machines in an order that is not known. Charts and travel leave them out. */
export const partsWithoutRoute = ({ parts }: Plant): Part[] =>
  parts.filter((part) => part.needs.length > 0 && !routeOf(part));

/** The chart of some parts on some machines. A step on any other machine is passed over. */
export function chartOf(
  plant: Plant,
  family: Family,
  machines: readonly number[],
  weighting: Weighting,
): FromToChart {
  const placeOf = new Map(machines.map((machine, place) => [machine, place]));
  const amountsByPair = new Map<number, Map<Part, number>>();
  for (const part of family.map((index) => plant.parts[index]!)) {
    const amount = weighting === 'batches' ? batchesOf(part) : (part.demand ?? 1);
    const places = routeOf(part)?.flatMap((machine) => placeOf.get(machine) ?? []) ?? [];
    places.slice(1).forEach((to, step) => {
      if (to === places[step] || amount === 0) return;
      const pair = places[step]! * machines.length + to;
      const amounts = amountsByPair.get(pair) ?? new Map<Part, number>();
      amountsByPair.set(pair, amounts.set(part, (amounts.get(part) ?? 0) + amount));
    });
  }
  return {
    machines: machines.map((machine) => plant.machines[machine]!.label),
    ids: machines.map((machine) => plant.machines[machine]!.id),
    moves: [...amountsByPair]
      .sort(([a], [b]) => a - b)
      .map(([pair, amounts]) => ({
        from: Math.floor(pair / machines.length),
        to: pair % machines.length,
        amount: sum(amounts.values()),
        parts: [...amounts]
          .map(([{ id, label }, amount]) => ({ id, label, amount }))
          .sort((a, b) => b.amount - a.amount),
      })),
  };
}

/** Of the whole plant, or of the cell of `family`, in which no shared machine stands. */
export function fromToChart(plant: Plant, weighting: Weighting, family?: Family): FromToChart {
  const { parts } = family ? withoutSharedMachines(plant) : plant;
  const members = family ?? [...parts.keys()];
  const visited = new Set(members.flatMap((part) => routeOf(parts[part]!) ?? []));
  const machines = [...plant.machines.keys()].filter((machine) => visited.has(machine));
  return chartOf(plant, members, machines, weighting);
}

/** By row and column. */
export function amountsIn({ machines, moves }: FromToChart): number[][] {
  const amounts = machines.map(() => machines.map(() => 0));
  for (const { from, to, amount } of moves) amounts[from]![to] = amount;
  return amounts;
}

/** Each machine's row sum and column sum. */
export interface Sums {
  readonly from: readonly number[];
  readonly to: readonly number[];
}

/** Without the moves from and to the machines that are struck out. */
export function sumsOf({ machines, moves }: FromToChart, struck?: ReadonlySet<number>): Sums {
  const sums = { from: machines.map(() => 0), to: machines.map(() => 0) };
  for (const { from, to, amount } of moves) {
    if (struck?.has(from) || struck?.has(to)) continue;
    sums.from[from]! += amount;
    sums.to[to]! += amount;
  }
  return sums;
}

export const totalOf = ({ moves }: FromToChart): number => sum(moves.map(({ amount }) => amount));

/** Sums of fractions of a batch differ in their last digits where they should tie. */
export const sameAmount = (a: number, b: number): boolean =>
  a === b || Math.abs(a - b) <= Math.min(a, b) * 1e-11;

/** From − To: what enters the line at a machine, or if negative what leaves it there. */
export const netOf = ({ from, to }: Sums, machine: number): number =>
  sameAmount(from[machine]!, to[machine]!) ? 0 : from[machine]! - to[machine]!;
