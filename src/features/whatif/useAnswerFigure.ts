import { useMemo } from 'react';
import { answerFigure } from '../../figures/whatif/limitsFigure';
import { useAnswer, useAnswerIsProven } from '../../state/answer';

export function useAnswerFigure() {
  const best = useAnswer((answer) => answer.best);
  const fit = useAnswer(({ report }) => report?.fit);
  const proven = useAnswerIsProven();
  return useMemo(() => answerFigure(best, { fit, proven }), [best, fit, proven]);
}
