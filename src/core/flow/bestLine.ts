// The order with least backtracking, and of those the most in sequence: a linear ordering problem.
import { range } from '../arrays';
import { createRandom } from '../random';
import { amountsIn, totalOf, type FromToChart } from './fromTo';
import { hollier1, hollier2 } from './hollier';
import { lineOf, movedTo, type Line } from './line';

export const MAX_EXACT_MACHINES = 20;
/** Of the tie-break, which meets every subset where nearly all orders backtrack alike. */
const MAX_TIED_STATES = 400_000;
const SEARCH_RESTARTS = 150;
const MAX_SEARCH_WORK = 6_000_000;

export interface BestLine extends Line {
  /** Otherwise it is the best that a search found, and no worse than Hollier's. */
  readonly isProven: boolean;
}

type Amounts = readonly (readonly number[])[];

/** Looks up what a machine receives from a set of others, in two tables of half the bits each. */
function inflowFromSets(amounts: Amounts): (machine: number, set: number) => number {
  const count = amounts.length;
  const half = Math.ceil(count / 2);
  const tableFrom = (offset: number) => {
    const table = new Float64Array(count << half);
    for (let machine = 0; machine < count; machine++)
      for (let set = 1; set < 1 << half; set++) {
        const at = machine << half;
        const sender = 31 - Math.clz32(set & -set) + offset;
        table[at + set] = table[at + (set & (set - 1))]! + (amounts[sender]?.[machine] ?? 0);
      }
    return table;
  };
  const [low, high, mask] = [tableFrom(0), tableFrom(half), (1 << half) - 1];
  return (machine, set) => low[(machine << half) + (set & mask)]! + high[(machine << half) + (set >> half)]!;
}

/** A dynamic programme over the sets of machines still to be placed. Undefined if there are too many ties. */
function exactOrder(amounts: Amounts, tolerance: number, mostStates: number): number[] | undefined {
  const count = amounts.length;
  const inflow = inflowFromSets(amounts);
  const least = new Float64Array(1 << count);
  for (let set = 1; set < least.length; set++) {
    let best = Infinity;
    for (let rest = set; rest > 0; rest &= rest - 1) {
      const bit = rest & -rest;
      const backtracking = least[set ^ bit]! + inflow(31 - Math.clz32(bit), set);
      if (backtracking < best) best = backtracking;
    }
    least[set] = best;
  }

  const known = new Map<number, number>();
  /** Of the machines that can follow `previous` at no more backtracking, the one that leads to most in sequence. */
  function choose(set: number, previous: number): { machine: number; inSequence: number } {
    const best = { machine: -1, inSequence: set === 0 ? 0 : -Infinity };
    for (let machine = 0; machine < count && known.size <= mostStates; machine++) {
      const rest = set & ~(1 << machine);
      if (rest === set || least[rest]! + inflow(machine, set) > least[set]! + tolerance) continue;
      const state = rest * count + machine;
      if (!known.has(state)) known.set(state, choose(rest, machine).inSequence);
      const inSequence = known.get(state)! + (amounts[previous]?.[machine] ?? 0);
      if (inSequence > best.inSequence + tolerance) Object.assign(best, { machine, inSequence });
    }
    return best;
  }
  const order: number[] = [];
  for (let set = least.length - 1; set > 0; set ^= 1 << order.at(-1)!) {
    order.push(choose(set, order.at(-1) ?? count).machine);
    if (known.size > mostStates) return undefined;
  }
  return order;
}

type Score = Pick<Line, 'backtracking' | 'inSequence'>;

const beats = (a: Score, b: Score, tolerance: number) =>
  Math.abs(a.backtracking - b.backtracking) > tolerance
    ? a.backtracking < b.backtracking
    : a.inSequence > b.inSequence + tolerance;

/** Iterated local search: each machine in turn goes to its best place, and a few are then thrown elsewhere. */
function searchedLine(chart: FromToChart, amounts: Amounts, tolerance: number, mostWork: number): Line {
  const count = amounts.length;
  const between = (from = count, to = count) => amounts[from]?.[to] ?? 0;
  let work = 0;
  function descend(start: readonly number[]): Line {
    let order = start;
    for (let machine = 0, settled = 0; settled < count && work < mostWork; machine++, settled++) {
      machine %= count;
      const others = order.filter((other) => other !== machine);
      let backtracking = 0;
      const scores = range(count).map((place) => {
        const [before, after] = [others[place - 1], others[place]];
        backtracking += between(machine, before) - between(before, machine);
        const inSequence = between(before, machine) + between(machine, after) - between(before, after);
        return { place, backtracking, inSequence };
      });
      const present = scores[order.indexOf(machine)]!;
      const best = scores.reduce((a, b) => (beats(b, a, tolerance) ? b : a), present);
      if (best !== present) [order, settled] = [others.toSpliced(best.place, 0, machine), 0];
      work += count * 4;
    }
    work += chart.moves.length;
    return lineOf(chart, order);
  }
  const random = createRandom(1);
  const [first, second] = [descend(hollier1(chart).order), descend(hollier2(chart).order)];
  let best = beats(second, first, tolerance) ? second : first;
  for (let restart = 0; restart < SEARCH_RESTARTS && work < mostWork; restart++) {
    const shaken = range(2 + random.below(5)).reduce(
      (order) => movedTo(order, random.below(count), random.below(count)),
      best.order,
    );
    const found = descend(shaken);
    if (!beats(best, found, tolerance)) best = found;
  }
  return best;
}

/** Where many lines are wanted at once, each gets only a `share` of the usual effort. */
export function bestLine(chart: FromToChart, share = 1): BestLine {
  const amounts = amountsIn(chart);
  const tolerance = totalOf(chart) * 1e-13;
  if (chart.moves.length === 0) return { ...lineOf(chart, range(amounts.length)), isProven: true };
  const order =
    amounts.length <= MAX_EXACT_MACHINES + Math.log2(share) &&
    exactOrder(amounts, tolerance, MAX_TIED_STATES * share);
  return order
    ? { ...lineOf(chart, order), isProven: true }
    : { ...searchedLine(chart, amounts, tolerance, MAX_SEARCH_WORK * share), isProven: false };
}
