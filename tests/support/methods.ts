import { methodById } from '../../src/core/methods/registry';
import { surveyLandscape } from '../../src/core/partitions/landscape';
import { createRandom } from '../../src/core/random';

export const startMethod = (id, problem, options = {}, seed = 1) =>
  methodById(id).run(problem, options, { random: createRandom(seed) });

/** For the methods that need no solver, and so report without waiting. */
export const reportsOf = (...args) => [...startMethod(...args)];

export const resultOf = (...args) => reportsOf(...args).at(-1);

export const landscapeOf = (problem, separate = true, seed = 1) =>
  [...surveyLandscape(problem, separate, createRandom(seed))].at(-1).landscape;
