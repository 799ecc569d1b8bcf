import { clamp, range, sum } from '../arrays';
import { packBlock, type Block } from '../model/block';
import { costTolerance } from '../model/cost';
import type { Layout, Problem } from '../model/problem';
import type { Random } from '../random';
import { CostTally, type CostCounts } from './costTally';
import { bell } from './counting';
import { drawnBatches, enumeratedBatches, type LandscapeBatch } from './landscapeBatches';

export const MAX_PARTS_ENUMERATED = 14;
export const LAYOUTS_LISTED = 21;
/** Enough for every layout of nine parts. */
const MAX_POINTS = 21_147;

interface LandscapePoint {
  /** Its place, from 0, in the order of enumeration or drawing. */
  readonly index: number;
  readonly cost: number;
}

interface ListedLayout extends LandscapePoint {
  /** As drawn, though its cost may be that of its separated families. */
  readonly layout: Layout;
}

/** The costs of the partitions of all the plant's parts. The weights are the polarised sampler's chances. */
export interface Landscape extends CostCounts {
  /** Whether it counts every partition. Otherwise it counts uniform draws, and has no weights. */
  readonly exact: boolean;
  readonly total: number;
  readonly cheapest: readonly ListedLayout[];
  /** For plotting: the cost at every `stride`-th index. */
  readonly points: Float64Array;
  readonly stride: number;
}

export interface LandscapeReport {
  readonly fraction: number;
  /** In the last report only. */
  readonly landscape?: Landscape;
}

/** All the parts as one block: a landscape also holds the layouts that mix the plant's blocks. */
export const wholePlant = (problem: Problem): Block => packBlock(problem, range(problem.plant.parts.length));

/** As many as take a second or two. */
const drawsToEstimate = ({ parts, needs }: Block): number =>
  clamp(Number((1e8 / (parts.length + needs.length)).toPrecision(1)), 1000, 200_000);

/** No layout costs more. */
function costBound({ needs, prices, size: { machineTerm, partTerm } }: Block): number {
  const perMachine = machineTerm.at(-1)! / Math.max(1, prices.length);
  return sum(Array.from(needs, (machine) => prices[machine]! + perMachine)) + partTerm.at(-1)!;
}

function keepCheapest(list: ListedLayout[], { costs, layoutAt }: LandscapeBatch, before: number): void {
  const costToBeat = () => {
    const last = list[LAYOUTS_LISTED - 1];
    return last ? last.cost - costTolerance(last.cost) : Infinity;
  };
  let limit = costToBeat();
  for (let index = 0; index < costs.length; index++) {
    const cost = costs[index]!;
    if (cost >= limit) continue;
    const place = list.findLastIndex((kept) => kept.cost <= cost + costTolerance(cost)) + 1;
    list.splice(place, 0, { index: before + index, cost, layout: layoutAt(index) });
    list.splice(LAYOUTS_LISTED);
    limit = costToBeat();
  }
}

/** Exact up to 14 parts, and estimated from uniform draws beyond. Yields every few milliseconds. */
export function* surveyLandscape(
  problem: Problem,
  separate: boolean,
  random: Random,
): Generator<LandscapeReport> {
  yield { fraction: 0 };
  const block = wholePlant(problem);
  const exact = block.parts.length <= MAX_PARTS_ENUMERATED;
  const total = exact ? Number(bell(block.parts.length)) : drawsToEstimate(block);
  const batches = exact ? enumeratedBatches(block, separate) : drawnBatches(block, separate, total, random);
  const tally = new CostTally(costBound(block));
  const cheapest: ListedLayout[] = [];
  const stride = Math.ceil(total / MAX_POINTS);
  const points = new Float64Array(Math.ceil(total / stride));

  let counted = 0;
  let reported = 0;
  for (const batch of batches) {
    const end = counted + batch.costs.length;
    tally.addAll(batch.costs, batch.chances);
    keepCheapest(cheapest, batch, counted);
    for (let point = Math.ceil(counted / stride); point * stride < end; point++) {
      points[point] = batch.costs[point * stride - counted]!;
    }
    counted = end;
    if (!exact || counted - reported >= 200_000) {
      reported = counted;
      yield { fraction: counted / total };
    }
  }
  yield { fraction: 1, landscape: { ...tally.counts(), exact, total, cheapest, points, stride } };
}
