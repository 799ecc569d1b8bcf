import { sum } from '../arrays';
import { isCheaper } from '../model/cost';
import { createPartitionCoster } from '../model/partitionCoster';
import type { Problem } from '../model/problem';
import type { Random } from '../random';
import { wholePlant } from './landscape';
import type { BestShare } from './ranks';
import { SAMPLER_IDS, SAMPLERS, type SamplerId } from './samplers';

export interface Trial {
  readonly problem: Problem;
  readonly separate: boolean;
  readonly best: BestShare;
  /** A run gives up after this many draws. */
  readonly maxDraws: number;
}

export interface TrialReport {
  /** How many runs of each sampler there will be: none when even a few would take too long. */
  readonly planned: number;
  /** For each finished run, the draw that first reached the best share; Infinity if none did. */
  readonly firstHits: Readonly<Record<SamplerId, readonly number[]>>;
}

const MAX_RUNS = 1000;
const MIN_RUNS = 10;
/** About ten seconds, and a few milliseconds, in parts placed and operations costed. */
const MAX_WORK = 7e8;
const WORK_BETWEEN_REPORTS = 500_000;

/** The share of runs that had succeeded after this many draws. */
export const successRate = (firstHits: readonly number[], draws: number): number =>
  firstHits.filter((hit) => hit <= draws).length / firstHits.length;

/** Repeats ordinal optimisation with both samplers. Each run's first success answers for every number of draws. */
export function* checkGuarantee(
  { problem, separate, best, maxDraws }: Trial,
  random: Random,
): Generator<TrialReport> {
  const block = wholePlant(problem);
  const workPerDraw = block.parts.length + block.needs.length + 1;
  const expectedDraws = sum(SAMPLER_IDS.map((id) => Math.min(maxDraws, 1 / (best.chances[id] ?? 0))));
  const affordable = Number((MAX_WORK / (workPerDraw * expectedDraws)).toPrecision(1));
  const planned = affordable < MIN_RUNS ? 0 : Math.min(MAX_RUNS, affordable);
  const hits: Record<SamplerId, number[]> = { uniform: [], polarised: [] };
  const report = () => ({
    planned,
    firstHits: { uniform: hits.uniform.slice(0, hits.polarised.length), polarised: [...hits.polarised] },
  });
  yield report();

  const costOf = createPartitionCoster(block, separate);
  const samplers = SAMPLER_IDS.map((id) => ({ id, draw: SAMPLERS[id](block.parts.length) }));
  let work = 0;
  for (let run = 0; run < planned; run++) {
    for (const { id, draw } of samplers) {
      let hit = Infinity;
      for (let count = 1; count <= maxDraws && count < hit; count++) {
        if (!isCheaper(best.threshold, costOf(draw(random)))) hit = count;
        if ((work += workPerDraw) >= WORK_BETWEEN_REPORTS) {
          work = 0;
          yield report();
        }
      }
      hits[id].push(hit);
    }
  }
  yield report();
}
