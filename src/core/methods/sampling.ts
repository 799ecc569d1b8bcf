import { defineSampling } from './bestOfDraws';
import { exhaustive } from './exhaustive';
import type { Method } from './method';

export const samplingMethods: readonly Method[] = [
  exhaustive,
  defineSampling(
    'uniform',
    'Uniform sampling',
    'Draws partitions at random, all equally likely, and keeps the cheapest.',
  ),
  defineSampling(
    'polarised',
    'Polarised sampling',
    'Shuffles the parts, cuts the row by coin tosses, and keeps the cheapest of many such draws.',
  ),
];
