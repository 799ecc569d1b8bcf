// Branching on the number of cells that have all of some machines: Vanderbeck and Wolsey (1996). Once every such count is
// whole, so is the amount of every set, and placing the parts is a flow problem with a whole optimum.
import type { Node } from './columnGeneration';
import { includesAll, type CountRow } from './machineSets';
import { allowsCopies, minCopiesOf, partsUsing, spentOn, type Reduction } from './presolve';

/** A solution may break an implied bound on copies by this much before the bound becomes a row. */
const MIN_VIOLATION = 0.05;
/** The same for a machine with no price, whose count is mostly off by the master's noise alone. */
const MIN_FREE_VIOLATION = 0.5;

/** The number of cells with these machines in a node's solution. */
export interface Count {
  readonly machines: readonly number[];
  readonly value: number;
}

export const keyOf = ({ machines }: Pick<Count, 'machines'>): string => machines.join();

export const fractionOf = ({ value }: Count): number => Math.abs(value - Math.round(value));

/** At most the count rounded down, or more. */
export const rowsFor = ({ machines, value }: Count): CountRow[] => [
  { machines, sign: 1, count: Math.floor(value) },
  { machines, sign: -1, count: Math.floor(value) + 1 },
];

/** The node with one more row, or with a tighter one in its place. */
export function withRow(node: Node, row: CountRow): Node {
  const place = node.rows.findIndex((other) => other.sign === row.sign && keyOf(other) === keyOf(row));
  return { ...node, rows: place < 0 ? [...node.rows, row] : node.rows.with(place, row) };
}

const isNew = ({ rows }: Node, row: CountRow) =>
  !rows.some(
    (other) =>
      other.sign === row.sign &&
      row.sign * other.count <= row.sign * row.count &&
      keyOf(other) === keyOf(row),
  );

/** Whether both children would be narrower than the node. */
export const divides = (node: Node, count: Count): boolean =>
  (count.machines.length > 1 || count.value >= 1) &&
  count.machines.length > 0 &&
  rowsFor(count).every((row) => isNew(node, row));

/** The fewest and the most copies of each machine that the rows and the limits leave. Undefined if no layout is left. */
export function copyRanges(reduction: Reduction, rows: readonly CountRow[]) {
  const { prices, limits } = reduction;
  const min = minCopiesOf(reduction);
  const max = Array.from(partsUsing(reduction), (parts, machine) => Math.min(parts, limits.copies[machine]!));
  for (const { machines, sign, count } of rows) {
    if (sign < 0) for (const machine of machines) min[machine] = Math.max(min[machine]!, count);
    else if (machines.length === 1) max[machines[0]!] = Math.min(max[machines[0]!]!, count);
  }
  if (!allowsCopies(reduction, min) || min.some((copies, machine) => copies > max[machine]!))
    return undefined;
  const left = Math.max(0, limits.budget * (1 + 2e-12) - spentOn(reduction, min));
  prices.forEach((price, machine) => {
    if (price > 0) max[machine] = Math.min(max[machine]!, min[machine]! + Math.floor(left / price));
  });
  return { min, max };
}

/** The bounds on copies that follow from the node's rows, and that its solution breaks. */
export function violatedBounds(reduction: Reduction, node: Node): CountRow[] {
  const { min, max } = copyRanges(reduction, node.rows)!;
  return copyCounts(reduction, node)
    .flatMap(({ machines, value }, machine): CountRow[] => {
      const allowed = reduction.prices[machine]! > 0 ? MIN_VIOLATION : MIN_FREE_VIOLATION;
      if (value > max[machine]! + allowed) return [{ machines, sign: 1, count: max[machine]! }];
      return min[machine]! > Math.max(1, value + MIN_VIOLATION)
        ? [{ machines, sign: -1, count: min[machine]! }]
        : [];
    })
    .filter((row) => isNew(node, row));
}

const inUse = ({ solution }: Node) => solution.columns.filter(({ amount }) => amount > 0);

export function copyCounts({ prices }: Reduction, node: Node): Count[] {
  const copies = new Float64Array(prices.length);
  for (const { set, amount } of inUse(node)) for (const machine of set.machines) copies[machine]! += amount;
  return Array.from(copies, (value, machine) => ({ machines: [machine], value }));
}

export function pairCounts({ prices: { length } }: Reduction, node: Node): Count[] {
  const counts = new Map<number, number>();
  for (const { set, amount } of inUse(node)) {
    set.machines.forEach((first, place) => {
      for (const second of set.machines.slice(place + 1))
        counts.set(first * length + second, (counts.get(first * length + second) ?? 0) + amount);
    });
  }
  return [...counts].map(([pair, value]) => ({
    machines: [Math.floor(pair / length), pair % length],
    value,
  }));
}

export function setCounts(node: Node): Count[] {
  const columns = inUse(node);
  return columns.map(({ set: { machines } }) => ({
    machines,
    value: columns.reduce(
      (total, { set, amount }) => (includesAll(set.machines, machines) ? total + amount : total),
      0,
    ),
  }));
}

/** For a whole solution that overspends by too little for the master to mind: fewer copies of a machine, or as many. */
export function overspentCounts(reduction: Reduction, node: Node): Count[] {
  const counts = copyCounts(reduction, node);
  if (
    allowsCopies(
      reduction,
      counts.map(({ value }) => Math.round(value)),
    )
  )
    return [];
  return counts
    .filter((_, machine) => reduction.prices[machine]! > 0)
    .map(({ machines, value }) => ({ machines, value: Math.round(value) - 0.5 }));
}
