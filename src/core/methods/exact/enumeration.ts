// Implicit enumeration of families, bounded by relaxations that dynamic programmes solve: Morin and Marsten (1976).
import { sum } from '../../arrays';
import { WORK_PER_SLICE, type Effort } from './effort';
import type { Incumbent } from './incumbent';
import type { Item, Reduction } from './presolve';
import { assignmentOf, costingOf, lotsOf, tabulateLots } from './subsets';

/** Its tables take seconds and some 50 MB at this size, and three times as long for each lot more. */
export const MAX_ENUMERATED_LOTS = 20;

/** A partial layout: `depth` whole families, and one that has these lots, lacks those, and may take the rest. */
type Step = readonly [depth: number, family: number, excluded: number, undecided: number];

/** By subset of the lots, what it costs as one cell and in its best partition. */
interface Table {
  readonly costs: Float64Array;
  readonly best: Float64Array;
}

function countBits(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Solves a small block within all its limits. Tight limits leave the linear relaxation weak and full of ties, while the
 * tables here keep families whole. Any `budgetDual` gives a proof; the root's gives a quick one.
 */
export function* enumerate(
  given: Reduction,
  incumbent: Incumbent,
  budgetDual: number,
  effort: Effort,
): Generator<void> {
  const { prices, shared, limits } = given;
  const limited = shared.filter((machine) => limits.copies[machine]! < Infinity);
  // The lots that need most of what is scarce go first, as they rule out most.
  const scarcity = ({ machines }: Item) => sum(machines.map((machine) => 0.01 + 1 / limits.copies[machine]!));
  const reduction = { ...given, items: given.items.toSorted((a, b) => scarcity(b) - scarcity(a)) };
  const lots = lotsOf(reduction);
  const all = 2 ** lots.length - 1;
  const hasBudget = limits.budget < Infinity;
  const users = limited.map((machine) =>
    sum(lots.map(({ machines }, lot) => (machines.includes(machine) ? 1 << lot : 0))),
  );

  // The scarce resource is money, or else the copies that are limited.
  const amounts = hasBudget ? prices : prices.map((_, machine) => Number(limited.includes(machine)));
  const supply = hasBudget
    ? (limits.budget + sum(prices)) * (1 + 2e-12)
    : sum(limited.map((machine) => limits.copies[machine]!));
  const resource =
    sum(amounts) > 0 ? yield* tabulateLots(reduction, costingOf(reduction, amounts, 0), effort) : undefined;
  if (resource && resource.cost > supply) return incumbent.raiseBound(Infinity);

  // By depth: the families so far, what they cost and use, and the copies that they leave.
  const families: number[] = [];
  const [spent, used] = [[0], [0]];
  const copiesLeft = [limited.map((machine) => limits.copies[machine]!)];
  const hasCopiesFor = ([depth, family, excluded, undecided]: Step) => {
    const room = limits.partsPerCell - countBits(family);
    // The lots that need a machine whose last copy is in this cell.
    let forced = 0;
    for (let at = 0; at < users.length; at++) {
      const mask = users[at]!;
      const left = copiesLeft[depth]![at]! - (family & mask ? 1 : 0);
      const overflow = family & mask ? Math.max(0, countBits(undecided & mask) - room) : 0;
      if (countBits(excluded & mask) + overflow > limits.partsPerCell * left) return false;
      if (left === 0) forced |= undecided & mask;
    }
    return forced === 0 || (resource?.costs[family | forced] ?? 0) < Infinity;
  };
  const fits = (step: Step) =>
    step[0] + (step[2] === 0 ? 1 : 2) <= limits.mostCells &&
    (!resource || used[step[0]]! + resource.costs[step[1]]! + resource.best[step[2]]! <= supply) &&
    hasCopiesFor(step);

  /** Offers each layout that fits and that the table does not rule out. */
  function* visit({ costs, best }: Table, offset: number, multiplier: number, isDone: () => boolean) {
    const stack: Step[] = [[0, 1, 0, all - 1]];
    for (let due = 0; stack.length > 0 && !isDone(); effort.evaluations++) {
      if ((effort.work += 12 + users.length) >= due) {
        yield;
        due = effort.work + WORK_PER_SLICE;
      }
      const step = stack.pop()!;
      const [depth, family, excluded, undecided] = step;
      if (!(offset + spent[depth]! + costs[family]! + best[excluded]! < incumbent.cutoff) || !fits(step))
        continue;
      if (undecided !== 0) {
        const lot = undecided & -undecided;
        stack.push(
          [depth, family, excluded | lot, undecided ^ lot],
          [depth, family | lot, excluded, undecided ^ lot],
        );
        continue;
      }
      families[depth] = family;
      spent[depth + 1] = spent[depth]! + costs[family]!;
      used[depth + 1] = used[depth]! + (resource?.costs[family] ?? 0);
      copiesLeft[depth + 1] = copiesLeft[depth]!.map((left, at) => (family & users[at]! ? left - 1 : left));
      const first = excluded & -excluded;
      if (excluded !== 0) stack.push([depth + 1, first, 0, excluded ^ first]);
      else if (offset + spent[depth + 1]! + multiplier * (supply - used[depth + 1]!) < incumbent.cutoff)
        incumbent.offer(assignmentOf(lots, families.slice(0, depth + 1)));
    }
  }

  // Whether anything fits needs no table of costs.
  if (resource) yield* visit(resource, -2 * supply - 1, 0, () => incumbent.layout !== undefined);
  if (incumbent.layout || !resource) {
    const multiplier = hasBudget && resource ? budgetDual : 0;
    const costing = costingOf(
      reduction,
      prices.map((price) => (1 + multiplier) * price),
    );
    const table = yield* tabulateLots(reduction, costing, effort);
    const offset = reduction.offset - (multiplier && multiplier * supply);
    incumbent.raiseBound(offset + table.cost);
    if (table.cost < Infinity) incumbent.offer(assignmentOf(lots, table.masks));
    yield* visit(table, offset, multiplier, () => incumbent.isSolved);
  }
  incumbent.raiseBound(Infinity);
}
