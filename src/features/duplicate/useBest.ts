import { useMemo } from 'react';
import { nameOfBest } from '../../core/methods/proof';
import type { Arrangement } from '../../core/model/arrange';
import { brokenAssumptions } from '../../core/model/assumptions';
import { hasLimits } from '../../core/model/limits';
import { useAnswer } from '../../state/answer';
import { useProblem } from '../../state/document';

export interface Best {
  readonly layout: Arrangement;
  readonly label: string;
  readonly cost: number;
  /** Splitting ignores limits, so a proof within them says nothing about it. */
  readonly isOptimal: boolean;
}

/** The answer to compare with, once it has come to rest: a story should not change while it is being told. */
export function useBest(): Best | undefined {
  const problem = useProblem();
  // Splitting leaves out loads, spare and shared machines, so with any of them the answer's cost is another kind.
  const isComparable = brokenAssumptions(problem.plant).length === 0;
  const layout = useAnswer(({ best, status, report }) =>
    isComparable && status !== 'running' && report && !report.fit && best.problem === problem
      ? best
      : undefined,
  );
  const isProven = useAnswer(({ report }) => report?.proven === true);
  return useMemo(() => {
    const isLimited = hasLimits(problem.limits);
    const label = isLimited ? nameOfBest(true, isProven) : isProven ? 'Optimum' : 'Best so far';
    return layout && { layout, label, cost: layout.cost, isOptimal: isProven && !isLimited };
  }, [problem, layout, isProven]);
}
