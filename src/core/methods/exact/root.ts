import { range, sum } from '../../arrays';
import { familiesOf } from '../../model/layout';
import { ColumnGeneration, type Node, type TreeContext } from './columnGeneration';
import type { CountRow } from './machineSets';
import { uniqueAscending, type Reduction } from './presolve';

/** Duals by the block's parts, with NaN for a part that has none. */
export interface BlockDuals {
  readonly parts: Float64Array;
  readonly budget: number;
}

/** Earlier duals are of no use if they have to be scaled by more than this to fit. */
const MAX_RESCALING = 2;

/** The incumbent's cells, or else every part alone, and each part's share of its cell's cost. */
function shareCosts({ reduction, incumbent }: TreeContext, budgetDual: number) {
  const { machineTerm, partTerm } = reduction;
  const prices = reduction.prices.map((price) => (1 + budgetDual) * price);
  const { firstNeed, needs, parts } = incumbent.block;
  const needsOf = (part: number) => [...needs.subarray(firstNeed[part], firstNeed[part + 1])];
  const shares = new Float64Array(parts.length);
  const cells = familiesOf(incumbent.assignment ?? range(parts.length), range(parts.length)).map((family) => {
    const operations = family.flatMap(needsOf);
    const machines = uniqueAscending(operations);
    const users = new Int32Array(prices.length);
    for (const machine of operations) users[machine]!++;
    const shareOf = (machine: number) =>
      (prices[machine]! + machineTerm[machines.length]! / machines.length) / users[machine]!;
    for (const part of family)
      shares[part] = partTerm[family.length]! / family.length + sum(needsOf(part).map(shareOf));
    return machines;
  });
  return { cells, shares };
}

/** Where a budget binds, prices count for more: so much that the machines of the incumbent cost as much as its parts. */
function guessBudgetDual({ reduction, incumbent }: TreeContext): number {
  const { prices, partTerm, limits } = reduction;
  const spending = sum(prices) + limits.budget;
  const partTerms = sum(
    (incumbent.layout ?? []).map(({ length }) => partTerm[length]! - length * partTerm[1]!),
  );
  return spending > 0 ? Math.max(0, partTerms / spending - 1) : 0;
}

/** The limits on copies and cells. Of the machines that hold a lot together one will do, as a cell that serves the lot has all. */
function limitRows({ items, shared, limits }: Reduction): CountRow[] {
  const isSingle = (machine: number) => limits.copies[machine] === 1;
  const tying = items.filter(({ size }) => size > 1).map(({ machines }) => machines.find(isSingle)!);
  const limited = [...tying, ...shared.filter((machine) => limits.copies[machine]! < Infinity)];
  return [
    ...limited.map((machine): CountRow => ({ machines: [machine], sign: 1, count: limits.copies[machine]! })),
    ...(limits.mostCells < Infinity ? [{ machines: [], sign: 1, count: limits.mostCells } as const] : []),
  ];
}

/** The root node, and a relaxation that is scaled to it. It starts from the incumbent and from any earlier duals. */
export function createRoot(
  context: TreeContext,
  earlier?: BlockDuals,
): { root: Node; relaxation: ColumnGeneration } {
  const { reduction, incumbent } = context;
  const { items, limits } = reduction;
  const budgetDual = limits.budget < Infinity ? (earlier?.budget ?? guessBudgetDual(context)) : 0;
  const { cells, shares } = shareCosts(context, budgetDual);
  const total = sum(shares) || incumbent.cost;
  const relaxation = new ColumnGeneration(context, {
    part: total / shares.length,
    cell: total / cells.length,
  });
  if (earlier) {
    const merged = earlier.parts.map((dual, part) => (dual >= 0 ? dual : shares[part]!));
    const factor = total / sum(merged);
    if (factor < MAX_RESCALING && factor > 1 / MAX_RESCALING) shares.set(merged.map((dual) => factor * dual));
  }
  const itemDuals = Float64Array.from(
    items,
    ({ lots, size }) => sum(lots.flat().map((part) => shares[part]!)) / (lots.length * size),
  );
  const columns = (incumbent.assignment ? cells : items.map(({ machines }) => machines)).map((machines) => ({
    set: relaxation.sets.of(machines),
    amount: 1,
  }));
  const bound = incumbent.lowerBound;
  const solution = { itemDuals, budgetDual, rowDuals: [], columns };
  return { root: { rows: limitRows(reduction), solution, bound, estimate: bound }, relaxation };
}
