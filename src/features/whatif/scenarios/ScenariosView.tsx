import { useMemo } from 'react';
import { formatMoney } from '../../../core/model/units';
import { describeAssumptions } from '../../../core/whatif/differences';
import { haveSameDials } from '../../../core/whatif/sameDials';
import { comparisonFigure, costUnder, type Side } from '../../../figures/whatif/comparisonFigure';
import { useAnswerIsStale } from '../../../state/answer';
import { useDocument } from '../../../state/document';
import { DataTable } from '../../../ui/DataTable';
import { Hint } from '../../../ui/Note';
import { Section } from '../../../ui/Section';
import { Select } from '../../../ui/Select';
import { Sentence } from '../../../widgets/Player';
import { Stage } from '../../../widgets/Stage';
import { PairRoom } from '../PairRoom';
import { Panel } from '../../../widgets/Panel';
import { LEFT, RIGHT } from '../settings';
import { useAnswerFigure } from '../useAnswerFigure';
import { PinForm } from './Pinning';
import { ScenarioList } from './ScenarioList';
import { describeComparison } from './sentences';
import { useComparison } from './useComparison';

/** Each layout under the dials of each side. Only the costs within a row can be compared. */
function CrossCosts({ sides }: { sides: readonly Side[] }) {
  return (
    <>
      <DataTable
        label="Cost of each layout under the dials of each side"
        columns={['Dials of', 'Left layout', 'Right layout']}
        rows={sides.map((dials) => [
          dials.name,
          ...sides.map((side) => formatMoney(side.arrangement.problem.plant, costUnder(dials, side).cost)),
        ])}
        className="-mx-2"
      />
      <Hint>Compare along a row. A difference between rows comes from the dials, and is no saving.</Hint>
    </>
  );
}

export function ScenariosView() {
  const comparison = useComparison();
  const hasScenarios = useDocument(({ scenarios }) => scenarios.length > 0);
  const answerFigure = useAnswerFigure();
  const isStale = useAnswerIsStale();
  const figure = useMemo(
    () => (comparison ? comparisonFigure(comparison.before, comparison.after) : answerFigure),
    [comparison, answerFigure],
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
          ? describeComparison(comparison.before, comparison.after)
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
            {!haveSameDials(comparison.before.arrangement.problem, comparison.after.arrangement.problem) && (
              <CrossCosts sides={[comparison.before, comparison.after]} />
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
