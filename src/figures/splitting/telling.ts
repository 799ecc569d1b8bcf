import type { Division, SplitPlant } from '../../core/splitting/splitPlant';
import type { Step, Steps } from '../kit/figure';
import { matrixFigure } from '../matrix/matrixFigure';
import type { MatrixScene, Place } from '../matrix/scene';
import { withCostPath } from './costChart';
import type { CostPath, Stop } from './costPath';
import { cellsScene, dividedScene, type Backdrop } from './scenes';
import { divideSentence, machineName, reorderSentence } from './sentences';

/** What all the steps of one story share. */
export interface Telling extends Backdrop {
  readonly chart: Pick<CostPath, 'reach' | 'best' | 'colour'>;
}

export type Marks = Omit<CostPath, keyof Telling['chart']>;

export const stopAt = ({ problem }: Backdrop, { types, cost }: SplitPlant): Stop => ({
  duplicates: types.length - problem.plant.machines.length,
  cost,
});

export const stepOf = (
  { chart }: Telling,
  sentence: string,
  scene: MatrixScene,
  marks: Marks,
): Step<Place> => ({
  sentence,
  figure: withCostPath(matrixFigure(scene), { ...chart, ...marks }),
});

export const splitTitle = ({ after, row }: Division): string => `After splitting ${machineName(after, row)}`;

/** The row divides, then rank order clustering runs again. */
export function divisionSteps(
  telling: Telling,
  division: Division,
  during: Marks,
  after: Marks,
): Steps<Place> {
  const title = `Splitting ${machineName(division.after, division.row)}`;
  const lit = [division.row, division.copy];
  return [
    () => stepOf(telling, divideSentence(division), dividedScene(telling, division, title), during),
    () =>
      stepOf(
        telling,
        reorderSentence(division),
        cellsScene(telling, division.after, splitTitle(division), lit),
        after,
      ),
  ];
}
