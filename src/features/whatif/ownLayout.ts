import { useState } from 'react';
import { arrange, type Arrangement } from '../../core/model/arrange';
import { layoutFromIds } from '../../core/model/layout';
import { useAnswer } from '../../state/answer';
import { useDocument, useProblem } from '../../state/document';

/** The layout made by hand, if there is one. Its cells keep their colours from one move to the next. */
export function useOwnArrangement(): Arrangement | undefined {
  const problem = useProblem();
  const ids = useDocument((document) => document.ownLayout);
  const arrangeLike = (earlier?: Arrangement) => ({
    problem,
    ids,
    arrangement: ids
      ? arrange(problem, layoutFromIds(problem.plant, ids), earlier ?? useAnswer.getState().best)
      : undefined,
  });
  const [last, setLast] = useState(() => arrangeLike());
  if (last.problem === problem && last.ids === ids) return last.arrangement;
  const next = arrangeLike(last.arrangement);
  setLast(next);
  return next.arrangement;
}
