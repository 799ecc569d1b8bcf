import { methodById } from '../../core/methods/registry';
import { replayTrials, type Replay, type Stretch } from '../../core/methods/replay';
import { createRandom } from '../../core/random';
import type { Job } from '../job';
import type { SolveInput } from './solve';

const replay: Job<
  Pick<SolveInput, 'problem' | 'method' | 'options' | 'seed'> & { stretch: Stretch },
  Replay
> = {
  run: ({ problem, method, options, seed, stretch }, loadSolver) =>
    replayTrials(
      problem,
      methodById(method),
      options,
      () => ({ random: createRandom(seed), loadSolver }),
      stretch,
    ),
};

export default replay;

declare module '../job' {
  interface Jobs {
    replay: typeof replay;
  }
}
