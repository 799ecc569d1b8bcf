import { cellsTask, type CellsTask } from './cellsTask';
import { costsTask, type CostsTask } from './costsTask';
import type { Exercise } from './exercise';
import { layoutTask, type LayoutTask } from './layoutTask';
import { sortTask, type SortTask } from './sortTask';
import { valuesTask, type ValuesTask } from './valuesTask';

export type AnyTask = ValuesTask | SortTask | CellsTask | CostsTask | LayoutTask;

/** After the first round the values are given: more sums would teach nothing new. */
export function tasksOf(exercise: Exercise): AnyTask[] {
  const {
    problem: { plant },
    trace,
    blocks,
  } = exercise;
  return [
    ...trace.passes.flatMap((pass, index): AnyTask[] =>
      index < 2 ? [valuesTask(plant, pass), sortTask(plant, pass, false)] : [sortTask(plant, pass, true)],
    ),
    cellsTask(plant, trace.order),
    costsTask(blocks),
    layoutTask(exercise),
  ];
}
