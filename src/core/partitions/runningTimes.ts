import { range } from '../arrays';
import type { Block } from '../model/block';
import { createPartitionCoster } from '../model/partitionCoster';
import type { Problem } from '../model/problem';
import type { Random } from '../random';
import { costBatches } from './costBatches';
import { firstParts } from './firstParts';
import { MAX_PARTS_ENUMERATED, wholePlant } from './landscape';
import { SAMPLER_IDS, SAMPLERS, type SamplerId } from './samplers';

export const TIMED_DRAWS = 1000;
export const MAX_PARTS_TIMED = 20;

export interface RunningTime {
  readonly method: SamplerId | 'exhaustive';
  readonly parts: number;
  readonly seconds: number;
}

/** A short search is repeated until it fills this time, because a browser's clock is coarse. */
const MIN_SECONDS = 0.008;
/** An exhaustive search that took this long is the last: one part more takes seven times as long. */
const LONG_SECONDS = 0.15;

function* drawAndCost(id: SamplerId, block: Block, random: Random): Generator<void> {
  const draw = SAMPLERS[id](block.parts.length);
  const costOf = createPartitionCoster(block, true);
  for (let count = 0; count < TIMED_DRAWS; count++) costOf(draw(random));
  yield;
}

/** Times each search on the plant's first 2, 3, … parts, and yields all the times so far. `clock` is in seconds. */
export function* measureRunningTimes(
  problem: Problem,
  random: Random,
  clock: () => number,
): Generator<readonly RunningTime[]> {
  let times: readonly RunningTime[] = [];

  /** The quickest of a few tries, which leaves out warming up and most interruptions. */
  function* measure(method: RunningTime['method'], parts: number): Generator<typeof times, number> {
    const block = wholePlant(firstParts(problem, parts));
    let seconds = Infinity;
    for (let attempt = 0; attempt < 3; attempt++) {
      let [spent, repeats] = [0, 0];
      for (; spent < MIN_SECONDS; repeats++) {
        let start = clock();
        const search =
          method === 'exhaustive' ? costBatches(block, true) : drawAndCost(method, block, random);
        while (!search.next().done) {
          if (clock() - start < MIN_SECONDS) continue;
          spent += clock() - start;
          yield times;
          start = clock();
        }
        spent += clock() - start;
      }
      seconds = Math.min(seconds, spent / repeats);
      if (seconds > LONG_SECONDS) break;
    }
    yield (times = [...times, { method, parts, seconds }]);
    return seconds;
  }

  let isExhausted = false;
  for (const parts of range(MAX_PARTS_TIMED + 1).slice(2)) {
    for (const id of SAMPLER_IDS) yield* measure(id, parts);
    isExhausted ||= (yield* measure('exhaustive', parts)) > LONG_SECONDS || parts === MAX_PARTS_ENUMERATED;
  }
}
