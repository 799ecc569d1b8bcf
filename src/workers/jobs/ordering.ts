import type { Plant } from '../../core/model/plant';
import { runOrdering, type Ordering, type OrderingChoice } from '../../core/ordering/orderings';
import type { Job } from '../job';

/** Runs the methods in turn. Each milestone holds all that is known so far. */
const ordering: Job<{ plant: Plant; choices: readonly OrderingChoice[] }, readonly Ordering[] | undefined> = {
  *run({ plant, choices }) {
    const found: Ordering[] = [];
    for (const [index, choice] of choices.entries())
      for (const news of runOrdering(plant, choice)) {
        if (news) found[index] = news;
        yield news && [...found];
      }
  },
  isMilestone: (report) => report !== undefined,
};

export default ordering;

declare module '../job' {
  interface Jobs {
    ordering: typeof ordering;
  }
}
