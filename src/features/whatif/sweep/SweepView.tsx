import { useMemo } from 'react';
import { plural } from '../../../core/format';
import { formatDialValue } from '../../../core/whatif/dial';
import { valueInside } from '../../../core/whatif/readSweep';
import { sweepFigure } from '../../../figures/whatif/sweepFigure';
import { bandHeading, type SweepChart } from '../../../figures/whatif/sweptLayouts';
import { useSetting } from '../../../state/view';
import { Button } from '../../../ui/Button';
import { DataTable } from '../../../ui/DataTable';
import { More, Section } from '../../../ui/Section';
import { Segmented } from '../../../ui/Segmented';
import { DialControl } from '../dials/DialControl';
import { MachineSelect } from '../dials/MachineSelect';
import { ruleOf, turn, useChosenDial } from '../dials/turning';
import { Panel } from '../Panel';
import { AXIS, BAND, DIAL, UNCHOSEN } from '../settings';
import { sweepSentence } from './sentences';
import { SweepStage } from './SweepStage';
import { PatienceField, SweepStatus } from './SweepStatus';
import { useSweep } from './useSweep';

const DIALS = [
  { value: 'alpha', label: 'α' },
  { value: 'beta', label: 'β' },
  { value: 'prices', label: 'All prices' },
  { value: 'price', label: 'One price' },
] as const;

const AXES = [
  { value: 'auto', label: 'Fitting axis' },
  { value: 'linear', label: 'Linear' },
  { value: 'log', label: 'Logarithmic' },
] as const;

const showPresent = () => BAND.set(UNCHOSEN);

/** Turns the dial just far enough to reach the picked band. */
function AdoptButton({ chart: { problem, dial, layouts, selected, present } }: { chart: SweepChart }) {
  const value = valueInside(layouts[selected]!, selected > present ? 'from' : 'to');
  const { min, max } = ruleOf(problem, dial);
  if (selected === present || value < min || value > max) return null;
  return (
    <Button look="primary" onClick={() => turn(dial, value)}>
      Turn the dial to {formatDialValue(dial, value)} for layout {selected + 1}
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
          {chart && <AdoptButton chart={chart} />}
          <SweepStatus swept={swept} dial={dial} />
        </Section>
        <Section title={chart && plural(chart.layouts.length, 'layout')}>
          {chart && (
            <DataTable
              label="Layouts of the sweep"
              columns={['Layout', 'From', 'Cells', 'Duplicates']}
              rows={chart.layouts.map((band, index) => [
                bandHeading(chart, index),
                formatDialValue(dial, band.from),
                band.now.cells.length,
                band.now.duplicateCount,
              ])}
              selected={chart.selected}
              onSelect={select}
              className="-mx-2"
            />
          )}
          <More>
            <Segmented label="Axis" choices={AXES} value={axis} onChange={AXIS.set} />
            <PatienceField />
          </More>
        </Section>
      </Panel>
    </>
  );
}
