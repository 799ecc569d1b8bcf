// A grouping genetic algorithm: Falkenauer (1994).
import { sum } from '../../arrays';
import { sameCost } from '../../model/cost';
import { familiesOf } from '../../model/layout';
import type { Problem } from '../../model/problem';
import { BestByBlock } from '../bestByBlock';
import { defineMethod, type Progress, type SearchContext } from '../method';
import { SEPARATE_OPTION, type OptionSchema, type OptionsOf } from '../options';
import { Population } from './population';

const count = (min: number, max: number) => ({ kind: 'number', whole: true, min, max }) as const;

const OPTIONS = {
  population: {
    ...count(2, 2000),
    label: 'Population',
    help: 'Children bred in each generation.',
    default: 60,
  },
  generations: {
    ...count(1, 1e9),
    label: 'Generations',
    help: 'A large plant gets fewer, with fewer children.',
    default: 100,
  },
  mutation: {
    kind: 'number',
    label: 'Chance of mutation',
    help: 'From 0 to 1. A mutation breaks up, divides or merges a family, or moves machines.',
    default: 0.8,
    min: 0,
    max: 1,
  },
  elite: {
    ...count(0, 2000),
    label: 'Elite',
    help: 'How many of the cheapest layouts live on beside their children.',
    default: 6,
  },
  separate: SEPARATE_OPTION,
} as const satisfies OptionSchema;

/** A run ends when it has done this much work for each child asked for, which only large plants come to. */
const WORK_PER_CHILD = 80_000;
/** A generation is cut short when it has taken the work of this many. */
const LONGEST_GENERATION = 6;

function* evolve(
  problem: Problem,
  options: OptionsOf<typeof OPTIONS>,
  { random, watcher }: SearchContext,
): Generator<Progress> {
  const best = new BestByBlock(problem, options.separate);
  yield best.progress({ fraction: 0 });
  const runs = [...best.blocks.entries()]
    .filter(([, { parts }]) => parts.length > 1)
    .map(([index, block]) => ({ index, block, population: new Population(block, options, random) }));
  const operations = sum(runs.map(({ block }) => block.needs.length));
  const workPerGeneration = options.population * WORK_PER_CHILD;
  const planned = { turns: runs.length * options.generations, work: options.generations * workPerGeneration };
  let [turns, work, fraction] = [0, 0, 0];
  // Blocks take turns, so that a run stopped early has helped them all.
  while (turns < planned.turns && work < planned.work) {
    for (const { index, block, population } of runs) {
      const maxWork = (LONGEST_GENERATION * workPerGeneration * block.needs.length) / operations;
      const elsewhere = work - population.work;
      const siblingCosts: number[] = [];
      for (const child of population.breed(maxWork)) {
        best.evaluations += population.takeEvaluations();
        work = elsewhere + population.work;
        if (child && watcher) {
          const { genes, ...facts } = child;
          const isKept = !siblingCosts.some((cost) => sameCost(cost, child.cost));
          siblingCosts.push(child.cost);
          const tried = familiesOf(genes, block.parts);
          watcher.see({
            kind: 'child',
            ...facts,
            evaluations: best.evaluations,
            tried,
            separate: options.separate,
            isKept,
          });
        }
        if (child) {
          if (!best.improves(index, child.cost)) continue;
          best.keep(index, child.cost, familiesOf(child.genes, block.parts));
        }
        fraction = Math.min(1, Math.max(fraction, work / planned.work));
        yield best.progress({ fraction });
      }
      fraction = Math.max(fraction, ++turns / planned.turns);
      yield best.progress({ fraction });
    }
  }
  yield best.progress({ fraction: 1 });
}

export const genetic = defineMethod({
  id: 'genetic',
  name: 'Genetic',
  summary: 'Breeds a population of layouts, in which children inherit whole families from two parents.',
  options: OPTIONS,
  seeded: true,
  tellsTrials: true,
  assumes: ['singleCopies', 'additiveCells'],
  run: evolve,
});
