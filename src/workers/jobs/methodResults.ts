import { METHODS } from '../../core/methods/registry';
import type { Layout, Problem } from '../../core/model/problem';
import type { MethodResult } from '../../core/partitions/ranks';
import { createRandom } from '../../core/random';
import type { Job } from '../job';

interface Input {
  readonly problem: Problem;
  readonly separate: boolean;
  readonly seed: number;
  readonly secondsEach: number;
}

type MethodRun = MethodResult & { readonly layout: Layout };

/** Runs each method in turn with its default options, and without limits, as the landscape has none. */
const job: Job<Input, readonly MethodRun[]> = {
  async *run({ problem: { plant, weights }, separate, seed, secondsEach }, loadSolver) {
    let results: readonly MethodRun[] = [];
    for (const { id, run } of METHODS) {
      const deadline = performance.now() + secondsEach * 1000;
      let [cost, isStopped] = [Infinity, false];
      let layout: Layout = [];
      for await (const report of run(
        { plant, weights },
        { separate },
        { random: createRandom(seed), loadSolver },
      )) {
        ({ cost, layout } = report);
        isStopped = !report.proven && performance.now() > deadline;
        if (isStopped) break;
        yield results;
      }
      yield (results = [...results, { method: id, cost, layout, isStopped }]);
    }
  },
};

export default job;

declare module '../job' {
  interface Jobs {
    methodResults: typeof job;
  }
}
