import type { Experiment } from '../../core/simulation/network';
import { record, type Recording } from '../../core/simulation/recording';
import { reporting } from '../../core/simulation/reporting';
import type { Job } from '../job';

const recording: Job<Experiment, { readonly result?: Recording }> = {
  *run(experiment) {
    yield { result: yield* reporting(record(experiment), {}) };
  },
};

export default recording;

declare module '../job' {
  interface Jobs {
    recording: typeof recording;
  }
}
