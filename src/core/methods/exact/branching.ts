// Branching on the copies of a machine, and on pairs: Ryan and Foster (1981).
import { allowsCopies, type Reduction } from './presolve';
import type { MasterSolution } from './master';
import { keepApart, keepTogether, type Node } from './node';
import { fractionOf } from './rounding';

/** A way to share a node's layouts among children, which are built only when their turn comes. */
export interface Branching {
  /** The same for the same question at any node. */
  readonly key: string;
  /** How far the relaxed solution lies from the first child; the second is 1 minus this away. */
  readonly distance: number;
  readonly children: readonly [() => Node | undefined, () => Node | undefined];
}

/** At most `most` copies of the machine, or more. */
function branchOnCopies(
  reduction: Reduction,
  node: Node,
  machine: number,
  most: number,
  distance: number,
): Branching {
  const minCopies = () => node.minCopies.with(machine, most + 1);
  return {
    key: `${machine}`,
    distance,
    children: [
      () => ({ ...node, maxCopies: node.maxCopies.with(machine, most) }),
      () => (allowsCopies(reduction, minCopies()) ? { ...node, minCopies: minCopies() } : undefined),
    ],
  };
}

function copiesIn({ prices }: Reduction, { uses }: MasterSolution): Float64Array {
  const copies = new Float64Array(prices.length);
  for (const { column, amount } of uses) for (const machine of column.machines) copies[machine]! += amount;
  return copies;
}

export function branchingsOnCopies(reduction: Reduction, node: Node, solution: MasterSolution): Branching[] {
  const copies = copiesIn(reduction, solution);
  return reduction.shared
    .filter(
      (m) => fractionOf(copies[m]!) > 0 && copies[m]! > node.minCopies[m]! && copies[m]! < node.maxCopies[m]!,
    )
    .map((machine) =>
      branchOnCopies(reduction, node, machine, Math.floor(copies[machine]!), copies[machine]! % 1),
    );
}

/** Two lots that share a cell in the relaxed solution: never, or for certain. */
export function branchingsOnPairs(reduction: Reduction, node: Node, { uses }: MasterSolution): Branching[] {
  const itemCount = node.items.length;
  const together = new Map<number, number>();
  for (const { column, amount } of uses) {
    const { items } = column;
    const pairs = new Set(items.flatMap((a, place) => items.slice(place + 1).map((b) => a * itemCount + b)));
    for (const pair of pairs) together.set(pair, (together.get(pair) ?? 0) + amount);
  }
  return [...together].map(([pair, amount]) => {
    const [a, b] = [Math.floor(pair / itemCount), pair % itemCount];
    return {
      key: `${node.items[a]!.lots[0]![0]}+${node.items[b]!.lots[0]![0]}`,
      distance: Math.min(1, amount),
      children: [() => keepApart(reduction, node, a, b), () => keepTogether(reduction, node, a, b)],
    };
  });
}

/** For a whole solution that overspends by too little for the linear programme to mind. */
export function branchOnOverspending(
  reduction: Reduction,
  node: Node,
  solution: MasterSolution,
): Branching | undefined {
  const copies = copiesIn(reduction, solution).map(Math.round);
  if (allowsCopies(reduction, copies)) return undefined;
  const machine = reduction.shared.find((m) => copies[m]! > node.minCopies[m]! && reduction.prices[m]! > 0);
  if (machine === undefined) return undefined;
  return branchOnCopies(
    reduction,
    node,
    machine,
    Math.min(copies[machine]! - 1, node.maxCopies[machine]!),
    1,
  );
}
