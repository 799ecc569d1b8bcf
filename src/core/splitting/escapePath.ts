import { separateLayout } from '../model/layout';
import { usersOfMachines, type Plant } from '../model/plant';
import type { Layout, Problem } from '../model/problem';
import { divide, splitAll, unsplit, type Division, type Split, type SplitPlant } from './splitPlant';
import { maxDivisions } from './traceSplits';

/** A split of the search that no later one can mend. */
interface WrongTurn {
  readonly machine: number;
  /** Two parts that it separated and that the better layout keeps together. */
  readonly parts: readonly [number, number];
}

/** The way to a layout that a search did not reach. */
export interface EscapePath {
  /** How many of the search's own splits lie on the way. */
  readonly shared: number;
  readonly wrongTurn?: WrongTurn;
  readonly start: SplitPlant;
  readonly splits: readonly Split[];
  /** One for each split, or for the first ones only when there are many. */
  readonly divisions: readonly Division[];
  readonly end: SplitPlant;
}

function findWrongTurn(plant: Plant, splits: readonly Split[], familyOf: readonly number[]) {
  const users = usersOfMachines(plant);
  for (const [shared, { machine, parts }] of splits.entries()) {
    const moved = new Set(parts);
    const moverIn = new Map(parts.map((part) => [familyOf[part], part]));
    const left = users[machine]!.find((part) => !moved.has(part) && moverIn.has(familyOf[part]));
    if (left !== undefined) {
      return { shared, wrongTurn: { machine, parts: [left, moverIn.get(familyOf[left])!] as const } };
    }
  }
  return { shared: splits.length };
}

/** Frees one family after another, always the one that shares the fewest machines, so that the climb is short. */
function* splitsTowards(start: SplitPlant, layout: Layout, familyOf: readonly number[]): Generator<Split> {
  const users = usersOfMachines(start.plant);
  const rows = start.order.machines.map((row) => ({
    row,
    on: new Set(users[row]!.map((p) => familyOf[p]!)),
  }));
  const sharedBy = layout.map(() => new Set<(typeof rows)[number]>());
  for (const entry of rows)
    if (entry.on.size > 1) for (const family of entry.on) sharedBy[family]!.add(entry);
  for (;;) {
    let family = -1;
    sharedBy.forEach(({ size }, index) => {
      // On a tie the later family leaves, so that the first keeps the original machines.
      if (size > 0 && size <= (sharedBy[family]?.size ?? Infinity)) family = index;
    });
    if (family < 0) return;
    for (const entry of sharedBy[family]!) {
      yield {
        machine: start.types[entry.row]!,
        parts: users[entry.row]!.filter((p) => familyOf[p] === family),
      };
      entry.on.delete(family);
      if (entry.on.size === 1) for (const last of entry.on) sharedBy[last]!.delete(entry);
    }
    sharedBy[family]!.clear();
  }
}

/** Leaves the search's splits at the last plant from which `target` can still be reached, and goes there. */
export function* findEscapePath(
  problem: Problem,
  searched: readonly Split[],
  target: Layout,
): Generator<undefined, EscapePath> {
  const layout = separateLayout(problem.plant, target);
  const familyOf: number[] = [];
  layout.forEach((family, index) => family.forEach((part) => (familyOf[part] = index)));
  const fork = findWrongTurn(problem.plant, searched, familyOf);
  // Made one at a time, as in the search's own trace, so that the cells have the same names.
  const singly = Math.min(fork.shared, maxDivisions(problem));
  let start = unsplit(problem);
  for (const split of searched.slice(0, singly)) {
    start = divide(problem, start, split).after;
    yield;
  }
  start = splitAll(problem, start, searched.slice(singly, fork.shared));
  const splits = [...splitsTowards(start, layout, familyOf)];
  const divisions: Division[] = [];
  const reached = () => divisions.at(-1)?.after ?? start;
  for (const split of splits.slice(0, maxDivisions(problem))) {
    divisions.push(divide(problem, reached(), split));
    yield;
  }
  return {
    ...fork,
    start,
    splits,
    divisions,
    end: splitAll(problem, reached(), splits.slice(divisions.length)),
  };
}
