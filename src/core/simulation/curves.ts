// Lead time on both floors as one dial turns.
import { ascending } from '../arrays';
import { SIDES } from '../flow/floor';
import { simulateSide, type Comparison } from './compare';
import type { Dials } from './dials';
import { loadsOf } from './loads';
import { networkOf, type Experiment } from './network';
import { reporting } from './reporting';
import { DEFAULT_EVENTS } from './simulate';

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
/** Most points get this share of the usual events. */
const EFFORT_SHARE = 0.5;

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
    // The points that also stand beside the chart must be the same numbers.
    const events = (experiment.events ?? DEFAULT_EVENTS) * (own.includes(x) ? 1 : EFFORT_SHARE);
    const turned = { ...experiment, events, dials: { ...experiment.dials, ...change } };
    const shop = yield* reporting(simulateSide(turned, 'shop'), curve);
    const cells = yield* reporting(simulateSide(turned, 'cells'), curve);
    const point = { x, dials: turned.dials, shop, cells };
    curve = { ...curve, points: [...curve.points, point].sort((a, b) => a.x - b.x) };
    yield curve;
  }
}
