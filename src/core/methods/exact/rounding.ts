// Randomised rounding (Raghavan and Thompson, 1987) of the master's solution to a layout.
import { range } from '../../arrays';
import { shuffle, type Random } from '../../random';
import type { MachineSet } from './machineSets';
import type { MasterSolution } from './master/master';
import { countLots, type Item } from './presolve';

const NEARLY_WHOLE = 0.1;
const NONE = -1;

/** Each set becomes about as many cells as its amount. Without `random`, amounts go to the nearest whole number. */
function drawCells({ columns }: MasterSolution, maxCells: number, random?: Random): MachineSet[] {
  return columns.flatMap(({ set, amount }) => {
    // A master that has not converged can hold any amount.
    const length = Math.min(maxCells, Math.floor(amount + (random?.fraction() ?? 0.5)));
    return Array.from({ length }, () => set);
  });
}

/** A cell for each part. The parts of a whole solution are placed at the least cost. */
export function roundToLayout(items: readonly Item[], solution: MasterSolution, random?: Random): Int32Array {
  const options = items.map((): number[] => []);
  const members: number[][] = [];
  const open = (served: Iterable<number>) => {
    for (const item of served) options[item]!.push(members.length);
    members.push([]);
  };
  for (const { served } of drawCells(solution, countLots(items), random)) open(served);
  const reserves = solution.columns.filter(({ amount }) => amount > 0).sort((a, b) => b.amount - a.amount);
  const order = range(items.length);
  if (random) shuffle(order, random);
  for (const item of order)
    if (options[item]!.length === 0)
      open(reserves.find(({ set }) => set.served.includes(item))?.set.served ?? [item]);
  const optionsOf: number[][] = [];
  for (const item of order.sort((a, b) => options[a]!.length - options[b]!.length)) {
    for (const part of items[item]!.lots.flat()) {
      optionsOf[part] = options[item]!;
      members[options[item]!.reduce((a, b) => (members[b]!.length < members[a]!.length ? b : a))]!.push(part);
    }
  }
  if (!random && solution.columns.every(({ amount }) => Math.abs(amount - Math.round(amount)) < NEARLY_WHOLE))
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      for (const cell of members.keys()) while (relieve(cell, members, optionsOf)) isChanged = true;
    }
  const assignment = new Int32Array(optionsOf.length);
  for (const parts of members) for (const part of parts) assignment[part] = parts[0]!;
  return assignment;
}

/** Passes parts along a chain from this cell to one with two fewer, if there is one. */
function relieve(first: number, members: number[][], optionsOf: readonly number[][]): boolean {
  const reachedBy = new Map([[first, { from: NONE, part: NONE }]]);
  for (const from of reachedBy.keys()) {
    if (members[from]!.length <= members[first]!.length - 2) {
      for (let to = from; to !== first; to = reachedBy.get(to)!.from) {
        const link = reachedBy.get(to)!;
        members[to]!.push(...members[link.from]!.splice(members[link.from]!.indexOf(link.part), 1));
      }
      return true;
    }
    for (const part of members[from]!)
      for (const to of optionsOf[part]!) if (!reachedBy.has(to)) reachedBy.set(to, { from, part });
  }
  return false;
}
