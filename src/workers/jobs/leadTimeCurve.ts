import { traceCurve, type Curve, type CurveKind } from '../../core/simulation/curves';
import type { Experiment } from '../../core/simulation/network';
import type { Job } from '../job';

const leadTimeCurve: Job<{ readonly experiment: Experiment; readonly kind: CurveKind }, Curve> = {
  run: ({ experiment, kind }) => traceCurve(experiment, kind),
};

export default leadTimeCurve;

declare module '../job' {
  interface Jobs {
    leadTimeCurve: typeof leadTimeCurve;
  }
}
