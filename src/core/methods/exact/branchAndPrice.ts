// Branch and price with best-bound node selection: Barnhart, Johnson, Nemhauser, Savelsbergh and Vance (1998).
import { ascending } from '../../arrays';
import { createColumn, type Node } from './node';
import { generateColumns, type TreeContext } from './columnGeneration';
import { boundByShares, leastShares, totalOver } from './costShares';
import { BranchingRule } from './branchingRule';

/** Beyond this many open nodes the search goes depth first, which needs no more memory. */
const MAX_OPEN_NODES = 1000;

function rootOf({ reduction, incumbent }: TreeContext): Node {
  const { items, prices, limits } = reduction;
  const { parts } = incumbent.block;
  const itemLedBy = new Map(items.flatMap(({ lots }, item) => lots.map((lot) => [parts[lot[0]!]!, item])));
  const columns = (incumbent.layout ?? [])
    .map((family) => family.flatMap((part) => itemLedBy.get(part) ?? []).sort(ascending))
    .map((members) => createColumn(reduction, items, members));
  const itemDuals = leastShares(reduction);
  return {
    items,
    minCopies: Array.from(prices, () => 1),
    maxCopies: limits.copies,
    columns,
    duals: { itemDuals, machineDuals: new Float64Array(prices.length), value: totalOver(items, itemDuals) },
  };
}

/** Branch and price. It ends with the incumbent proven, unless rounding errors left some node undecided. */
export function* branchAndPrice(context: TreeContext): Generator<void> {
  const { incumbent } = context;
  const rule = new BranchingRule(context);
  const root = yield* generateColumns(context, rootOf(context), (bound) => incumbent.raiseBound(bound));
  let openNodes = [{ ...root, bound: Math.max(root.bound, boundByShares(context.reduction)) }];
  let undecided = Infinity;
  while ((openNodes = openNodes.filter(({ bound }) => bound < incumbent.cutoff)).length > 0) {
    const lowest = Math.min(...openNodes.map(({ bound }) => bound));
    incumbent.raiseBound(Math.min(undecided, lowest));
    const place =
      openNodes.length > MAX_OPEN_NODES ? -1 : openNodes.findLastIndex(({ bound }) => bound === lowest);
    const next = openNodes.splice(place, 1)[0]!;
    const children = yield* rule.branch(next);
    if (children) openNodes.push(...children.sort((a, b) => b.bound - a.bound));
    else undecided = Math.min(undecided, next.bound);
  }
  incumbent.raiseBound(undecided);
}
