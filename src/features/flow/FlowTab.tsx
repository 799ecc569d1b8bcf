import { useState } from 'react';
import { useOpening } from '../../state/opening';
import { useSetting } from '../../state/view';
import { Segmented } from '../../ui/Segmented';
import { PanelContext } from '../../widgets/Panel';
import { Workspace } from '../../widgets/Workspace';
import { ChartView } from './ChartView';
import { FloorView } from './FloorView';
import { LineView } from './LineView';
import { VIEW } from './settings';
import { SimulationView } from './simulation/SimulationView';

const VIEWS = [
  { value: 'chart', label: 'From-to chart', View: ChartView },
  { value: 'line', label: 'Line order', View: LineView },
  { value: 'floor', label: 'Shop floor', View: FloorView },
  { value: 'run', label: 'Watch it run', View: SimulationView },
  { value: 'leadTime', label: 'Lead time', View: SimulationView },
] as const;

export default function FlowTab() {
  const view = useSetting(VIEW);
  const opening = useOpening(({ count }) => count);
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const { View } = VIEWS.find(({ value }) => value === view)!;

  return (
    <Workspace
      views={<Segmented label="View" choices={VIEWS} value={view} onChange={VIEW.set} />}
      panel={<div ref={setPanel} />}
    >
      <PanelContext value={panel}>
        <View key={opening} />
      </PanelContext>
    </Workspace>
  );
}
