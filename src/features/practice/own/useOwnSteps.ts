import { useMemo } from 'react';
import { isProvenOptimal } from '../../../core/methods/proof';
import { withoutCapacity } from '../../../core/model/capacity';
import { rocLayout } from '../../../core/model/layout';
import { ownCells, proposedCells } from '../../../core/practice/ownCells';
import { ownCostSteps } from '../../../core/practice/ownCosts';
import { ownStepsOf, type OwnStep } from '../../../core/practice/ownWorking';
import { familiesQuestion } from '../../../core/practice/quiz/rocQuestions';
import { useJob } from '../../../state/jobs';
import type { OwnCheck } from './ownCheck';

/** The proof for more parts could keep a phone busy for minutes. */
const MAX_PROVEN_PARTS = 30;

/** The method's steps, then the cells and their cost. `note` says why the last of them are missing. */
export function useOwnSteps({ plant, weights, method, answers }: OwnCheck): {
  steps: OwnStep[];
  note?: string;
} {
  const problem = useMemo(() => ({ plant: withoutCapacity(plant), weights }), [plant, weights]);
  const methodSteps = useMemo(() => ownStepsOf(plant, method), [plant, method]);
  const proposed = useMemo(() => proposedCells(problem.plant), [problem.plant]);
  const blockSteps = useMemo(
    () =>
      !proposed && rocLayout(problem.plant).length > 1 ? [{ question: familiesQuestion(problem.plant) }] : [],
    [problem.plant, proposed],
  );
  // The always-on answer would not do: it follows what-if prices and limits, which a sheet does not have.
  const input = useMemo(
    () =>
      proposed && problem.plant.parts.length <= MAX_PROVEN_PARTS
        ? { problem, method: 'exact', options: {}, seed: 1 }
        : null,
    [problem, proposed],
  );
  const { report, error } = useJob('solve', input);
  if (!proposed)
    return {
      steps: [...methodSteps, ...blockSteps],
      note: 'This matrix is too large, or too empty, for its efficacy and cost to be checked here.',
    };

  const { cells, questions } = ownCells(problem.plant, proposed, answers);
  const proven = isProvenOptimal(report) ? report!.layout : undefined;
  const reason = input
    ? (error ?? 'The cheapest layout can be checked once the search has proved it.')
    : `The cheapest layout is checked for up to ${MAX_PROVEN_PARTS} parts. The Optimise tab finds it for more.`;
  return {
    steps: [
      ...methodSteps,
      ...questions.map((question) => ({ question })),
      ...ownCostSteps(problem, cells, answers, proven),
    ],
    note: proven ? undefined : reason,
  };
}
