// Independent runs, made longer until their interval is narrow. Effort is counted in events, so a seed gives one result.
import { range, sum } from '../arrays';
import { createRandom, SEED_RULE } from '../random';
import { compile, machinesOf } from './compile';
import { eventsAnHour, isOverloaded, loadsOf, relaxationTime } from './loads';
import { measuresOf, relativeHalfWidth, RUNS, type Measures } from './measures';
import type { Network } from './network';
import { Run, type Totals } from './run';

/** A few milliseconds of work. */
export const EVENTS_PER_SLICE = 20_000;
/** The first quarter of a run is its warm-up, and must last two relaxation times. */
const MIN_RELAXATION_TIMES = 8;
const AMPLE_RELAXATION_TIMES = 40;
/** The runs of a wider interval than this go on for as long as the effort allows. */
export const WIDE_INTERVAL = 0.06;
export const MAX_SIMULATED_MACHINES = 200_000;

/** Events are those of all runs together. */
export interface Effort {
  /** The half-width to aim for, as a share of the lead time. */
  readonly precision: number;
  readonly minEvents: number;
  /** Beyond these, any interval that is not wide will do. */
  readonly usualEvents: number;
  readonly maxEvents: number;
}

export const FULL_EFFORT: Effort = { precision: 0.02, minEvents: 5e5, usualEvents: 2e6, maxEvents: 2e7 };

export type Outcome = {
  /** By station, the share of its hours that its work asks for. */
  readonly loads: readonly number[];
  readonly events: number;
} & (
  | { readonly status: 'steady'; readonly measures: Measures }
  /** Some station has no steady state. */
  | { readonly status: 'overloaded'; readonly measures?: undefined }
  /** Even the warm-up would take more than the effort. */
  | { readonly status: 'too long'; readonly measures?: undefined; readonly eventsNeeded: number }
);

/** Yields every few milliseconds. */
export function* simulate(
  network: Network,
  seed: number,
  effort = FULL_EFFORT,
): Generator<undefined, Outcome> {
  const stationLoads = loadsOf(network);
  const loads = stationLoads.map(({ load }) => load);
  if (stationLoads.some(isOverloaded)) return { status: 'overloaded', loads, events: 0 };
  const eventRate = eventsAnHour(network) * RUNS;
  const relaxation = relaxationTime(network) * eventRate;
  const eventsNeeded = relaxation * MIN_RELAXATION_TIMES;
  if (eventsNeeded > effort.maxEvents || sum(machinesOf(network)) > MAX_SIMULATED_MACHINES)
    return { status: 'too long', loads, events: 0, eventsNeeded };

  const [compiled, seeds] = [compile(network), createRandom(seed)];
  const runs = range(RUNS).map(() => new Run(compiled, seeds.below(SEED_RULE.max)));
  const minEvents = Math.min(
    effort.maxEvents,
    Math.max(effort.minEvents, relaxation * AMPLE_RELAXATION_TIMES),
  );
  // Each stage doubles the runs, and the last that is possible takes just the whole effort.
  const stages = Math.floor(Math.log2(effort.maxEvents / minEvents)) + 2;
  let checkpoints: Totals[][] = [];
  for (let stage = 0; ; stage++) {
    const planned = effort.maxEvents / 2 ** (stages - stage);
    for (const run of runs) while (!run.advance(planned / eventRate, EVENTS_PER_SLICE)) yield;
    checkpoints = [...checkpoints.slice(-2), runs.map((run) => run.totals())];
    if (checkpoints.length < 3) continue;
    const measures = measuresOf(network, checkpoints[0]!, checkpoints[2]!);
    const aim = planned >= effort.usualEvents ? WIDE_INTERVAL : effort.precision;
    if (stage === stages || relativeHalfWidth(measures.leadTime) <= aim)
      return { status: 'steady', loads, events: sum(runs.map(({ events }) => events)), measures };
  }
}
