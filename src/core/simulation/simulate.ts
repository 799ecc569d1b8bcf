// Independent runs, made longer while their interval is wide. Effort is counted in events, so a seed gives one result.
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
/** The runs of a wider interval than this go on for as long as they may. */
export const WIDE_INTERVAL = 0.06;
export const MAX_SIMULATED_MACHINES = 200_000;

/** Events of all runs together, unless an experiment sets its own. */
export const DEFAULT_EVENTS = 2e6;
/** Slow queues and wide intervals get up to so many times as many. */
const MAX_EXTENSION = 8;

export type Outcome = {
  /** By station, the share of its hours that its work asks for. */
  readonly loads: readonly number[];
  readonly events: number;
} & (
  | { readonly status: 'steady'; readonly measures: Measures }
  /** Some station has no steady state. */
  | { readonly status: 'overloaded'; readonly measures?: undefined }
  /** Even the warm-up would take too many events. */
  | { readonly status: 'too long'; readonly measures?: undefined }
);

/**
 * Yields every few milliseconds. It does not stop early at a narrow interval: that picks the runs that agree by chance,
 * and the intervals would then hold the true mean too seldom.
 */
export function* simulate(
  network: Network,
  seed: number,
  events = DEFAULT_EVENTS,
): Generator<undefined, Outcome> {
  const stationLoads = loadsOf(network);
  const loads = stationLoads.map(({ load }) => load);
  if (stationLoads.some(isOverloaded)) return { status: 'overloaded', loads, events: 0 };
  const eventRate = eventsAnHour(network) * RUNS;
  const relaxation = relaxationTime(network) * eventRate;
  const maxEvents = events * MAX_EXTENSION;
  if (relaxation * MIN_RELAXATION_TIMES > maxEvents || sum(machinesOf(network)) > MAX_SIMULATED_MACHINES)
    return { status: 'too long', loads, events: 0 };

  const [compiled, seeds] = [compile(network), createRandom(seed)];
  const runs = range(RUNS).map(() => new Run(compiled, seeds.below(SEED_RULE.max)));
  let checkpoints: Totals[][] = [];
  // Each stage doubles the runs, so the checkpoint before last ends their first quarter.
  for (let planned = events / 4; ; planned *= 2) {
    for (const run of runs) while (!run.advance(planned / eventRate, EVENTS_PER_SLICE)) yield;
    checkpoints = [...checkpoints.slice(-2), runs.map((run) => run.totals())];
    if (checkpoints.length < 3) continue;
    const measures = measuresOf(network, checkpoints[0]!, checkpoints[2]!);
    const isEnough =
      planned >= relaxation * AMPLE_RELAXATION_TIMES && relativeHalfWidth(measures.leadTime) <= WIDE_INTERVAL;
    if (isEnough || planned >= maxEvents)
      return { status: 'steady', loads, events: sum(runs.map((run) => run.events)), measures };
  }
}
