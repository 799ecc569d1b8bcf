import { isCheaper } from '../core/model/cost';
import type { Layout, Problem } from '../core/model/problem';
import type { Incumbent } from '../core/methods/incumbent';
import { countIdleCores, startJob, type RunningJob } from '../workers/pool';

const MAX_SEARCHES = 3;
const FIRST_SEED = 2;

/** Searches for layouts with other seeds, on the cores that no other job needs. */
export function createParallelSearch(problem: Problem, onLayout: (layout: Layout) => void) {
  const jobs: RunningJob[] = [];
  let seed = FIRST_SEED;
  let best: Incumbent | undefined;
  let hasEnded = false;

  const start = () =>
    startJob('searchLayouts', { problem, seed: seed++, start: best?.layout }, ({ latest, done }) => {
      if (done) hasEnded = true;
      const found = latest?.report;
      if (found && !found.fit && (!best || isCheaper(found.cost, best.cost))) onLayout(found.layout);
    });

  return {
    /** Call it as the main search goes on, with the best layout that fits. */
    update(incumbent: Incumbent | undefined): void {
      if (incumbent && (!best || isCheaper(incumbent.cost, best.cost))) {
        best = incumbent;
        for (const job of jobs) job.offer(best.layout);
      }
      const idleCores = countIdleCores();
      if (idleCores < 0) jobs.pop()?.stop();
      else if (idleCores > 0 && jobs.length < MAX_SEARCHES && !hasEnded) jobs.push(start());
    },
    stop(): void {
      for (const job of jobs.splice(0)) job.stop();
    },
  };
}
