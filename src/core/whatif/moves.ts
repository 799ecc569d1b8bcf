import { range } from '../arrays';
import { costLayout, costTolerance, grow } from '../model/cost';
import { isOverBudget } from '../model/limits';
import type { Family, Layout, Problem } from '../model/problem';

/** Parts go to cell `to`, or to a new cell when that is the number of cells. Moving a whole cell merges it. */
export interface Move {
  readonly parts: Family;
  readonly to: number;
}

export interface PricedMove extends Move {
  readonly change: number;
  /** Whether it breaks a limit, or breaks one further. */
  readonly breaksLimit: boolean;
}

export function applyMove(layout: Layout, { parts, to }: Move): Layout {
  const moved = new Set(parts);
  return [...layout, []]
    .map((family, cell) => [...family.filter((part) => !moved.has(part)), ...(cell === to ? parts : [])])
    .filter((family) => family.length > 0);
}

/** Prices moves in a layout, costed as drawn, without recounting the cells that they leave alone. */
function createMovePricer(problem: Problem, layout: Layout) {
  const { plant, weights, limits = {} } = problem;
  const { copies: mostCopies = {}, budget = Infinity } = limits;
  const { machinesPerCell = Infinity, partsPerCell = Infinity } = limits;
  const costed = costLayout(problem, layout);
  const tolerance = costTolerance(costed.cost);
  const cellOf = new Int32Array(plant.parts.length);
  const copies = new Int32Array(plant.machines.length);
  /** For each cell, and the new one, how many of its parts need each machine. */
  const users = [...layout, []].map((family, cell) => {
    const counts = new Uint16Array(plant.machines.length);
    for (const part of family) {
      cellOf[part] = cell;
      for (const machine of plant.parts[part]!.needs) if (counts[machine]!++ === 0) copies[machine]!++;
    }
    return counts;
  });
  const machineCount = (cell: number) => costed.cells[cell]?.machines.length ?? 0;
  const partCount = (cell: number) => layout[cell]?.length ?? 0;
  const growth = (size: number, by: number) => grow(size + by, weights.growth) - grow(size, weights.growth);
  const sizeChange = (cell: number, machines: number, parts: number) =>
    weights.alpha * growth(machineCount(cell), machines) + weights.beta * growth(partCount(cell), parts);

  /** Takes parts of one cell out of it, and gives what each other cell would charge for them. */
  function lift(parts: Family): (to: number) => PricedMove {
    const from = cellOf[parts[0]!]!;
    const taken = new Map<number, number>();
    for (const part of parts)
      for (const machine of plant.parts[part]!.needs) taken.set(machine, (taken.get(machine) ?? 0) + 1);
    const needs = [...taken].map(([machine, count]) => {
      const { id, price } = plant.machines[machine]!;
      const isAtLimit = copies[machine]! >= (mostCopies[id] ?? Infinity);
      return { machine, price, isAtLimit, isFreed: users[from]![machine] === count };
    });
    const leaving = sizeChange(from, -needs.filter(({ isFreed }) => isFreed).length, -parts.length);
    return (to) => {
      if (to === from) return { parts, to, change: 0, breaksLimit: false };
      let [added, spent, breaksLimit] = [0, 0, partCount(to) + parts.length > partsPerCell];
      for (const { machine, price, isAtLimit, isFreed } of needs) {
        const isLacking = users[to]![machine] === 0;
        if (isLacking) added++;
        if (isLacking === isFreed) continue;
        spent += isLacking ? price : -price;
        breaksLimit ||= isLacking && isAtLimit;
      }
      breaksLimit ||= added > 0 && machineCount(to) + added > machinesPerCell;
      breaksLimit ||= spent > 0 && isOverBudget(costed.duplicatePrice + spent, budget);
      const change = spent + leaving + sizeChange(to, added, parts.length);
      return { parts, to, change: Math.abs(change) <= tolerance ? 0 : change, breaksLimit };
    };
  }

  return { lift, cellOf: (part: number) => cellOf[part]! };
}

/** What moving these parts, which share a cell, would change: for every cell in turn and then a new one. */
export const priceMoves = (problem: Problem, layout: Layout, parts: Family): PricedMove[] =>
  range(layout.length + 1).map(createMovePricer(problem, layout).lift(parts));

/** Yields, after each part, the best move so far. */
export function* searchMoves(problem: Problem, layout: Layout): Generator<PricedMove | undefined> {
  const { lift } = createMovePricer(problem, layout);
  let best: PricedMove | undefined;
  for (const part of layout.flat()) {
    const moveTo = lift([part]);
    for (let to = 0; to <= layout.length; to++) {
      const move = moveTo(to);
      if (move.change < (best?.change ?? 0) && !move.breaksLimit) best = move;
    }
    yield best;
  }
}

/** The move of one part that saves most and breaks no limit; undefined when none saves anything. */
export const bestMove = (problem: Problem, layout: Layout): PricedMove | undefined =>
  [...searchMoves(problem, layout)].at(-1);
