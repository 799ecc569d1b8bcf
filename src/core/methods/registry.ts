import { buildingMethods } from './building';
import type { Method } from './method';
import { provingMethods } from './proving';
import { samplingMethods } from './sampling';

/** The interface, the workers and the command line all read this list. */
export const METHODS: readonly Method[] = [...provingMethods, ...samplingMethods, ...buildingMethods];

export function methodById(id: string): Method {
  const method = METHODS.find((candidate) => candidate.id === id);
  if (!method) throw new Error(`There is no method "${id}". Choose ${METHODS.map((m) => m.id).join(', ')}.`);
  return method;
}

/** A place in the palette, so that a method keeps its colour across charts. */
export const methodColour = (id: string): number => METHODS.findIndex((method) => method.id === id);
