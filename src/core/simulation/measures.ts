import { range, sum } from '../arrays';
import type { Network } from './network';
import type { Totals } from './run';

export const RUNS = 10;
/** Student's t for a 95% interval from ten runs. */
const T_QUANTILE = 2.262;

/** A mean over the runs, and half the width of its 95% confidence interval. */
export interface Estimate {
  readonly mean: number;
  readonly halfWidth: number;
}

export const LEAD_TIME_PARTS = ['waiting', 'setup', 'work', 'moves'] as const;
export type LeadTimePart = (typeof LEAD_TIME_PARTS)[number];

export interface StationMeasures {
  /** 0 for a station that takes any load. */
  readonly utilisation: Estimate;
  /** The hours that waiting here adds to the mean lead time. */
  readonly waiting: number;
}

export interface Measures {
  /** Hours, averaged over units. */
  readonly leadTime: Estimate;
  /** They add up to the lead time. */
  readonly split: Readonly<Record<LeadTimePart, Estimate>>;
  /** Units. */
  readonly wip: Estimate;
  /** Units an hour. */
  readonly throughput: Estimate;
  readonly stations: readonly StationMeasures[];
  /** The length of each run, and how much of that was left out. */
  readonly hours: number;
  readonly warmUp: number;
}

function estimateOf(values: readonly number[]): Estimate {
  const mean = sum(values) / RUNS;
  const variance = sum(values.map((value) => (value - mean) ** 2)) / (RUNS - 1);
  return { mean, halfWidth: T_QUANTILE * Math.sqrt(variance / RUNS) };
}

export const relativeHalfWidth = ({ mean, halfWidth }: Estimate): number => (mean > 0 ? halfWidth / mean : 0);

/** The intervals do not overlap. */
export const differClearly = (a: Estimate, b: Estimate): boolean =>
  Math.abs(a.mean - b.mean) > a.halfWidth + b.halfWidth;

/** From each run's totals at the end of the warm-up and at its own end. */
export function measuresOf(
  { copies }: Network,
  before: readonly Totals[],
  after: readonly Totals[],
): Measures {
  type Read = (totals: Totals) => number;
  const ratio = (above: Read, below: Read) =>
    estimateOf(
      range(RUNS).map((run) => {
        const change = (read: Read) => read(after[run]!) - read(before[run]!);
        return change(above) / (change(below) || 1);
      }),
    );
  const aUnit = (read: Read) => ratio(read, ({ units }) => units);
  const anHour = (read: Read) => ratio(read, ({ hours }) => hours);
  return {
    leadTime: aUnit(({ leadTime }) => leadTime),
    split: {
      waiting: aUnit(({ waiting }) => waiting),
      setup: aUnit(({ setup }) => setup),
      work: aUnit(({ work }) => work),
      moves: aUnit(({ moves }) => moves),
    },
    wip: anHour(({ wip }) => wip),
    throughput: anHour(({ units }) => units),
    stations: copies.map((count, station) => ({
      utilisation: anHour(({ busy }) => busy[station]! / count),
      waiting: aUnit(({ waitingAt }) => waitingAt[station]!).mean,
    })),
    hours: after[0]!.hours,
    warmUp: before[0]!.hours,
  };
}
