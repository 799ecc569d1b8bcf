import type { Problem } from '../../core/model/problem';
import { bipartitionsOf, type MachineBipartitions } from '../../core/partitions/bipartitions';
import type { Job } from '../job';

const job: Job<{ problem: Problem; machine: number; mostListed: number }, MachineBipartitions> = {
  run: ({ problem, machine, mostListed }) => [bipartitionsOf(problem, machine, mostListed)],
};

export default job;

declare module '../job' {
  interface Jobs {
    bipartitions: typeof job;
  }
}
