import { genetic } from './genetic/genetic';
import { greedy } from './greedy';
import type { Method } from './method';
import { splitExponential, splitLinear } from './split';

export const buildingMethods: readonly Method[] = [genetic, greedy, splitLinear, splitExponential];
