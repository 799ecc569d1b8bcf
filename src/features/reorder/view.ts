import type { ReactNode } from 'react';
import type { GroupingHit } from '../../figures/grouping/groupingFigure';
import type { Step } from '../../figures/kit/figure';
import { givenStep } from '../../figures/matrix/rocSteps';
import type { Reordering } from './useReordering';

export interface ViewProps {
  /** The control that chooses among the views. */
  views: ReactNode;
  reordering: Reordering;
}

/** Stands in while a worker is busy with a large plant. */
export const waitingStep = ({
  plant,
  rowAxis,
}: Pick<Reordering, 'plant' | 'rowAxis'>): Step<GroupingHit> => ({
  ...givenStep(plant, rowAxis),
  sentence: 'Working out the cells…',
});
