import { useMemo } from 'react';
import { efficacyStep } from '../../figures/grouping/efficacyStep';
import { groupingStep, type Spot } from '../../figures/grouping/groupingFigure';
import type { Steps } from '../../figures/kit/figure';
import { rocSteps } from '../../figures/matrix/rocSteps';
import { bondSteps } from '../../figures/ordering/bondSteps';
import { directSteps } from '../../figures/ordering/directSteps';
import { similaritySteps } from '../../figures/ordering/similaritySteps';
import type { Reordering } from './useReordering';
import { waitingStep } from './view';

const ALONG_THE_ORDER = 'Along this order, the best boundaries give';
const LEADS = {
  roc: ALONG_THE_ORDER,
  direct: ALONG_THE_ORDER,
  bond: ALONG_THE_ORDER,
  similarity: 'The cut gives',
  efficacy: 'The best grouping found has',
};

/** The method's own steps, and last the grouping. */
export function useMethodSteps(reordering: Reordering): Steps<Spot> {
  const { plant, rowAxis, method, ordering, clustering, efficacy, shown, isOwn } = reordering;
  const run = method === 'efficacy' ? efficacy.run : undefined;
  const working = useMemo((): Steps<Spot> => {
    if (run) return [() => efficacyStep(plant, run, rowAxis)];
    if (clustering) return similaritySteps(plant, clustering, rowAxis);
    if (ordering?.method === 'roc') return rocSteps(plant, ordering.trace, rowAxis);
    if (ordering?.method === 'direct') return directSteps(plant, ordering.trace, rowAxis);
    if (ordering?.method === 'bond') return bondSteps(plant, ordering.trace, rowAxis);
    return [() => waitingStep({ plant, rowAxis })];
  }, [plant, rowAxis, ordering, clustering, run]);
  const lead = isOwn ? 'Your grouping has' : LEADS[method];
  return useMemo(
    () => [
      ...working,
      () => (shown ? groupingStep(plant, shown, lead, rowAxis) : waitingStep({ plant, rowAxis })),
    ],
    [working, plant, shown, lead, rowAxis],
  );
}
