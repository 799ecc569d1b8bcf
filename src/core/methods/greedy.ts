// Recursive division by sampling, in the manner of ordinal optimisation; it follows no one published method.
import { sum } from '../arrays';
import { packBlock, type Block } from '../model/block';
import { isCheaper } from '../model/cost';
import { familiesOf, separateLayout } from '../model/layout';
import { createPartitionCoster } from '../model/partitionCoster';
import type { Family, Layout, Problem } from '../model/problem';
import { BestByBlock } from './bestByBlock';
import { costSubsets, MAX_SUBSET_PARTS, partitionBySubsets } from './exact/subsets';
import { createCoarseSampler } from './greedySampler';
import { defineMethod, type Progress, type SearchContext } from './method';
import { SEPARATE_OPTION, type OptionSchema, type OptionsOf } from './options';
import type { Watcher } from './trial';

const OPTIONS = {
  draws: {
    kind: 'number',
    label: 'Draws for each cell',
    help: 'How many coarse layouts of a cell to try before dividing it.',
    default: 1000,
    min: 1,
    max: 1e9,
    whole: true,
  },
  families: {
    kind: 'number',
    label: 'Most families in a draw',
    default: 4,
    min: 2,
    max: 100,
    whole: true,
  },
  smallCell: {
    kind: 'number',
    label: 'Parts in a small cell',
    help: 'A cell with no more parts than this is solved exactly.',
    default: 8,
    min: 1,
    max: MAX_SUBSET_PARTS,
    whole: true,
  },
  separate: SEPARATE_OPTION,
} as const satisfies OptionSchema;

type Options = OptionsOf<typeof OPTIONS>;

/** A few milliseconds of work, in parts placed and operations compared. */
const WORK_BETWEEN_REPORTS = 300_000;

interface Offer {
  readonly cost: number;
  readonly families: Layout;
}

/** Ways to divide one cell. They yield nothing when they only pause. */
type Offers = Generator<Offer | undefined>;

function* solveSmall(cell: Block, best: BestByBlock, watcher?: Watcher): Offers {
  const costs = costSubsets(cell);
  best.evaluations += costs.length - 1;
  const { cost, masks } = yield* partitionBySubsets(costs);
  const families = masks.map((mask) => cell.parts.filter((_, part) => (mask >> part) & 1));
  const isKept = isCheaper(cost, cell.cost);
  if (cell.parts.length > 1)
    watcher?.see({ kind: 'small cell', evaluations: best.evaluations, tried: families, isKept });
  yield { cost, families };
}

function* drawCoarse(
  cell: Block,
  best: BestByBlock,
  options: Options,
  { random, watcher }: SearchContext,
): Offers {
  const draw = createCoarseSampler(cell, options.families);
  const costOf = createPartitionCoster(cell, options.separate);
  const drawsPerPause = Math.ceil(WORK_BETWEEN_REPORTS / (options.families * cell.needs.length));
  let least = cell.cost;
  for (let drawn = 1; drawn <= options.draws; drawn++) {
    const assignment = draw(random);
    const cost = costOf(assignment);
    best.evaluations++;
    const isKept = isCheaper(cost, least);
    if (watcher?.wants(best.evaluations)) {
      const tried = familiesOf(assignment, cell.parts);
      watcher.see({
        kind: 'division',
        evaluations: best.evaluations,
        tried,
        separate: options.separate,
        isKept,
      });
    }
    if (isKept) {
      least = cost;
      yield { cost, families: familiesOf(assignment, cell.parts) };
    } else if (drawn % drawsPerPause === 0) yield;
  }
}

function* divideAndConquer(problem: Problem, options: Options, context: SearchContext): Generator<Progress> {
  const best = new BestByBlock(problem, options.separate);
  const { plant } = problem;
  let settledParts = 0;
  const report = () => best.progress({ fraction: settledParts / Math.max(1, plant.parts.length) });
  yield report();
  for (const [index, block] of best.blocks.entries()) {
    const settled: Family[] = [];
    const waiting = [block];
    let settledCost = 0;
    // First in, first out: a run stopped early has divided the largest cells.
    for (let cell = waiting.shift(); cell; cell = waiting.shift()) {
      const isSmall = cell.parts.length <= options.smallCell;
      const othersCost = settledCost + sum(waiting.map(({ cost }) => cost));
      let chosen: Offer | undefined;
      for (const offer of isSmall
        ? solveSmall(cell, best, context.watcher)
        : drawCoarse(cell, best, options, context)) {
        if (offer && best.improves(index, othersCost + offer.cost)) {
          chosen = offer;
          const others = [...settled, ...waiting.map(({ parts }) => parts)];
          best.keep(index, othersCost + offer.cost, [...others, ...offer.families]);
        }
        yield report();
      }
      if (chosen && !isSmall) {
        const cells = options.separate ? separateLayout(plant, chosen.families) : chosen.families;
        waiting.push(...cells.map((family) => packBlock(problem, family)));
      } else {
        settled.push(...(chosen?.families ?? [cell.parts]));
        settledCost += (chosen ?? cell).cost;
        settledParts += cell.parts.length;
      }
    }
  }
  yield best.progress({ fraction: 1 });
}

export const greedy = defineMethod({
  id: 'greedy',
  name: 'Greedy',
  summary:
    'Samples a coarse layout, then divides each of its cells in turn until they are small enough to solve.',
  options: OPTIONS,
  seeded: true,
  tellsTrials: true,
  assumes: ['singleCopies', 'additiveCells'],
  run: divideAndConquer,
});
