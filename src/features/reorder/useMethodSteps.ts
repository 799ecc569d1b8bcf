import { useMemo } from 'react';
import { sameOrder } from '../../core/arrays';
import { orderOf } from '../../core/grouping/grouping';
import { efficacyStep } from '../../figures/grouping/efficacyStep';
import { groupingStep, type GroupingHit } from '../../figures/grouping/groupingFigure';
import type { Steps } from '../../figures/kit/figure';
import { rocSteps } from '../../figures/matrix/rocSteps';
import { bondSteps } from '../../figures/ordering/bondSteps';
import { directSteps } from '../../figures/ordering/directSteps';
import { similaritySteps } from '../../figures/ordering/similaritySteps';
import type { Reordering } from './useReordering';
import { waitingStep } from './view';

/** Where the cells come from. It runs on into "3 cells". */
function leadOf({ method, ordering, shown, isOwn }: Reordering): string {
  if (isOwn) return 'Your grouping has';
  if (method === 'efficacy') return 'The best grouping found has';
  if (!ordering || !shown || ordering.method === 'similarity') return 'The cut gives';
  const [ordered, drawn] = [ordering.trace.order, orderOf(shown.grouping)];
  if (sameOrder(ordered.machines, drawn.machines) && sameOrder(ordered.parts, drawn.parts))
    return 'Along this order, the best boundaries give';
  return 'The order left some rows or columns away from their blocks. Moving them there gives';
}

/** The method's own steps, and last the grouping. */
export function useMethodSteps(reordering: Reordering): Steps<GroupingHit> {
  const { plant, rowAxis, method, ordering, clustering, efficacy, shown } = reordering;
  const run = method === 'efficacy' ? efficacy.run : undefined;
  const working = useMemo((): Steps<GroupingHit> => {
    if (run) return [() => efficacyStep(plant, run, rowAxis)];
    if (clustering) return similaritySteps(plant, clustering, rowAxis);
    if (ordering?.method === 'roc') return rocSteps(plant, ordering.trace, rowAxis);
    if (ordering?.method === 'direct') return directSteps(plant, ordering.trace, rowAxis);
    if (ordering?.method === 'bond') return bondSteps(plant, ordering.trace, rowAxis);
    return [() => waitingStep({ plant, rowAxis })];
  }, [plant, rowAxis, ordering, clustering, run]);
  const lead = leadOf(reordering);
  return useMemo(
    () => [
      ...working,
      () => (shown ? groupingStep(plant, shown, lead, rowAxis) : waitingStep({ plant, rowAxis })),
    ],
    [working, plant, shown, lead, rowAxis],
  );
}
