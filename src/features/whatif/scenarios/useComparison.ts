import { useMemo } from 'react';
import { arrange, layoutOf } from '../../../core/model/arrange';
import { layoutFromIds } from '../../../core/model/layout';
import type { Layout, Problem } from '../../../core/model/problem';
import type { Side } from '../../../figures/whatif/comparisonFigure';
import { useAnswer } from '../../../state/answer';
import { useDocument } from '../../../state/document';
import { useSetting } from '../../../state/view';
import { useOwnArrangement } from '../ownLayout';
import { LEFT, RIGHT } from '../settings';

interface Candidate {
  readonly value: string;
  readonly label: string;
  readonly problem: Problem;
  readonly layout: Layout;
  readonly isDoubtful?: boolean;
}

/** All that can be compared, and the two sides chosen. Unchosen, they are the last scenario and the answer. */
export function useComparison() {
  const scenarios = useDocument((document) => document.scenarios);
  const best = useAnswer((answer) => answer.best);
  const isProven = useAnswer(({ report }) => report?.proven === true && !report.fit);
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
    const pinned = scenarios.map(({ name, plant, weights, limits, layout, standing }, index): Candidate => ({
      ...{ value: String(index), label: name, problem: { plant, weights, limits } },
      ...{ layout: layoutFromIds(plant, layout), isDoubtful: standing === 'unproven' },
    }));
    const choices = [now, ...byHand, ...pinned];
    if (choices.length < 2) return undefined;
    const left = choices.find(({ value }) => value === leftChoice) ?? choices.at(-1)!;
    const right = choices.find(({ value }) => value === rightChoice) ?? now;
    const sideOf = ({ label, problem, layout, isDoubtful }: Candidate, colouredLike = best): Side => ({
      name: isDoubtful ? `${label} (not proven)` : label,
      arrangement: arrange(problem, layout, colouredLike),
    });
    const after = sideOf(right);
    return { choices, left: left.value, right: right.value, before: sideOf(left, after.arrangement), after };
  }, [scenarios, best, isProven, own, leftChoice, rightChoice]);
}
