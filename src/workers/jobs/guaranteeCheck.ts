import { checkGuarantee, type Trial, type TrialReport } from '../../core/partitions/guaranteeCheck';
import { createRandom } from '../../core/random';
import type { Job } from '../job';

const job: Job<Trial & { seed: number }, TrialReport> = {
  // The seed itself draws an estimated landscape, and the runs must not repeat the draws that set their goal.
  run: ({ seed, ...trial }) => checkGuarantee(trial, createRandom(~seed)),
};

export default job;

declare module '../job' {
  interface Jobs {
    guaranteeCheck: typeof job;
  }
}
