import { tallyDraws, type DrawHistory } from '../../core/partitions/drawTraces';
import type { SamplerId } from '../../core/partitions/samplers';
import type { Job } from '../job';

const job: Job<
  { partCount: number; stops: readonly number[]; seed: number },
  Record<SamplerId, DrawHistory>
> = {
  run: ({ partCount, stops, seed }) => [
    {
      uniform: tallyDraws('uniform', partCount, stops, seed),
      polarised: tallyDraws('polarised', partCount, stops, seed),
    },
  ],
};

export default job;

declare module '../job' {
  interface Jobs {
    drawHistories: typeof job;
  }
}
