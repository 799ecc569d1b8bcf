import { range } from '../arrays';
import { familiesOf, layoutKey } from '../model/layout';
import type { Layout } from '../model/problem';
import { createRandom } from '../random';
import { allPartitions } from './enumerate';
import {
  createPolarisedSampler,
  createUniformSampler,
  polarisedChance,
  SAMPLERS,
  type SamplerId,
} from './samplers';

/** At entry (parts, families) of the Stirling table, the last of those parts is placed. */
export interface WilfStep {
  readonly parts: number;
  readonly families: number;
  /** Whether it opens the last family, which no earlier part then joins. */
  readonly opens: boolean;
  /** From 0. */
  readonly family: number;
}

/** The path through the Stirling table of one real uniform draw, from the last part to the first. */
export function traceUniformDraw(partCount: number, seed: number): WilfStep[] {
  const assignment = createUniformSampler(partCount)(createRandom(seed));
  return Array.from(assignment, (family, part) => ({
    parts: part + 1,
    families: Math.max(...assignment.subarray(0, part + 1)) + 1,
    opens: assignment.indexOf(family) === part,
    family,
  })).reverse();
}

/** The parts of one real polarised draw in their shuffled order, each with the family that the coins gave it. */
export function tracePolarisedDraw(partCount: number, seed: number): { part: number; family: number }[] {
  const order = Int32Array.from(range(partCount));
  const assignment = createPolarisedSampler(partCount, order)(createRandom(seed));
  return Array.from(order, (part) => ({ part, family: assignment[part]! }));
}

export interface DrawHistory {
  /** By number of families, then as enumerated. */
  readonly layouts: readonly Layout[];
  readonly chances: readonly number[];
  /** For each of the numbers of draws asked for, how often each layout had come up by then. */
  readonly counts: readonly (readonly number[])[];
}

/** `stops` ascend. For a handful of parts. */
export function tallyDraws(
  id: SamplerId,
  partCount: number,
  stops: readonly number[],
  seed: number,
): DrawHistory {
  const layouts = allPartitions(partCount).sort((a, b) => a.length - b.length);
  const places = new Map(layouts.map((layout, place) => [layoutKey(layout), place]));
  const [draw, random, parts] = [SAMPLERS[id](partCount), createRandom(seed), range(partCount)];
  const running = layouts.map(() => 0);
  let drawn = 0;
  const counts = stops.map((stop) => {
    for (; drawn < stop; drawn++) running[places.get(familiesOf(draw(random), parts).join('|'))!]!++;
    return [...running];
  });
  const chances = layouts.map((layout) => (id === 'uniform' ? 1 / layouts.length : polarisedChance(layout)));
  return { layouts, chances, counts };
}
