import { useEffect, useState } from 'react';
import { describeChanges } from '../../../core/whatif/changes';
import { useAnswer, type Answer } from '../../../state/answer';
import { currentProblem } from '../../../state/document';

const isSettled = ({ status, best }: Answer) => status !== 'running' && best.problem === currentProblem();

/** The answer's latest change of layout, in words. Layouts that a search only passes through do not count. */
export function useChange() {
  const [change, setChange] = useState<{ text: string; isLatest: boolean }>();
  useEffect(() => {
    let last = isSettled(useAnswer.getState()) ? useAnswer.getState().best : undefined;
    return useAnswer.subscribe((answer) => {
      if (!isSettled(answer) || answer.best === last) return;
      const text = last && describeChanges(last, answer.best);
      setChange((earlier) => (text ? { text, isLatest: true } : earlier && { ...earlier, isLatest: false }));
      last = answer.best;
    });
  }, []);
  return change;
}
