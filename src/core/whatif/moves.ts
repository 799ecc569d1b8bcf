import { range } from '../arrays';
import { packBlock } from '../model/block';
import { costLayout, costTolerance } from '../model/cost';
import { createIncrementalCost } from '../model/incrementalCost';
import { isOverBudget, packLimits } from '../model/limits';
import type { Family, Layout, Problem } from '../model/problem';
import { createRuleCheck } from './ruleCheck';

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
  const block = packBlock(problem, range(problem.plant.parts.length));
  const limits = packLimits(problem, block);
  const cells = createIncrementalCost(block, layout.length + 1);
  const tolerance = costTolerance(costLayout(problem, layout).cost);
  const cellOf = new Int32Array(block.parts.length);
  layout.forEach((family, cell) => family.forEach((part) => cells.add(part, (cellOf[part] = cell))));
  const totalsBefore = cells.totals.slice();
  const breaksRule = createRuleCheck(problem, layout);

  function shift(parts: Family, from: number, to: number): void {
    for (const part of parts) {
      cells.remove(part, from);
      cells.add(part, to);
    }
  }

  /** The parts share a cell. */
  function price(parts: Family, to: number): PricedMove {
    const from = cellOf[parts[0]!]!;
    if (to === from) return { parts, to, change: 0, breaksLimit: false };
    const { cost, duplicatePrice } = cells;
    const machinesBefore = cells.machineCounts[to]!;
    // From zero, so that a small change keeps its digits beside a large cost.
    cells.cost = 0;
    shift(parts, from, to);
    const change = Math.abs(cells.cost) <= tolerance ? 0 : cells.cost;
    const breaksLimit =
      breaksRule(parts, from, to) ||
      cells.partCounts[to]! > limits.partsPerCell ||
      cells.machineCounts[to]! > Math.max(machinesBefore, limits.machinesPerCell) ||
      isOverBudget(cells.duplicatePrice, Math.max(duplicatePrice, limits.budget)) ||
      cells.totals.some(
        (total, machine) => total > Math.max(totalsBefore[machine]!, limits.copies[machine]!),
      );
    shift(parts, to, from);
    Object.assign(cells, { cost, duplicatePrice });
    return { parts, to, change, breaksLimit };
  }

  /** Much quicker than `price`, and blind to limits. */
  const changeOf = (part: number, to: number) =>
    to === cellOf[part] ? 0 : cells.costOfMove(part, cellOf[part]!, to);

  return { price, changeOf };
}

/** What moving these parts, which share a cell, would change: for every cell in turn and then a new one. */
export function priceMoves(problem: Problem, layout: Layout, parts: Family): PricedMove[] {
  const { price } = createMovePricer(problem, layout);
  return range(layout.length + 1).map((to) => price(parts, to));
}

/** Yields, after each part, the best move so far. */
export function* searchMoves(problem: Problem, layout: Layout): Generator<PricedMove | undefined> {
  const { price, changeOf } = createMovePricer(problem, layout);
  let best: PricedMove | undefined;
  for (const part of layout.flat()) {
    for (let to = 0; to <= layout.length; to++) {
      if (changeOf(part, to) >= (best?.change ?? 0)) continue;
      const move = price([part], to);
      if (move.change < (best?.change ?? 0) && !move.breaksLimit) best = move;
    }
    yield best;
  }
}

/** The move of one part that saves most and breaks no limit; undefined when none saves anything. */
export const bestMove = (problem: Problem, layout: Layout): PricedMove | undefined =>
  [...searchMoves(problem, layout)].at(-1);
