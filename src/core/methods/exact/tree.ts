import { ascending } from '../../arrays';
import { createColumn, type Node } from './node';
import { relax, type Proof } from './relaxation';
import { boundByShares, leastShares, totalOver } from './shares';
import { Splitter } from './splitter';

/** Beyond this many waiting nodes the search goes depth first, which needs no more memory. */
const MAX_WAITING = 1000;

function rootOf({ reduction, standing }: Proof): Node {
  const { items, prices, limits } = reduction;
  const { parts } = standing.block;
  const itemLedBy = new Map(items.flatMap(({ lots }, item) => lots.map((lot) => [parts[lot[0]!]!, item])));
  const columns = (standing.layout ?? [])
    .map((family) => family.flatMap((part) => itemLedBy.get(part) ?? []).sort(ascending))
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

/** Branch and price. It ends with the standing settled, unless rounding errors left some node undecided. */
export function* searchTree(proof: Proof): Generator<void> {
  const { standing } = proof;
  const splitter = new Splitter(proof);
  const root = yield* relax(proof, rootOf(proof), (bound) => standing.raiseBound(bound));
  let waiting = [{ ...root, bound: Math.max(root.bound, boundByShares(proof.reduction)) }];
  let undecided = Infinity;
  while ((waiting = waiting.filter(({ bound }) => bound < standing.goal)).length > 0) {
    const lowest = Math.min(...waiting.map(({ bound }) => bound));
    standing.raiseBound(Math.min(undecided, lowest));
    const place = waiting.length > MAX_WAITING ? -1 : waiting.findLastIndex(({ bound }) => bound === lowest);
    const next = waiting.splice(place, 1)[0]!;
    const children = yield* splitter.split(next);
    if (children) waiting.push(...children.sort((a, b) => b.bound - a.bound));
    else undecided = Math.min(undecided, next.bound);
  }
  standing.raiseBound(undecided);
}
