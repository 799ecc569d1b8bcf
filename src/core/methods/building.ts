import type { Method } from './method';
import { splitExponential, splitLinear } from './split';

export const buildingMethods: readonly Method[] = [splitLinear, splitExponential];
