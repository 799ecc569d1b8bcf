import { useMemo } from 'react';
import { describeChart } from '../../core/flow/lineSteps';
import { fromToFigure } from '../../figures/flow/fromToFigure';
import { OWN_CHART } from '../../state/flowWork';
import { useSetting } from '../../state/view';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Panel } from '../../widgets/Panel';
import { Sentence } from '../../widgets/Player';
import { Stage } from '../../widgets/Stage';
import { ChartEditor } from './ChartEditor';
import { ChartPanel, MissingRoutes } from './ChartPanel';
import { IS_EDITING } from './settings';
import { useChart, type ShownChart } from './useChart';

function Chart({ shown }: { shown: ShownChart }) {
  const { chart, subject, unit, isStale } = shown;
  const figure = useMemo(
    () => fromToFigure(chart, `From-to chart: ${subject}${unit && `, in ${unit}`}`),
    [chart, subject, unit],
  );
  return (
    <>
      <Stage figure={figure} isStale={isStale} />
      <div className="border-t border-line">
        <Sentence>{describeChart(chart, unit)}</Sentence>
      </div>
      <Panel>
        <ChartPanel shown={shown} />
        <Section>
          <Hint>
            A row is what a machine sends, and its sum is From. A column is what it receives, and its sum is
            To. Work enters the line where From is larger, and leaves it where To is.
            {chart.ids && ' Point at an entry to see its parts.'}
          </Hint>
        </Section>
      </Panel>
    </>
  );
}

export function ChartView() {
  const shown = useChart();
  const isEditing = useSetting(IS_EDITING);
  if (!shown) return <MissingRoutes />;
  return isEditing && shown.key === OWN_CHART ? <ChartEditor chart={shown.chart} /> : <Chart shown={shown} />;
}
