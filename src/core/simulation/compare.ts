import type { Side } from '../flow/floor';
import { networkOf, type Experiment } from './network';
import { simulate, type Outcome } from './simulate';

export type Comparison = Readonly<Record<Side, Outcome>>;

export const simulateSide = (experiment: Experiment, side: Side) =>
  simulate(networkOf(experiment, side), experiment.dials.seed, experiment.events);

export function* compare(experiment: Experiment): Generator<undefined, Comparison> {
  return { shop: yield* simulateSide(experiment, 'shop'), cells: yield* simulateSide(experiment, 'cells') };
}
