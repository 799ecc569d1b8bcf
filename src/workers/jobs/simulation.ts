import { compare, type Comparison } from '../../core/simulation/compare';
import { reporting } from '../../core/simulation/reporting';
import type { Experiment } from '../../core/simulation/network';
import type { Job } from '../job';

const simulation: Job<Experiment, { readonly result?: Comparison }> = {
  *run(experiment) {
    yield { result: yield* reporting(compare(experiment), {}) };
  },
};

export default simulation;

declare module '../job' {
  interface Jobs {
    simulation: typeof simulation;
  }
}
