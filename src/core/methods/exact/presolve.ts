import { range, sum } from '../../arrays';
import { DisjointSets } from '../../disjointSets';
import type { Block } from '../../model/block';
import { costTolerance } from '../../model/cost';
import { familiesOf } from '../../model/layout';
import { isOverBudget, type BlockLimits } from '../../model/limits';
import type { Family } from '../../model/problem';

/** What the proof places in cells: a part, or a lot of parts that must stay together. */
export interface Item {
  /** Interchangeable lots of the block's parts, each with `size` parts that need just these machines. */
  readonly lots: readonly Family[];
  readonly size: number;
  readonly machines: readonly number[];
}

/** A block restated for the proof, with identical parts as one item and settled costs set aside. */
export interface Reduction {
  readonly items: readonly Item[];
  /** Zero for a machine whose copies are settled, as when only one lot needs it. */
  readonly prices: Float64Array;
  /** Turns a bound on the cost of all cells into one on the avoidable cost: less first copies, plus settled duplicates. */
  readonly offset: number;
  /** The machines that several lots need, so that they can be duplicated. */
  readonly shared: readonly number[];
  readonly machineTerm: Float64Array;
  readonly partTerm: Float64Array;
  /** The sizes of cells are finite here. */
  readonly limits: BlockLimits;
}

/** Groups the parts that are linked by machines which stay single. */
function groupIntoLots({ parts, firstNeed, needs }: Block, staysSingle: readonly boolean[]): Family[] {
  const lots = new DisjointSets(parts.length);
  const firstUser: number[] = [];
  for (const part of parts.keys()) {
    for (const machine of needs.subarray(firstNeed[part], firstNeed[part + 1])) {
      if (staysSingle[machine]) lots.union(part, (firstUser[machine] ??= part));
    }
  }
  return familiesOf(lots.roots(), range(parts.length));
}

/**
 * A machine keeps to the fewest copies that its parts need if its limits allow no more, or if one more would bring the
 * price of the duplicates to `maxSpending`.
 */
export function reduceBlock(block: Block, limits: BlockLimits, maxSpending = Infinity): Reduction {
  const { firstNeed, needs } = block;
  const { machineTerm, partTerm } = block.size;
  const users = new Int32Array(block.prices.length);
  for (const machine of needs) users[machine]!++;
  const minCopies = users.map((parts) => Math.max(1, Math.ceil(parts / limits.partsPerCell)));
  const forced = spentOn(block, minCopies);
  const isTooDear = Array.from(block.prices, (price) => price > 0 && forced + price >= maxSpending);
  const copies = limits.copies.map((most, machine) =>
    isTooDear[machine] || isOverBudget(forced + block.prices[machine]!, limits.budget)
      ? Math.min(most, minCopies[machine]!)
      : most,
  );
  const staysSingle = copies.map((most) => most === 1);
  const items = new Map<string, Item & { lots: Family[] }>();
  const lotsUsing = new Int32Array(block.prices.length);
  for (const lot of groupIntoLots(block, staysSingle)) {
    const route = lot.flatMap((part) => Array.from(needs.subarray(firstNeed[part], firstNeed[part + 1])));
    const machines = lot.length === 1 ? route : uniqueAscending(route);
    for (const machine of machines) lotsUsing[machine]!++;
    const key = `${lot.length}:${machines.join()}`;
    if (!items.has(key)) items.set(key, { lots: [], size: lot.length, machines });
    items.get(key)!.lots.push(lot);
  }
  const isSettled = (machine: number) => lotsUsing[machine] === 1 || isTooDear[machine];
  const prices = block.prices.map((price, machine) => (isSettled(machine) ? 0 : price));
  const settled = spentOn(
    { prices: block.prices.map((price, machine) => price - prices[machine]!) },
    minCopies,
  );
  return {
    items: [...items.values()],
    prices,
    offset: (1 - 4 * Number.EPSILON) * settled - (1 + 4 * Number.EPSILON) * sum(prices),
    shared: range(lotsUsing.length).filter((machine) => lotsUsing[machine]! > 1),
    machineTerm,
    partTerm,
    limits: {
      copies,
      mostCells: limits.mostCells,
      budget: settled > 0 ? limits.budget + costTolerance(limits.budget) - settled : limits.budget,
      machinesPerCell: Math.min(limits.machinesPerCell, block.machines.length),
      partsPerCell: Math.min(limits.partsPerCell, block.parts.length),
    },
  };
}

export const uniqueAscending = (values: readonly number[]): number[] => [
  ...Int32Array.from(new Set(values)).sort(),
];

export const countLots = (items: readonly Item[]): number => sum(items.map(({ lots }) => lots.length));

const fitsCell = ({ limits }: Reduction, { size, machines }: Item): boolean =>
  size <= limits.partsPerCell && machines.length <= limits.machinesPerCell;

/** For each machine, how many parts travel in lots that need it. */
export function partsUsing({ items, prices }: Reduction): Int32Array {
  const counts = new Int32Array(prices.length);
  for (const { lots, size, machines } of items)
    for (const machine of machines) counts[machine]! += lots.length * size;
  return counts;
}

/** The price of the duplicates, with `copies[m]` of every machine m. */
export const spentOn = ({ prices }: Pick<Block, 'prices'>, copies: ArrayLike<number>): number =>
  sum(prices.map((price, machine) => Math.max(0, copies[machine]! - 1) * price));

export const minCopiesOf = (reduction: Reduction): number[] =>
  Array.from(partsUsing(reduction), (parts) => Math.ceil(parts / reduction.limits.partsPerCell));

/** Whether the limits allow at least `copies[m]` of every machine m at once. */
export function allowsCopies(reduction: Reduction, copies: ArrayLike<number>): boolean {
  const { shared, limits } = reduction;
  return (
    !isOverBudget(spentOn(reduction, copies), limits.budget) &&
    shared.every((m) => copies[m]! <= limits.copies[m]!)
  );
}

/** True when counting alone shows that no layout fits the limits. */
export const isInfeasibleByCounting = (reduction: Reduction): boolean =>
  !reduction.items.every((item) => fitsCell(reduction, item)) ||
  !allowsCopies(reduction, minCopiesOf(reduction));
