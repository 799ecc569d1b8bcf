import type { Problem } from '../../core/model/problem';
import { surveyLandscape, type LandscapeReport } from '../../core/partitions/landscape';
import { createRandom } from '../../core/random';
import type { Job } from '../job';

const job: Job<{ problem: Problem; separate: boolean; seed: number }, LandscapeReport> = {
  run: ({ problem, separate, seed }) => surveyLandscape(problem, separate, createRandom(seed)),
};

export default job;

declare module '../job' {
  interface Jobs {
    landscape: typeof job;
  }
}
