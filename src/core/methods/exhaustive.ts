// Complete enumeration of set partitions, in the order of their restricted growth strings.
import { costTolerance } from '../model/cost';
import { rocLayout } from '../model/layout';
import type { Problem } from '../model/problem';
import { costBatches } from '../partitions/costBatches';
import { countByBlock } from '../partitions/counting';
import { BestByBlock } from './bestByBlock';
import { withCappedPrices } from './capPrices';
import { defineMethod, type Progress } from './method';
import { SEPARATE_OPTION } from './options';
import type { Watcher } from './trial';

/** A few milliseconds of work, in partitions visited. */
const WORK_BETWEEN_REPORTS = 400_000;
/** What preparing a batch takes for each operation of its block, in the same unit. */
const WORK_PER_OPERATION = 32;

const countPartitions = ({ plant }: Problem): bigint =>
  countByBlock(rocLayout(plant).map((block) => block.length));

/** The first index from `start` with a cost clearly under `than`, or the length when there is none. */
function nextCheaper(costs: Float64Array, start: number, than: number): number {
  const limit = than - costTolerance(than);
  let index = start;
  while (index < costs.length && costs[index]! >= limit) index++;
  return index;
}

function* visitAll(
  problem: Problem,
  { separate }: { separate: boolean },
  watcher?: Watcher,
): Generator<Progress> {
  const best = new BestByBlock(problem, separate);
  yield best.progress({ fraction: 0 });
  const total = Number(countPartitions(problem));
  const report = () => best.progress({ fraction: best.evaluations / total });

  // Blocks take turns, so that one too large to finish does not keep the others waiting.
  const walks = new Map(best.blocks.map((block, index) => [index, costBatches(block, separate)]));
  let work = 0;
  while (walks.size > 0) {
    for (const [block, walk] of walks) {
      const step = walk.next();
      if (step.done) {
        walks.delete(block);
        continue;
      }
      const { costs, layoutAt } = step.value;
      const before = best.evaluations;
      for (let index = 0; index < costs.length; index++) {
        const first = index;
        index = nextCheaper(costs, first, best.costs[block]!);
        if (watcher?.wants(before + index + 1)) {
          for (let place = first; place <= index && place < costs.length; place++) {
            const evaluations = before + place + 1;
            if (watcher.wants(evaluations))
              watcher.see({
                kind: 'partition',
                evaluations,
                tried: layoutAt(place),
                separate,
                isKept: place === index,
              });
          }
        }
        if (index === costs.length) break;
        best.keep(block, costs[index]!, layoutAt(index));
        best.evaluations = before + index + 1;
        yield report();
      }
      best.evaluations = before + costs.length;
      work += costs.length + WORK_PER_OPERATION * best.blocks[block]!.needs.length;
      if (work >= WORK_BETWEEN_REPORTS) {
        work = 0;
        yield report();
      }
    }
  }
  const result = best.progress({ fraction: 1, proven: true });
  yield { ...result, lowerBound: result.cost };
}

export const exhaustive = defineMethod({
  id: 'exhaustive',
  name: 'Exhaustive search',
  summary: 'Costs every partition of the parts, one after another.',
  options: { separate: SEPARATE_OPTION },
  seeded: false,
  tellsTrials: true,
  assumes: ['singleCopies', 'additiveCells'],
  plannedEvaluations: countPartitions,
  run: (problem, options, { watcher }) =>
    withCappedPrices(problem, (capped) => visitAll(capped, options, watcher)),
});
