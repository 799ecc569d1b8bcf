import { range } from '../arrays';
import type { Block } from '../model/block';
import { familiesOf } from '../model/layout';
import { createPartitionCoster } from '../model/partitionCoster';
import type { Layout } from '../model/problem';
import type { Random } from '../random';
import { costBatches } from './costBatches';
import { createUniformSampler, polarisedOutcomes, polarisedWays } from './samplers';

export interface LandscapeBatch {
  readonly costs: Float64Array;
  /** The polarised sampler's chance of each; zeros for draws. */
  readonly chances: Float64Array;
  layoutAt(index: number): Layout;
}

/** Writes the polarised chance of every way to place `parts` more parts, in enumeration order. */
function fillChances(
  into: Float64Array,
  filled: number,
  sizes: Int32Array,
  families: number,
  parts: number,
  chance: number,
): number {
  for (let family = 0; family <= families; family++) {
    const opens = family === families;
    const next = chance * ((opens ? families : sizes[family]!) + 1);
    if (parts === 1) into[filled++] = next;
    else {
      sizes[family]!++;
      filled = fillChances(into, filled, sizes, opens ? families + 1 : families, parts - 1, next);
      sizes[family]!--;
    }
  }
  return filled;
}

export function* enumeratedBatches(block: Block, separate: boolean): Generator<LandscapeBatch> {
  const outcomes = polarisedOutcomes(block.parts.length);
  const growing = new Int32Array(block.parts.length);
  let chances = new Float64Array(0);
  for (const { costs, sizes, tailLength, layoutAt } of costBatches(block, separate)) {
    if (chances.length < costs.length) chances = new Float64Array(costs.length);
    growing.fill(0).set(sizes);
    if (tailLength === 0) chances[0] = 1;
    else fillChances(chances, 0, growing, sizes.length, tailLength, polarisedWays(sizes) / outcomes);
    yield { costs, chances, layoutAt };
  }
}

export function* drawnBatches(
  block: Block,
  separate: boolean,
  draws: number,
  random: Random,
): Generator<LandscapeBatch> {
  const partCount = block.parts.length;
  const draw = createUniformSampler(partCount);
  const costOf = createPartitionCoster(block, separate);
  const batchSize = Math.ceil(100_000 / (partCount + block.needs.length));
  const kept = range(batchSize).map(() => new Int32Array(partCount));
  const chances = new Float64Array(batchSize);
  for (let left = draws; left > 0; left -= batchSize) {
    const costs = Float64Array.from(kept.slice(0, left), (assignment) => {
      assignment.set(draw(random));
      return costOf(assignment);
    });
    yield { costs, chances, layoutAt: (index) => familiesOf(kept[index]!, block.parts) };
  }
}
