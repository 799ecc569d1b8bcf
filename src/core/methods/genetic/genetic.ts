import { familiesOf } from '../../model/layout';
import type { Problem } from '../../model/problem';
import type { Random } from '../../random';
import { BestByBlock } from '../bestByBlock';
import { defineMethod, type Progress } from '../method';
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
  generations: { ...count(1, 1e9), label: 'Generations', default: 100 },
  mutation: {
    kind: 'number',
    label: 'Chance of mutation',
    help: 'From 0 to 1. A mutation breaks up, divides or merges a family.',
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

function* evolve(problem: Problem, options: OptionsOf<typeof OPTIONS>, random: Random): Generator<Progress> {
  const best = new BestByBlock(problem, options.separate);
  yield best.progress({ fraction: 0 });
  const runs = [...best.blocks.entries()]
    .filter(([, { parts }]) => parts.length > 1)
    .map(([index, block]) => ({ index, block, population: new Population(block, options, random) }));
  const plannedChildren = runs.length * options.generations * options.population;
  let children = 0;
  const report = () => best.progress({ fraction: children / plannedChildren });
  // Blocks take turns, so that a run stopped early has helped them all.
  while (children < plannedChildren) {
    for (const { index, block, population } of runs) {
      for (const child of population.breed()) {
        best.evaluations += population.takeEvaluations();
        if (child) {
          children++;
          if (!best.improves(index, child.cost)) continue;
          best.keep(index, child.cost, familiesOf(child.genes, block.parts));
        }
        yield report();
      }
      yield report();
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
  assumes: ['singleCopies', 'additiveCells'],
  run: (problem, options, { random }) => evolve(problem, options, random),
});
