import { useMemo } from 'react';
import { arrange, layoutOf } from '../../../core/model/arrange';
import { layoutFromIds, layoutKey } from '../../../core/model/layout';
import type { Layout, Problem } from '../../../core/model/problem';
import { describeAssumptions } from '../../../core/whatif/differences';
import { problemOf } from '../../../core/whatif/posedProblem';
import type { Side } from '../../../figures/whatif/comparisonFigure';
import { useAnswer, useAnswerIsProven } from '../../../state/answer';
import { useDocument } from '../../../state/document';
import { useSetting } from '../../../state/view';
import { useOwnArrangement } from '../../../state/ownArrangement';
import { LEFT, RIGHT } from '../settings';
import { scenarioStatus } from './status';

interface Candidate {
  readonly value: string;
  readonly label: string;
  readonly problem: Problem;
  readonly layout: Layout;
  readonly isDoubtful?: boolean;
}

const differ = (a: Candidate, b: Candidate) =>
  layoutKey(a.layout) !== layoutKey(b.layout) || describeAssumptions(a.problem, b.problem).length > 0;

/** All that can be compared, and the two sides. Unchosen, the right is the answer and the left the last that differs. */
export function useComparison() {
  const scenarios = useDocument((document) => document.scenarios);
  const best = useAnswer((answer) => answer.best);
  const isProven = useAnswerIsProven();
  const own = useOwnArrangement();
  const [leftChoice, rightChoice] = [useSetting(LEFT), useSetting(RIGHT)];
  return useMemo(() => {
    const now: Candidate = {
      value: 'best',
      label: 'Best now',
      problem: best.problem,
      layout: layoutOf(best),
      isDoubtful: !isProven,
    };
    const byHand: Candidate[] = own
      ? [{ value: 'own', label: 'Your layout', problem: own.problem, layout: layoutOf(own) }]
      : [];
    const pinned = scenarios.map((scenario, index): Candidate => ({
      value: String(index),
      label: scenario.name,
      problem: problemOf(scenario),
      layout: layoutFromIds(scenario.plant, scenario.layout),
      isDoubtful: scenarioStatus(scenario, best) === 'unproven',
    }));
    const choices = [now, ...byHand, ...pinned];
    if (choices.length < 2) return undefined;
    const right = choices.find(({ value }) => value === rightChoice) ?? now;
    const others = choices.filter((choice) => choice !== right);
    const left =
      choices.find(({ value }) => value === leftChoice) ??
      others.findLast((other) => differ(other, right)) ??
      others.at(-1)!;
    const sideOf = ({ label, problem, layout, isDoubtful }: Candidate, colouredLike = best): Side => ({
      name: isDoubtful ? `${label} (not proven)` : label,
      arrangement: arrange(problem, layout, colouredLike),
    });
    const after = sideOf(right);
    return { choices, left: left.value, right: right.value, before: sideOf(left, after.arrangement), after };
  }, [scenarios, best, isProven, own, leftChoice, rightChoice]);
}
