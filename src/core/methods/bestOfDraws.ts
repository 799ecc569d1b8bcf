// Ordinal optimisation: Ho, Sreenivas and Vakili (1992).
import { familiesOf, rocLayout } from '../model/layout';
import { createPartitionCoster } from '../model/partitionCoster';
import type { Problem } from '../model/problem';
import { SAMPLERS, type SamplerId } from '../partitions/samplers';
import { BestByBlock } from './bestByBlock';
import { defineMethod, type Method, type Progress, type SearchContext } from './method';
import { SEPARATE_OPTION, type OptionSchema, type OptionsOf } from './options';

const OPTIONS = {
  draws: {
    kind: 'number',
    label: 'Draws',
    help: 'How many random partitions to cost in each block.',
    default: 1000,
    min: 1,
    max: 1e12,
    whole: true,
  },
  separate: SEPARATE_OPTION,
} as const satisfies OptionSchema;

/** A few milliseconds of work, in parts placed and operations costed. */
const WORK_BETWEEN_REPORTS = 300_000;

function* bestOfDraws(
  samplerId: SamplerId,
  problem: Problem,
  { draws, separate }: OptionsOf<typeof OPTIONS>,
  { random, watcher }: SearchContext,
): Generator<Progress> {
  const best = new BestByBlock(problem, separate);
  const { blocks } = best;
  yield best.progress({ fraction: 0 });
  const samplers = blocks.map(({ parts }) => SAMPLERS[samplerId](parts.length));
  const costers = blocks.map((block) => createPartitionCoster(block, separate));
  const total = draws * blocks.length;

  let work = 0;
  while (best.evaluations < total) {
    // Blocks take turns, so that a run stopped early has helped them all.
    const block = best.evaluations++ % blocks.length;
    const { parts, needs } = blocks[block]!;
    const assignment = samplers[block]!(random);
    const cost = costers[block]!(assignment);
    const improves = best.improves(block, cost);
    if (watcher?.wants(best.evaluations)) {
      const tried = familiesOf(assignment, parts);
      watcher.see({ kind: 'draw', evaluations: best.evaluations, tried, separate, isKept: improves });
    }
    if (improves) best.keep(block, cost, familiesOf(assignment, parts));
    work += parts.length + needs.length;
    if (improves || work >= WORK_BETWEEN_REPORTS) {
      work = 0;
      yield best.progress({ fraction: best.evaluations / total });
    }
  }
  yield best.progress({ fraction: 1 });
}

/** Ordinal optimisation: draw partitions at random and keep the cheapest. */
const defineSampling = (id: SamplerId, name: string, summary: string): Method =>
  defineMethod({
    id,
    name,
    summary,
    options: OPTIONS,
    seeded: true,
    tellsTrials: true,
    assumes: [],
    plannedEvaluations: ({ plant }, { draws }) => BigInt(draws) * BigInt(rocLayout(plant).length),
    run: (problem, options, context) => bestOfDraws(id, problem, options, context),
  });

export const uniform = defineSampling(
  'uniform',
  'Uniform sampling',
  'Draws partitions at random, all equally likely, and keeps the cheapest.',
);

export const polarised = defineSampling(
  'polarised',
  'Polarised sampling',
  'Shuffles the parts, cuts the row by coin tosses, and keeps the cheapest of many such draws.',
);
