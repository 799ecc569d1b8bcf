import { allowsCopies, type Reduction } from './items';
import type { Relaxed } from './master';
import { keepApart, keepTogether, type Node } from './node';
import { fractionOf } from './rounding';

/** A way to share a node's layouts among children, which are built only when their turn comes. */
export interface Split {
  /** The same for the same question at any node. */
  readonly key: string;
  /** How far the relaxed solution lies from the first child; the second is 1 minus this away. */
  readonly distance: number;
  readonly children: readonly [() => Node | undefined, () => Node | undefined];
}

/** At most `most` copies of the machine, or more. */
function splitOnCopies(
  reduction: Reduction,
  node: Node,
  machine: number,
  most: number,
  distance: number,
): Split {
  const fewestCopies = () => node.fewestCopies.with(machine, most + 1);
  return {
    key: `${machine}`,
    distance,
    children: [
      () => ({ ...node, mostCopies: node.mostCopies.with(machine, most) }),
      () => (allowsCopies(reduction, fewestCopies()) ? { ...node, fewestCopies: fewestCopies() } : undefined),
    ],
  };
}

function copiesIn({ prices }: Reduction, { uses }: Relaxed): Float64Array {
  const copies = new Float64Array(prices.length);
  for (const { column, amount } of uses) for (const machine of column.machines) copies[machine]! += amount;
  return copies;
}

export function splitsOnCopies(reduction: Reduction, node: Node, relaxed: Relaxed): Split[] {
  const copies = copiesIn(reduction, relaxed);
  return reduction.shared
    .filter(
      (m) =>
        fractionOf(copies[m]!) > 0 && copies[m]! > node.fewestCopies[m]! && copies[m]! < node.mostCopies[m]!,
    )
    .map((machine) =>
      splitOnCopies(reduction, node, machine, Math.floor(copies[machine]!), copies[machine]! % 1),
    );
}

/** Two lots that share a cell in the relaxed solution: never, or for certain. */
export function splitsOnPairs(reduction: Reduction, node: Node, { uses }: Relaxed): Split[] {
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
export function splitOnOverspending(reduction: Reduction, node: Node, relaxed: Relaxed): Split | undefined {
  const copies = copiesIn(reduction, relaxed).map(Math.round);
  if (allowsCopies(reduction, copies)) return undefined;
  const machine = reduction.shared.find(
    (m) => copies[m]! > node.fewestCopies[m]! && reduction.prices[m]! > 0,
  );
  if (machine === undefined) return undefined;
  return splitOnCopies(
    reduction,
    node,
    machine,
    Math.min(copies[machine]! - 1, node.mostCopies[machine]!),
    1,
  );
}
