import { range, sum } from '../../arrays';
import type { Block } from '../../model/block';
import { familiesOf } from '../../model/layout';
import { isOverBudget, type BlockLimits } from '../../model/limits';
import type { Family } from '../../model/problem';

/** What the proof places in cells: a part, or a lot of parts that must stay together. */
export interface Item {
  /** Interchangeable lots of the block's parts, each with `size` parts that need just these machines. */
  readonly lots: readonly Family[];
  readonly size: number;
  readonly machines: readonly number[];
  /** Items that may not share a cell with this one. An item among its own conflicts has at most one lot a cell. */
  readonly conflicts: readonly number[];
}

/** A block restated for the proof, with identical parts as one item and settled costs set aside. */
export interface Reduction {
  readonly items: readonly Item[];
  /** Zero for a machine that only one lot needs: no layout can change what it costs. */
  readonly prices: Float64Array;
  /** Turns a bound on the cost of all cells into one on the avoidable cost: minus the first copies and rounding errors. */
  readonly offset: number;
  /** The machines that several lots need, so that they can be duplicated. */
  readonly shared: readonly number[];
  readonly machineTerm: Float64Array;
  readonly partTerm: Float64Array;
  /** The sizes of cells are finite here. */
  readonly limits: BlockLimits;
}

/** Groups the parts that are linked by machines which stay single. */
function lotsOf({ parts, firstNeed, needs }: Block, staysSingle: readonly boolean[]): Family[] {
  const leader = range(parts.length);
  const leaderOf = (part: number): number => {
    while (leader[part] !== part) part = leader[part] = leader[leader[part]!]!;
    return part;
  };
  const firstUser: number[] = [];
  for (const part of parts.keys()) {
    for (const machine of needs.subarray(firstNeed[part], firstNeed[part + 1])) {
      if (staysSingle[machine]) leader[leaderOf(part)] = leaderOf((firstUser[machine] ??= part));
    }
  }
  return familiesOf(range(parts.length).map(leaderOf), range(parts.length));
}

/** Machines priced at `tooDear` or more stay single, as do those whose limits allow no duplicate. */
export function reduceBlock(block: Block, limits: BlockLimits, tooDear = Infinity): Reduction {
  const { firstNeed, needs, machineTerm, partTerm } = block;
  const staysSingle = Array.from(
    block.prices,
    (price, machine) =>
      price >= tooDear || limits.copies[machine] === 1 || isOverBudget(price, limits.budget),
  );
  const items = new Map<string, Item & { lots: Family[] }>();
  const lotsUsing = new Int32Array(block.prices.length);
  for (const lot of lotsOf(block, staysSingle)) {
    const route = lot.flatMap((part) => Array.from(needs.subarray(firstNeed[part], firstNeed[part + 1])));
    const machines = lot.length === 1 ? route : uniqueAscending(route);
    for (const machine of machines) lotsUsing[machine]!++;
    const key = `${lot.length}:${machines.join()}`;
    if (!items.has(key)) items.set(key, { lots: [], size: lot.length, machines, conflicts: [] });
    items.get(key)!.lots.push(lot);
  }
  return {
    items: [...items.values()],
    prices: block.prices.map((price, machine) => (lotsUsing[machine]! > 1 ? price : 0)),
    offset: -(1 + 4 * Number.EPSILON) * sum(block.prices.filter((_, machine) => lotsUsing[machine]! > 1)),
    shared: range(lotsUsing.length).filter((machine) => lotsUsing[machine]! > 1),
    machineTerm,
    partTerm,
    limits: {
      ...limits,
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

/** Whether the limits allow at least `copies[m]` of every machine m at once. */
export function allowsCopies({ shared, prices, limits }: Reduction, copies: ArrayLike<number>): boolean {
  const spent = sum(shared.map((machine) => (copies[machine]! - 1) * prices[machine]!));
  return !isOverBudget(spent, limits.budget) && shared.every((m) => copies[m]! <= limits.copies[m]!);
}

/** True when counting alone shows that no layout fits the limits. */
export function isInfeasibleByCounting(reduction: Reduction): boolean {
  const minCopies = partsUsing(reduction).map((parts) => Math.ceil(parts / reduction.limits.partsPerCell));
  return !reduction.items.every((item) => fitsCell(reduction, item)) || !allowsCopies(reduction, minCopies);
}
