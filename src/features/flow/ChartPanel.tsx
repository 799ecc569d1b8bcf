import { Pencil } from 'lucide-react';
import { blankChart } from '../../core/flow/ownChart';
import { useDocument } from '../../state/document';
import { CHART, OWN_CHART, setOwnChart } from '../../state/flowWork';
import { useSetting } from '../../state/view';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { AddRoutesButton, MissingData } from './MissingData';
import { IS_EDITING, VIEW, WEIGHTING } from './settings';
import type { ShownChart } from './useChart';

const FIRST_MACHINES = 4;
const WEIGHTINGS = [
  { value: 'demand', label: 'Demand' },
  { value: 'batches', label: 'Batches' },
] as const;

function EditChartButton() {
  const hasChart = useDocument(({ flow }) => flow.chart !== undefined);
  function edit() {
    if (!hasChart) setOwnChart(blankChart(FIRST_MACHINES));
    CHART.set(OWN_CHART);
    VIEW.set('chart');
    IS_EDITING.set(true);
  }
  return (
    <Button icon={Pencil} onClick={edit}>
      {hasChart ? 'Edit your own chart' : 'Type a chart'}
    </Button>
  );
}

/** Which chart is shown, and what it adds up. */
export function ChartPanel({ shown }: { shown: ShownChart }) {
  const weighting = useSetting(WEIGHTING);
  const { key, choices, notes } = shown;
  return (
    <Section title="From-to chart">
      {choices.length > 1 && <Select label="Of" choices={choices} value={key} onChange={CHART.set} />}
      {key !== OWN_CHART && (
        <div className="flex items-center justify-between text-sm">
          Add up
          <Segmented label="Add up" choices={WEIGHTINGS} value={weighting} onChange={WEIGHTING.set} />
        </div>
      )}
      {notes.map((note) => (
        <Hint key={note}>{note}</Hint>
      ))}
      <EditChartButton />
    </Section>
  );
}

export function MissingRoutes() {
  const actions = (
    <>
      <AddRoutesButton />
      <EditChartButton />
    </>
  );
  return (
    <MissingData title="This plant has no routes" actions={actions}>
      Its matrix says which machines each part needs, but not in which order. A from-to chart and a line need
      that order. You can also type, paste or open a from-to chart by itself.
    </MissingData>
  );
}
