import { useMemo } from 'react';
import { plural } from '../../../core/format';
import { formatDialValue } from '../../../core/whatif/dial';
import { valueInside } from '../../../core/whatif/readSweep';
import { sweepFigure } from '../../../figures/whatif/sweepFigure';
import { bandHeading, startOf, type SweepChart } from '../../../figures/whatif/sweptLayouts';
import { useSetting } from '../../../state/view';
import { Button } from '../../../ui/Button';
import { DataTable } from '../../../ui/DataTable';
import { More, Section } from '../../../ui/Section';
import { Segmented } from '../../../ui/Segmented';
import { Select } from '../../../ui/Select';
import { Term } from '../../../widgets/Term';
import { DialControl } from '../dials/DialControl';
import { MachineSelect } from '../dials/MachineSelect';
import { Thresholds } from '../dials/Thresholds';
import { ruleOf, turn, useChosenDial } from '../dials/dialValues';
import { Panel } from '../../../widgets/Panel';
import { AXIS, BAND, DIAL, UNCHOSEN } from '../settings';
import { sweepSentence } from './sentences';
import { SweepStage } from './SweepStage';
import { TimeLimitField, SweepStatus } from './SweepStatus';
import { useSweep } from './useSweep';

const DIALS = [
  { value: 'alpha', label: 'α' },
  { value: 'beta', label: 'β' },
  { value: 'prices', label: 'All prices' },
  { value: 'price', label: 'One price' },
] as const;

const AXES = [
  { value: 'auto', label: 'Automatic' },
  { value: 'linear', label: 'Linear' },
  { value: 'log', label: 'Logarithmic' },
] as const;

const showPresent = () => BAND.set(UNCHOSEN);

/** Turns the dial just far enough to reach the picked band. */
function AdoptButton({ chart: { problem, dial, layouts, selected, present } }: { chart: SweepChart }) {
  const band = layouts[selected]!;
  const value = valueInside(band, selected > present ? 'from' : 'to');
  const { min, max } = ruleOf(problem, dial);
  const isIdle = selected === present || value < min || value > max;
  return (
    <Button
      look={isIdle ? 'plain' : 'primary'}
      aria-disabled={isIdle}
      className="aria-disabled:cursor-default aria-disabled:border-transparent aria-disabled:bg-transparent aria-disabled:font-normal aria-disabled:text-muted"
      onClick={() => isIdle || turn(dial, value)}
    >
      {selected === present
        ? 'Pick a band to see its layout'
        : `Turn the dial to ${formatDialValue(dial, value, [band.from, band.to])}`}
    </Button>
  );
}

export function SweepView() {
  const dial = useChosenDial();
  const axis = useSetting(AXIS);
  const swept = useSweep(dial);
  const { chart, select } = swept;
  const figure = useMemo(() => chart && sweepFigure(chart, axis), [chart, axis]);
  return (
    <>
      <SweepStage swept={swept} figure={figure}>
        {chart && sweepSentence(chart)}
      </SweepStage>
      <Panel>
        <Section>
          <Segmented
            label="Dial to sweep"
            choices={DIALS}
            value={dial.kind}
            onChange={(kind) => {
              DIAL.set(kind);
              showPresent();
            }}
          />
          {dial.kind === 'price' && <MachineSelect onChange={showPresent} />}
          <DialControl key={dial.kind} dial={dial} onTurn={showPresent} />
          {chart && chart.layouts.length > 1 && <AdoptButton chart={chart} />}
          <SweepStatus swept={swept} dial={dial} />
        </Section>
        {swept.job.status === 'done' && chart?.layouts.length === 1 && <Thresholds />}
        <Section title={chart && plural(chart.layouts.length, 'layout')}>
          {chart && (
            <DataTable
              label="Layouts of the sweep"
              columns={['Layout', 'From', 'Cells', <Term name="duplicate">Duplicates</Term>]}
              rows={chart.layouts.map((band, index) => [
                bandHeading(chart, index),
                startOf(chart, index),
                band.now.cells.length,
                band.now.duplicateCount,
              ])}
              selected={chart.selected}
              onSelect={select}
              className="-mx-2"
            />
          )}
          <More>
            <Select label="Axis" choices={AXES} value={axis} onChange={AXIS.set} />
            <TimeLimitField />
          </More>
        </Section>
      </Panel>
    </>
  );
}
