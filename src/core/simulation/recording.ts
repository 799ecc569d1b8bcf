// A stretch of one run on each floor, with the same orders, for a player to replay.
import { clamp, sum } from '../arrays';
import { SIDES, type Side } from '../flow/floor';
import { compile, machinesOf } from './compile';
import { eventsAnHour, isOverloaded, loadsOf, rawTimeOf, relaxationTime } from './loads';
import { networkOf, type Experiment, type Network } from './network';
import { Run, type Observer } from './run';
import { EVENTS_PER_SLICE, MAX_SIMULATED_MACHINES } from './simulate';

const STEPS = 200;
const MIN_STEPS = 10;
const MAX_RECORDED_EVENTS = 100_000;
const MAX_WARM_UP_EVENTS = 200_000;

/** A batch's time at one operation. Times count from the start of the recording; one that lies beyond it is Infinity. */
export interface Visit {
  part: number;
  /** In the batch. */
  units: number;
  station: number;
  /** Which of the station's machines. */
  copy: number;
  /** Where it comes from; −1 at its first operation. */
  fromStation: number;
  fromCopy: number;
  leaves: number;
  arrives: number;
  starts: number;
  setupEnds: number;
  ends: number;
}

const FIELDS = [
  'part',
  'units',
  'station',
  'copy',
  'fromStation',
  'fromCopy',
  'leaves',
  'arrives',
  'starts',
  'setupEnds',
  'ends',
] as const;

/** In order of arrival. Columns of numbers pass from a worker far faster than objects do. */
export type Visits = Readonly<Record<keyof Visit, Float64Array>>;

export interface Recording {
  readonly steps: number;
  readonly hoursPerStep: number;
  readonly visits: Readonly<Record<Side, Visits>>;
}

/** The visits that are under way at some time between two hours. */
export function visitsDuring(visits: Visits, from: number, to: number): Visit[] {
  const found: Visit[] = [];
  const { leaves, ends } = visits;
  for (let index = 0; index < leaves.length; index++)
    if (leaves[index]! <= to && ends[index]! > from) {
      const visit = {} as Visit;
      for (const field of FIELDS) visit[field] = visits[field][index]!;
      found.push(visit);
    }
  return found;
}

/** At most `hours`: 1, 2 or 5 times a power of ten, in hours, minutes or seconds. */
function roundHours(hours: number): number {
  const unit = [1, 1 / 60].find((unit) => hours >= unit) ?? 1 / 3600;
  const power = 10 ** Math.floor(Math.log10(hours / unit)) * unit;
  return power * ([5, 2].find((digit) => digit * power <= hours) ?? 1);
}

function* recordSide(
  network: Network,
  seed: number,
  warmUp: number,
  hours: number,
): Generator<undefined, Visits> {
  const compiled = compile(network);
  const firstMachines = machinesOf(network).map((_, station) => compiled.stationOfMachine.indexOf(station));
  const latest: Visit[] = [];
  const kept = new Set<Visit>();
  const observer: Observer = {
    onMove(batch, operation, leaves, arrives) {
      const stream = compiled.stream[operation]!;
      const before = compiled.firstOperation[stream] === operation ? undefined : latest[batch];
      const { part, units } = network.streams[stream]!;
      latest[batch] = {
        part,
        units,
        station: compiled.station[operation]!,
        copy: 0,
        fromStation: before?.station ?? -1,
        fromCopy: before?.copy ?? 0,
        leaves: leaves - warmUp,
        arrives: arrives - warmUp,
        starts: Infinity,
        setupEnds: Infinity,
        ends: Infinity,
      };
      kept.add(latest[batch]);
    },
    onStart(batch, machine, starts, setupEnds, ends) {
      const visit = latest[batch]!;
      visit.copy = machine - firstMachines[visit.station]!;
      [visit.starts, visit.setupEnds, visit.ends] = [starts - warmUp, setupEnds - warmUp, ends - warmUp];
      if (ends <= warmUp) kept.delete(visit);
    },
  };
  const run = new Run(compiled, seed, observer);
  while (!run.advance(warmUp + hours, EVENTS_PER_SLICE / 4)) yield;
  const visits = [...kept].sort((a, b) => a.arrives - b.arrives);
  return Object.fromEntries(
    FIELDS.map((field) => [field, new Float64Array(visits.map((visit) => visit[field]))]),
  ) as Visits;
}

/** Undefined for a plant with too many machines at work to follow. Yields every few milliseconds. */
export function* record(experiment: Experiment): Generator<undefined, Recording | undefined> {
  const networks = SIDES.map((side) => networkOf(experiment, side));
  if (networks.some((network) => sum(machinesOf(network)) > MAX_SIMULATED_MACHINES)) return undefined;
  const [shop, cells] = networks as [Network, Network];
  const eventRate = Math.max(...networks.map(eventsAnHour));
  const meanOperation =
    sum(shop.streams.map((stream) => stream.rate * rawTimeOf(stream))) /
    sum(shop.streams.map(({ rate, route }) => rate * route.length));
  // A step is a round number near half of one operation, so that the eye can follow a batch.
  const hoursPerStep = roundHours(Math.min(meanOperation * 0.7, MAX_RECORDED_EVENTS / eventRate / MIN_STEPS));
  const steps = clamp(Math.floor(MAX_RECORDED_EVENTS / eventRate / hoursPerStep), MIN_STEPS, STEPS);
  const hours = steps * hoursPerStep;
  // An overloaded floor starts early, so that its queue is seen to grow.
  const settling = networks.some((network) => loadsOf(network).some(isOverloaded))
    ? hours / 10
    : 4 * Math.max(...networks.map(relaxationTime));
  const warmUp = Math.min(settling, MAX_WARM_UP_EVENTS / eventRate);
  const { seed } = experiment.dials;
  const visits = {
    shop: yield* recordSide(shop, seed, warmUp, hours),
    cells: yield* recordSide(cells, seed, warmUp, hours),
  };
  return { steps, hoursPerStep, visits };
}
