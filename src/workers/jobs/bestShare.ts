import type { Problem } from '../../core/model/problem';
import { surveyLandscape } from '../../core/partitions/landscape';
import { bestShare, type BestShare } from '../../core/partitions/ranks';
import { createRandom } from '../../core/random';
import type { Job } from '../job';

/** The cost at which the best `share` of all layouts ends. */
const job: Job<
  { problem: Problem; share: number; separate: boolean },
  { fraction: number; best?: BestShare }
> = {
  *run({ problem, share, separate }) {
    for (const { fraction, landscape } of surveyLandscape(problem, separate, createRandom(1)))
      yield { fraction, best: landscape && bestShare(landscape, share) };
  },
};

export default job;

declare module '../job' {
  interface Jobs {
    bestShare: typeof job;
  }
}
