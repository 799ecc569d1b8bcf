import type { Side } from '../flow/floor';
import { networkOf, type Experiment } from './network';
import { simulate, type Effort, type Outcome } from './simulate';

export type Comparison = Readonly<Record<Side, Outcome>>;

export const simulateSide = (experiment: Experiment, side: Side, effort?: Effort) =>
  simulate(networkOf(experiment, side), experiment.dials.seed, effort);

export function* compare(experiment: Experiment): Generator<undefined, Comparison> {
  return { shop: yield* simulateSide(experiment, 'shop'), cells: yield* simulateSide(experiment, 'cells') };
}
