// Hollier's two methods for the order of machines in a line (1963), as the textbooks teach them.
import { range } from '../arrays';
import { netOf, sameAmount, sumsOf, type FromToChart, type Sums } from './fromTo';

/** One round of method 1. */
export interface HollierRound {
  /** Of the machines that are left. */
  readonly sums: Sums;
  readonly left: readonly number[];
  /** Their own From and To are equal. */
  readonly skipped: readonly number[];
  /** The smallest From or To; undefined if all are skipped. */
  readonly smallest?: number;
  /** The machines with that To, and those with that From. The first of each list is placed. */
  readonly smallestTo: readonly number[];
  readonly smallestFrom: readonly number[];
  /** The machines that take the first and the last free place. */
  readonly first?: number;
  readonly last?: number;
}

export const ratioOf = ({ from, to }: Sums, machine: number): number =>
  to[machine] === 0 ? Infinity : from[machine]! / to[machine]!;

const compare = (a: number, b: number) => (sameAmount(a, b) ? 0 : a - b);

function roundOf(chart: FromToChart, placed: ReadonlySet<number>): HollierRound {
  const sums = sumsOf(chart, placed);
  const left = range(chart.machines.length).filter((machine) => !placed.has(machine));
  const skipped = left.filter((machine) => netOf(sums, machine) === 0);
  const others = left.filter((machine) => netOf(sums, machine) !== 0);
  if (others.length === 0) return { sums, left, skipped, smallestTo: [], smallestFrom: [], first: left[0] };
  const smallest = Math.min(...others.map((machine) => Math.min(sums.from[machine]!, sums.to[machine]!)));
  const withSmallest = (amounts: readonly number[]) =>
    others
      .filter((machine) => sameAmount(amounts[machine]!, smallest))
      .sort((a, b) => compare(ratioOf(sums, a), ratioOf(sums, b)));
  const [smallestTo, smallestFrom] = [withSmallest(sums.to), withSmallest(sums.from)];
  const [first, last] = [smallestTo[0], smallestFrom[0]];
  return { sums, left, skipped, smallest, smallestTo, smallestFrom, first, last };
}

/** Fills the line from both ends, with the machines that receive least and those that send least. */
export function hollier1(chart: FromToChart): { order: number[]; rounds: HollierRound[] } {
  const rounds: HollierRound[] = [];
  const placed = new Set<number>();
  while (placed.size < chart.machines.length) {
    const round = roundOf(chart, placed);
    rounds.push(round);
    for (const machine of [round.first, round.last]) if (machine !== undefined) placed.add(machine);
  }
  const front = rounds.flatMap(({ first }) => first ?? []);
  return { order: [...front, ...rounds.flatMap(({ last }) => last ?? []).reverse()], rounds };
}

/** By From/To, the largest first. */
export function hollier2(chart: FromToChart): { order: number[]; sums: Sums } {
  const sums = sumsOf(chart);
  const order = range(chart.machines.length).sort(
    (a, b) => compare(ratioOf(sums, b), ratioOf(sums, a)) || compare(sums.from[b]!, sums.from[a]!),
  );
  return { order, sums };
}
