import { splitOnOverspending, splitsOnCopies, splitsOnPairs, type Split } from './branching';
import type { Relaxed } from './master';
import { createColumn, type Node } from './node';
import { relax, type Proof } from './relaxation';
import { fractionOf, isWhole } from './rounding';
import { leastShares, totalOver } from './shares';

/** Beyond this many waiting nodes the search goes depth first, which needs no more memory. */
const MOST_WAITING = 1000;

interface Waiting {
  readonly bound: number;
  readonly build: () => Node | undefined;
}

function rootOf({ reduction, standing }: Proof): Node {
  const { items, prices, limits } = reduction;
  const { parts } = standing.block;
  const itemLedBy = new Map(items.flatMap(({ lots }, item) => lots.map((lot) => [parts[lot[0]!]!, item])));
  const columns = (standing.layout ?? [])
    .map((family) => family.flatMap((part) => itemLedBy.get(part) ?? []).sort((a, b) => a - b))
    .map((members) => createColumn(reduction, items, members));
  const earnings = leastShares(reduction);
  return {
    items,
    fewestCopies: Array.from(prices, () => 1),
    mostCopies: limits.copies,
    columns,
    duals: { earnings, surcharges: new Float64Array(prices.length), value: totalOver(items, earnings) },
  };
}

function chooseSplit({ reduction }: Proof, node: Node, relaxed: Relaxed): Split | undefined {
  if (isWhole(relaxed)) return splitOnOverspending(reduction, node, relaxed);
  const best = (splits: Split[]) => splits.sort((a, b) => fractionOf(b.distance) - fractionOf(a.distance))[0];
  const copies = best(splitsOnCopies(reduction, node, relaxed));
  if (copies && fractionOf(copies.distance) > 0.1) return copies;
  return best(splitsOnPairs(reduction, node, relaxed)) ?? copies;
}

/** Branch and price. It ends with the standing settled, unless rounding errors left some node undecided. */
export function* searchTree(proof: Proof): Generator<void> {
  const { standing } = proof;
  let waiting: Waiting[] = [{ bound: -Infinity, build: () => rootOf(proof) }];
  let undecided = Infinity;
  while (waiting.length > 0) {
    const lowest = Math.min(...waiting.map(({ bound }) => bound));
    const place = waiting.length > MOST_WAITING ? -1 : waiting.findLastIndex(({ bound }) => bound === lowest);
    const next = waiting.splice(place, 1)[0]!;
    const elsewhere = Math.min(undecided, ...waiting.map(({ bound }) => bound));
    standing.raiseBound(Math.min(elsewhere, next.bound));
    const node = next.build();
    if (node) {
      const outcome = yield* relax(proof, node, (bound) => standing.raiseBound(Math.min(elsewhere, bound)));
      const bound = Math.max(next.bound, outcome.bound);
      const split = outcome.relaxed && chooseSplit(proof, outcome.node, outcome.relaxed);
      if (split) waiting.push(...split.children.map((build) => ({ bound, build })));
      else undecided = Math.min(undecided, bound);
    }
    waiting = waiting.filter(({ bound }) => bound < standing.goal);
  }
  standing.raiseBound(undecided);
}
