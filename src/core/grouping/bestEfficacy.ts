// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) of the grouping efficacy.
import { clamp } from '../arrays';
import { countOperations, type Plant } from '../model/plant';
import type { Random } from '../random';
import { rocOrder } from '../roc/rankOrder';
import { groupingFrom, oneCellGrouping, sortedLike, type Grouping } from './grouping';
import { GroupingWalk } from './groupingWalk';

export interface EfficacyProgress {
  /** The best so far. The same object is reported until a better one is found. */
  readonly grouping: Grouping;
  readonly efficacy: number;
  readonly evaluations: number;
  /** How much of the work is done, from 0 to 1. */
  readonly fraction: number;
}

const MIN_START_TEMPERATURE = 0.6;
const START_TEMPERATURE_PER_OPERATION = 0.3;
const END_TEMPERATURE = 0.08;
/** In the walk's units of work. */
const MAX_WORK = 2.5e8;
const WORK_PER_SQUARED_ITEM = 8e4;
const COOLING_PER_ITEM = 2e4;
const WORK_BETWEEN_REPORTS = 4e5;

/** In rank order, like the layouts that it is compared with. */
function groupingOf(plant: Plant, cellOf: Int32Array): Grouping {
  const machines = plant.machines.length;
  const cells = groupingFrom({ machines: cellOf.subarray(0, machines), parts: cellOf.subarray(machines) });
  return sortedLike(cells, rocOrder(plant));
}

/** Heat favours many small cells, so two coolings in three are held to few, or to about as many as the best has. */
function cellLimit(cooling: number, bestCount: number): number {
  const round = Math.floor(cooling / 3);
  if (cooling % 3 === 0) return Infinity;
  return cooling % 3 === 1 ? Math.max(2, bestCount - (round % 3)) : 2 + (round % bestCount);
}

/**
 * Looks for the grouping of highest efficacy, with any number of cells that each hold a machine and a part.
 * It anneals, heats up again and repeats, for an amount of work set by the plant's size. It proves nothing.
 */
export function* searchEfficacy(plant: Plant, random: Random): Generator<EfficacyProgress> {
  const machines = plant.machines.length;
  const walk = new GroupingWalk(plant, random);
  const items = walk.cellOf.length;
  const hasChoice = machines > 1 && plant.parts.length > 1 && countOperations(plant) > 0;
  const budget = hasChoice ? Math.min(MAX_WORK, WORK_PER_SQUARED_ITEM * items * items) : 0;
  const cooling = budget / Math.max(1, Math.round(budget / (COOLING_PER_ITEM * items)));
  // The more operations an item has, the more heat it takes to move it.
  const hottest = Math.max(
    MIN_START_TEMPERATURE,
    (START_TEMPERATURE_PER_OPERATION * 2 * countOperations(plant)) / items,
  );

  const bestCells = walk.cellOf.slice();
  let [grouping, efficacy, evaluations] = [oneCellGrouping(plant), walk.efficacy, 1];
  for (let coolings = 0, hot = MIN_START_TEMPERATURE; ;) {
    const fraction = !hasChoice || efficacy === 1 ? 1 : clamp(walk.work / budget, 0, 1);
    yield { grouping, efficacy, evaluations, fraction };
    if (fraction === 1) return;

    const reported = efficacy;
    // Short stretches at first give the convergence curve its early points.
    const pause = walk.work + Math.min(WORK_BETWEEN_REPORTS, 100 + walk.work / 4);
    while (walk.work < pause) {
      if (walk.work >= (coolings + 1) * cooling) {
        const limit = cellLimit(++coolings, grouping.length);
        walk.restart(Math.min(limit, grouping.length), limit);
        hot = MIN_START_TEMPERATURE * (hottest / MIN_START_TEMPERATURE) ** random.fraction();
      }
      const temperature = hot * (END_TEMPERATURE / hot) ** ((walk.work / cooling) % 1);
      for (let step = 0; step < items && walk.work < pause; step++, evaluations++) {
        walk.step(temperature);
        if (walk.efficacy <= efficacy) continue;
        efficacy = walk.efficacy;
        bestCells.set(walk.cellOf);
      }
    }
    if (efficacy > reported) grouping = groupingOf(plant, bestCells);
  }
}
