import { useMemo } from 'react';
import { formatNumber, formatPercent } from '../../../core/format';
import { describeChanges } from '../../../core/whatif/changes';
import { describeAssumptions } from '../../../core/whatif/differences';
import { comparisonFigure, costChange, type Side } from '../../../figures/whatif/comparisonFigure';
import { answerFigure } from '../../../figures/whatif/limitsFigure';
import { useAnswer, useAnswerIsStale } from '../../../state/answer';
import { useDocument } from '../../../state/document';
import { Hint } from '../../../ui/Note';
import { Section } from '../../../ui/Section';
import { Select } from '../../../ui/Select';
import { Sentence } from '../../../widgets/Player';
import { Stage } from '../../../widgets/Stage';
import { PairRoom } from '../PairRoom';
import { Panel } from '../../../widgets/Panel';
import { LEFT, RIGHT } from '../settings';
import { PinForm } from './Pinning';
import { ScenarioList } from './ScenarioList';
import { useComparison } from './useComparison';

function sentenceOf(
  { arrangement: before }: Side,
  { arrangement: after, name }: Side,
  differences: readonly string[],
): string {
  const changes = describeChanges(before, after);
  if (!changes && differences.length === 0)
    return 'The two sides are the same. Turn a dial or set a limit, then come back to compare.';
  const change = costChange(before.cost, after.cost);
  const share = before.cost > 0 ? ` (${formatPercent(Math.abs(change) / before.cost)})` : '';
  const costs =
    change === 0 ? 'the same' : `${formatNumber(Math.abs(change))}${share} ${change > 0 ? 'more' : 'less'}`;
  return `“${name}” costs ${costs}. ${changes ?? 'The layout is the same.'}`;
}

export function ScenariosView() {
  const comparison = useComparison();
  const hasScenarios = useDocument(({ scenarios }) => scenarios.length > 0);
  const best = useAnswer((answer) => answer.best);
  const fits = useAnswer(({ report }) => !report?.fit);
  const isStale = useAnswerIsStale();
  const figure = useMemo(
    () => (comparison ? comparisonFigure(comparison.before, comparison.after) : answerFigure(best, fits)),
    [comparison, best, fits],
  );
  const differences = comparison
    ? describeAssumptions(comparison.before.arrangement.problem, comparison.after.arrangement.problem)
    : [];
  return (
    <>
      <PairRoom isPair={comparison !== undefined}>
        <Stage
          figure={figure}
          isStale={isStale && (!comparison || [comparison.left, comparison.right].includes('best'))}
        />
      </PairRoom>
      <Sentence>
        {comparison
          ? sentenceOf(comparison.before, comparison.after, differences)
          : 'Pin the present state, change something, and see the two side by side.'}
      </Sentence>
      <Panel>
        <Section title="Pin the present state">
          <PinForm />
        </Section>
        {comparison && (
          <Section title="Compare">
            <div className="grid grid-cols-2 gap-2">
              <Select
                label="Left side"
                hideLabel
                choices={comparison.choices}
                value={comparison.left}
                onChange={LEFT.set}
              />
              <Select
                label="Right side"
                hideLabel
                choices={comparison.choices}
                value={comparison.right}
                onChange={RIGHT.set}
              />
            </div>
            {differences.length === 0 ? (
              <Hint>Both have the same plant, weights and limits.</Hint>
            ) : (
              <ul aria-label="What differs" className="list-disc pl-4 text-sm wrap-anywhere">
                {differences.map((difference) => (
                  <li key={difference}>{difference}</li>
                ))}
              </ul>
            )}
          </Section>
        )}
        {hasScenarios && (
          <Section title="Pinned">
            <ScenarioList />
          </Section>
        )}
      </Panel>
    </>
  );
}
