import { measureFlow, type PlanFlow, type PlanToMeasure } from '../../core/plans/planFlow';
import { reporting } from '../../core/simulation/reporting';
import type { Job } from '../job';

const planFlow: Job<PlanToMeasure, { readonly result?: PlanFlow }> = {
  *run(plan) {
    yield { result: yield* reporting(measureFlow(plan), {}) };
  },
};

export default planFlow;

declare module '../job' {
  interface Jobs {
    planFlow: typeof planFlow;
  }
}
