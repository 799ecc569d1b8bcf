import type { Problem } from '../../core/model/problem';
import { bipartitionsOf, type MachineBipartitions } from '../../core/partitions/bipartitions';
import type { Job } from '../job';

const job: Job<{ problem: Problem; machine: number; maxListed: number }, MachineBipartitions> = {
  run: ({ problem, machine, maxListed }) => [bipartitionsOf(problem, machine, maxListed)],
};

export default job;

declare module '../job' {
  interface Jobs {
    bipartitions: typeof job;
  }
}
