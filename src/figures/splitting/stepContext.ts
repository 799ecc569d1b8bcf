import type { Division, SplitPlant } from '../../core/splitting/splitPlant';
import type { Step, Steps } from '../kit/figure';
import { matrixFigure } from '../matrix/matrixFigure';
import type { MatrixScene, Place } from '../matrix/scene';
import { withCostPath } from './costChart';
import type { CostPath, CostPoint } from './costPath';
import { cellsScene, dividedScene, type SceneContext } from './scenes';
import { divideSentence, machineName, reorderSentence } from './sentences';

/** What all the steps of one story share. */
export interface StepContext extends SceneContext {
  readonly chart: Pick<CostPath, 'plant' | 'allPoints' | 'best' | 'colour'>;
}

export type PathProgress = Omit<CostPath, keyof StepContext['chart']>;

export const costPointOf = ({ problem }: SceneContext, { types, cost }: SplitPlant): CostPoint => ({
  duplicates: types.length - problem.plant.machines.length,
  cost,
});

export const stepOf = (
  { chart }: StepContext,
  sentence: string,
  scene: MatrixScene,
  marks: PathProgress,
): Step<Place> => ({
  sentence,
  figure: withCostPath(matrixFigure(scene), { ...chart, ...marks }),
});

export const splitTitle = ({ after, row }: Division): string => `After splitting ${machineName(after, row)}`;

/** The row divides, then rank order clustering runs again. */
export function divisionSteps(
  context: StepContext,
  division: Division,
  during: PathProgress,
  after: PathProgress,
): Steps<Place> {
  const title = `Splitting ${machineName(division.after, division.row)}`;
  const lit = [division.row, division.copy];
  return [
    () => stepOf(context, divideSentence(division), dividedScene(context, division, title), during),
    () =>
      stepOf(
        context,
        reorderSentence(division),
        cellsScene(context, division.after, splitTitle(division), lit),
        after,
      ),
  ];
}
