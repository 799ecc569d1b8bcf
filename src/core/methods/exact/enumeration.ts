// Implicit enumeration of families, bounded by relaxations that dynamic programmes solve: Morin and Marsten (1976).
import { sum } from '../../arrays';
import { WORK_PER_SLICE, type Effort } from './effort';
import type { Incumbent } from './incumbent';
import type { Reduction } from './presolve';
import { assignmentOf, costingOf, lotsOf, tabulateLots } from './subsets';

/** Its tables take seconds and some 50 MB at this size, and three times as long for each lot more. */
export const MAX_ENUMERATED_LOTS = 20;

/** A partial layout: `depth` whole families, and one that has these lots, lacks those, and may take the rest. */
type Step = readonly [depth: number, family: number, excluded: number, undecided: number];

function countBits(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Solves a small block within all its limits. Tight limits leave the linear relaxation weak and full of ties, while the
 * tables here keep families whole. Any `budgetDual` gives a proof; the root's gives a quick one.
 */
export function* enumerate(reduction: Reduction, incumbent: Incumbent, budgetDual: number, effort: Effort): Generator<void> {
  const { prices, shared, limits } = reduction;
  const lots = lotsOf(reduction);
  const all = 2 ** lots.length - 1;
  const hasBudget = limits.budget < Infinity;
  const limited = shared.filter((machine) => limits.copies[machine]! < Infinity);
  const users = limited.map((machine) => sum(lots.map(({ machines }, lot) => (machines.includes(machine) ? 1 << lot : 0))));

  // The scarce resource is money, or else the copies that are limited.
  const amounts = hasBudget ? prices : prices.map((_, machine) => Number(limited.includes(machine)));
  const supply = hasBudget ? (limits.budget + sum(prices)) * (1 + 2e-12) : sum(limited.map((machine) => limits.copies[machine]!));
  const resource = sum(amounts) > 0 ? yield* tabulateLots(reduction, costingOf(reduction, amounts, 0), effort) : undefined;
  if (resource && resource.cost > supply) return incumbent.raiseBound(Infinity);

  const multiplier = hasBudget && resource ? budgetDual : 0;
  const costing = costingOf(reduction, prices.map((price) => (1 + multiplier) * price));
  const { costs, best, cost, masks } = yield* tabulateLots(reduction, costing, effort);
  const offset = reduction.offset - multiplier * supply;
  incumbent.raiseBound(offset + cost);
  if (cost < Infinity) incumbent.offer(assignmentOf(lots, masks));

  // By depth: the families so far, what they cost and use, and the copies that they leave.
  const families: number[] = [];
  const [spent, used] = [[0], [0]];
  const copiesLeft = [limited.map((machine) => limits.copies[machine]!)];
  const isPromising = ([depth, family, excluded]: Step) =>
    offset + spent[depth]! + costs[family]! + best[excluded]! < incumbent.cutoff &&
    (!resource || used[depth]! + resource.costs[family]! + resource.best[excluded]! <= supply) &&
    users.every((mask, at) => countBits(excluded & mask) <= limits.partsPerCell * (copiesLeft[depth]![at]! - (family & mask ? 1 : 0)));

  const stack: Step[] = [[0, 1, 0, all - 1]];
  for (let due = 0; stack.length > 0 && !incumbent.isSolved; effort.evaluations++) {
    if ((effort.work += 12 + users.length) >= due) {
      yield;
      due = effort.work + WORK_PER_SLICE;
    }
    const step = stack.pop()!;
    if (!isPromising(step)) continue;
    const [depth, family, excluded, undecided] = step;
    if (undecided !== 0) {
      const lot = undecided & -undecided;
      stack.push([depth, family, excluded | lot, undecided ^ lot], [depth, family | lot, excluded, undecided ^ lot]);
      continue;
    }
    families[depth] = family;
    spent[depth + 1] = spent[depth]! + costs[family]!;
    used[depth + 1] = used[depth]! + (resource?.costs[family] ?? 0);
    copiesLeft[depth + 1] = copiesLeft[depth]!.map((left, at) => (family & users[at]! ? left - 1 : left));
    const first = excluded & -excluded;
    if (excluded !== 0) stack.push([depth + 1, first, 0, excluded ^ first]);
    else if (reduction.offset + spent[depth + 1]! - multiplier * used[depth + 1]! < incumbent.cutoff)
      incumbent.offer(assignmentOf(lots, families.slice(0, depth + 1)));
  }
  incumbent.raiseBound(Infinity);
}
