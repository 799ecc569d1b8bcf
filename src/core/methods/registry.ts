import type { Plant } from '../model/plant';
import { anneal } from './anneal/anneal';
import { polarised, uniform } from './bestOfDraws';
import { exact } from './exact/exact';
import { exhaustive } from './exhaustive';
import { genetic } from './genetic/genetic';
import { greedy } from './greedy';
import { whyUnsuited, type Method } from './method';
import { splitExponential, splitLinear } from './split';

/** The interface, the workers and the command line all read this list. */
export const METHODS: readonly Method[] = [
  exact,
  anneal,
  uniform,
  polarised,
  genetic,
  greedy,
  exhaustive,
  splitLinear,
  splitExponential,
];

/** The methods whose assumptions this plant keeps. */
export const methodsFor = (plant: Plant): Method[] => METHODS.filter((method) => !whyUnsuited(method, plant));

export function methodById(id: string): Method {
  const method = METHODS.find((candidate) => candidate.id === id);
  if (!method) throw new Error(`There is no method "${id}". Choose ${METHODS.map((m) => m.id).join(', ')}.`);
  return method;
}

/** A place in the methods' own palette, so that a method keeps its colour across charts. */
export const methodColour = (id: string): `method ${number}` =>
  `method ${METHODS.findIndex((method) => method.id === id)}`;
