import { arrange, type Arrangement } from '../core/model/arrange';
import { layoutFromIds, type LayoutByIds } from '../core/model/layout';
import type { Problem } from '../core/model/problem';
import { useAnswer } from './answer';
import { useDocument, useProblem } from './document';
import { useOpening } from './opening';

/** Outside any view, so that every tab and every export names the cells alike. */
let last: { ids: LayoutByIds; arrangement: Arrangement } | undefined;
useOpening.subscribe(() => (last = undefined));
useDocument.subscribe(({ ownLayout }) => ownLayout || (last = undefined));

function arrangeOwn(problem: Problem, ids: LayoutByIds): Arrangement {
  if (last?.ids !== ids || last.arrangement.problem !== problem) {
    const earlier = last?.arrangement ?? useAnswer.getState().best;
    last = { ids, arrangement: arrange(problem, layoutFromIds(problem.plant, ids), earlier) };
  }
  return last.arrangement;
}

/** The layout made by hand, if there is one. Its cells keep their names and colours from one move to the next. */
export function useOwnArrangement(): Arrangement | undefined {
  const [problem, ids] = [useProblem(), useDocument(({ ownLayout }) => ownLayout)];
  return ids ? arrangeOwn(problem, ids) : undefined;
}
