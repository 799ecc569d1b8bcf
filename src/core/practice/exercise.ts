// Links and printed sheets name an exercise by level and seed alone, so nothing that decides the plant may ever change.
import { ascending, range } from '../arrays';
import { costSubsets, partitionBySubsets } from '../methods/exact/subsets';
import { finish } from '../methods/runToEnd';
import { arrange, type Arrangement } from '../model/arrange';
import { packBlock } from '../model/block';
import { costLayout, isCheaper } from '../model/cost';
import { familiesOf, rocLayout } from '../model/layout';
import { createPlant, letterLabel, usersOfMachines, type Plant } from '../model/plant';
import type { Layout, Problem } from '../model/problem';
import { createRandom, shuffle, type Random } from '../random';
import { rocTrace, type RocTrace } from '../roc/rankOrder';
import { bestMove } from '../whatif/moves';
import type { ExerciseId, Level } from './levels';

export interface Exercise extends ExerciseId {
  readonly problem: Problem;
  readonly trace: RocTrace;
  /** The cells that rank order clustering finds. */
  readonly blocks: Arrangement;
  readonly optimum: Arrangement;
}

interface Recipe {
  /** The planted group of each machine and of each part. */
  readonly machines: readonly number[];
  readonly parts: readonly number[];
  /** Operations added anywhere, which may tie groups together. */
  readonly strays: number;
  readonly prices: readonly number[];
  /** Pairs of α and β. */
  readonly weights: readonly (readonly [number, number])[];
  /** Including the last, in which nothing moves. */
  readonly passes: number;
  readonly hasTies: boolean;
  /** In the optimum, which teaches little if most parts are alone. */
  readonly maxCells: number;
}

const RECIPES: Record<Level, Recipe> = {
  1: {
    machines: [0, 0, 1, 1, 2],
    parts: [0, 0, 1, 1, 2, 2],
    strays: 2,
    prices: [1, 2, 3, 4],
    weights: [[1, 1]],
    passes: 3,
    hasTies: false,
    maxCells: 3,
  },
  2: {
    machines: [0, 0, 1, 1, 2, 2, 3],
    parts: [0, 0, 1, 1, 2, 2, 3, 3],
    strays: 3,
    prices: [1, 2, 3, 4, 5, 6],
    weights: [[1, 1]],
    passes: 4,
    hasTies: true,
    maxCells: 4,
  },
  3: {
    machines: [0, 0, 1, 1, 2, 2, 3, 3],
    parts: [0, 0, 0, 1, 1, 2, 2, 3, 3],
    strays: 5,
    prices: [1.5, 2, 2.5, 3, 4, 4.5, 6, 7.5],
    weights: [
      [2, 1],
      [1, 2],
      [2, 3],
      [3, 2],
    ],
    passes: 4,
    hasTies: true,
    maxCells: 5,
  },
};

/** The chance that a part needs a machine of its own group. */
const DENSITY = 0.9;
/** Far below any difference in cost, so that it only breaks ties. */
const CELL_SURCHARGE = 1 / 1024;

function drawProblem(recipe: Recipe, random: Random): { problem: Problem; planted: Layout } {
  const pick = <Item>(items: readonly Item[]) => items[random.below(items.length)]!;
  const [machines, parts] = [[...recipe.machines], [...recipe.parts]];
  shuffle(machines, random);
  shuffle(parts, random);
  const needs = parts.map(
    (group) =>
      new Set(range(machines.length).filter((at) => machines[at] === group && random.fraction() < DENSITY)),
  );
  for (let stray = 0; stray < recipe.strays; stray++) pick(needs).add(random.below(machines.length));
  const plant = createPlant(
    machines.map((_, machine) => ({ label: String(machine + 1), price: pick(recipe.prices) })),
    needs.map((set, part) => ({ label: letterLabel(part), needs: [...set].sort(ascending) })),
  );
  const [alpha, beta] = pick(recipe.weights);
  return {
    problem: { plant, weights: { alpha, beta, growth: 'quadratic' } },
    planted: familiesOf(parts, range(parts.length)),
  };
}

function suitsSorting(plant: Plant, recipe: Recipe): boolean {
  const directions = [usersOfMachines(plant), plant.parts.map(({ needs }) => needs)];
  if (directions.flat().some((line) => line.length === 0)) return false;
  const hasTies = directions.some((lines) => new Set(lines.map(String)).size < lines.length);
  const { passes } = rocTrace(plant);
  const blocks = rocLayout(plant);
  return (
    hasTies === recipe.hasTies &&
    passes.length === recipe.passes &&
    passes[0]!.moved &&
    blocks.length > 1 &&
    blocks.every((family) => family.length > 1)
  );
}

/** The optimum with fewest cells, by the exact method's subset programme, which is instant at this size. */
function cheapestLayout(problem: Problem): Layout {
  const parts = range(problem.plant.parts.length);
  const search = partitionBySubsets(
    costSubsets(packBlock(problem, parts)).map((cost) => cost + CELL_SURCHARGE),
  );
  return finish(search).masks.map((mask) => parts.filter((part) => mask & (1 << part)));
}

/** The costs that the optimum must beat. Only costs are compared, so no tie between layouts can change the plant. */
function costsToBeat(level: Level, problem: Problem, planted: Layout): number[] {
  const blocks = rocLayout(problem.plant);
  const { cost } = costLayout(problem, blocks);
  const afterOneMove = cost + (bestMove(problem, blocks)?.change ?? 0);
  return [cost, afterOneMove, costLayout(problem, planted).cost].slice(0, level);
}

export function createExercise({ level, seed }: ExerciseId): Exercise {
  const random = createRandom(seed);
  for (;;) {
    const { problem, planted } = drawProblem(RECIPES[level], random);
    if (!suitsSorting(problem.plant, RECIPES[level])) continue;
    const blocks = arrange(problem, rocLayout(problem.plant));
    const optimum = arrange(problem, cheapestLayout(problem), blocks);
    if (optimum.cells.length > RECIPES[level].maxCells) continue;
    if (costsToBeat(level, problem, planted).every((cost) => isCheaper(optimum.cost, cost)))
      return { level, seed, problem, trace: rocTrace(problem.plant), blocks, optimum };
  }
}
