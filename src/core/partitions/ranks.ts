import { clamp } from '../arrays';
import { isCheaper } from '../model/cost';
import type { Landscape } from './landscape';

/** The best g% of a landscape. A layout is among them when `!isCheaper(threshold, cost)`. */
export interface BestShare {
  /** The cost of the dearest of them. */
  readonly threshold: number;
  /** Whether every partition was counted, rather than uniform draws. */
  readonly exact: boolean;
  /** How many of those counted cost no more. Ties at the threshold can make this more than g%. */
  readonly count: number;
  /** The chance that one draw is among them. For the polarised sampler it is known only when `exact`. */
  readonly chances: { readonly uniform: number; readonly polarised?: number };
}

/** The first index below `length` at which `isPast` holds, given that it holds from there on. */
function firstWhere(length: number, isPast: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

const stepOfRank = ({ upTo }: Landscape, rank: number): number =>
  firstWhere(upTo.length - 1, (step) => upTo[step]! >= rank);

/** The cost of the layout of this rank; the cheapest has rank 1. */
export const costAtRank = (landscape: Landscape, rank: number): number =>
  landscape.cheapest[rank - 1]?.cost ?? landscape.costs[stepOfRank(landscape, rank)]!;

/** One more than the number of counted layouts that are cheaper. */
export function rankOfCost({ cheapest, costs, upTo }: Landscape, cost: number): number {
  const listed = cheapest.findIndex((layout) => !isCheaper(layout.cost, cost));
  if (listed >= 0) return listed + 1;
  const cheaper = upTo[firstWhere(costs.length, (step) => !isCheaper(costs[step]!, cost)) - 1] ?? 0;
  return Math.max(cheaper, cheapest.length) + 1;
}

/** `share` runs from 0 to 1, and always takes in at least one layout. */
export function bestShare(landscape: Landscape, share: number): BestShare {
  const { costs, upTo, weightUpTo, total, exact } = landscape;
  const step = stepOfRank(landscape, clamp(Math.ceil(share * total * (1 - 1e-12)), 1, total));
  const count = upTo[step]!;
  return {
    threshold: costs[step]!,
    exact,
    count,
    chances: { uniform: count / total, polarised: exact ? Math.min(1, weightUpTo[step]!) : undefined },
  };
}

/** What one run of a method found, to be ranked. */
export interface MethodResult {
  readonly method: string;
  readonly cost: number;
  /** It ran out of time, and this is its best so far. */
  readonly isStopped: boolean;
}
