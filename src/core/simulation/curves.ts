// Lead time on both floors as one dial turns.
import { ascending } from '../arrays';
import { SIDES } from '../flow/floor';
import { simulateSide, type Comparison } from './compare';
import type { Dials } from './dials';
import { loadsOf } from './loads';
import { networkOf, type Experiment } from './network';
import { FULL_EFFORT, type Effort } from './simulate';

export type CurveKind = 'batch' | 'utilisation';

export interface CurvePoint extends Comparison {
  /** The batch factor, or the load of the busiest station on either floor. */
  readonly x: number;
  readonly dials: Dials;
}

export interface Curve {
  readonly kind: CurveKind;
  /** All that it will have, ascending. */
  readonly xs: readonly number[];
  /** Those so far, ascending. */
  readonly points: readonly CurvePoint[];
  /** The x of the dials as they stand. */
  readonly now: number;
}

const BATCH_FACTORS = [0.125, 0.18, 0.25, 0.35, 0.5, 0.7, 1, 1.4, 2];
const LOADS = [0.2, 0.35, 0.5, 0.6, 0.7, 0.78, 0.85, 0.9, 0.93, 0.95];
const CURVE_EFFORT: Effort = {
  ...FULL_EFFORT,
  precision: 0.03,
  minEvents: 2e5,
  usualEvents: 5e5,
  maxEvents: 1e7,
};

export const highestLoad = (experiment: Experiment): number =>
  Math.max(...SIDES.flatMap((side) => loadsOf(networkOf(experiment, side)).map(({ load }) => load)));

/** Both floors get the same batches, or the same demand, at each point. Yields every few milliseconds. */
export function* traceCurve(experiment: Experiment, kind: CurveKind): Generator<Curve> {
  const { batchFactor, demandFactor } = experiment.dials;
  const now = kind === 'batch' ? batchFactor : highestLoad(experiment);
  const usual = kind === 'batch' ? BATCH_FACTORS : now > 0 ? LOADS : [];
  const own = kind === 'batch' ? [now, 1] : now < 1 ? [now] : [];
  const isNearOwn = (x: number) => own.some((at) => Math.abs(x / at - 1) < 0.02);
  const xs = [...new Set([...own, ...usual.filter((x) => !isNearOwn(x))])];
  let curve: Curve = { kind, xs: xs.toSorted(ascending), points: [], now };
  // The quickest come first: large batches and light loads.
  for (const x of kind === 'batch' ? curve.xs.toReversed() : curve.xs) {
    const change =
      kind === 'batch'
        ? { batchFactor: x, batchesInShop: true }
        : { demandFactor: x === now ? demandFactor : (demandFactor * x) / now };
    const turned = { ...experiment, dials: { ...experiment.dials, ...change } };
    // The points that also stand beside the chart must be the same numbers.
    const effort = own.includes(x) ? FULL_EFFORT : CURVE_EFFORT;
    const shop = yield* reporting(simulateSide(turned, 'shop', effort), curve);
    const cells = yield* reporting(simulateSide(turned, 'cells', effort), curve);
    const point = { x, dials: turned.dials, shop, cells };
    curve = { ...curve, points: [...curve.points, point].sort((a, b) => a.x - b.x) };
    yield curve;
  }
}

/** Runs `work`, and repeats `report` at each of its pauses. */
export function* reporting<Report, Result>(
  work: Generator<unknown, Result>,
  report: Report,
): Generator<Report, Result> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield report;
  }
}
