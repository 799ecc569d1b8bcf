import type { Problem } from '../../core/model/problem';
import { measureRunningTimes, type RunningTime } from '../../core/partitions/runningTimes';
import { createRandom } from '../../core/random';
import type { Job } from '../job';

const job: Job<{ problem: Problem }, readonly RunningTime[]> = {
  run: ({ problem }) => measureRunningTimes(problem, createRandom(1), () => performance.now() / 1000),
};

export default job;

declare module '../job' {
  interface Jobs {
    runningTimes: typeof job;
  }
}
