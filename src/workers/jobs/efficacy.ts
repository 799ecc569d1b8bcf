import { searchEfficacy, type EfficacyProgress } from '../../core/grouping/bestEfficacy';
import type { Plant } from '../../core/model/plant';
import { createRandom } from '../../core/random';
import type { Job } from '../job';

const efficacy: Job<{ plant: Plant; seed: number }, EfficacyProgress> = {
  run: ({ plant, seed }) => searchEfficacy(plant, createRandom(seed)),
  isMilestone: (report, last) => report.efficacy > last.efficacy,
};

export default efficacy;

declare module '../job' {
  interface Jobs {
    efficacy: typeof efficacy;
  }
}
