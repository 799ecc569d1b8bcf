import { useState } from 'react';
import { useOpening } from '../../state/opening';
import { useSetting } from '../../state/view';
import { Segmented } from '../../ui/Segmented';
import { Workspace } from '../../widgets/Workspace';
import { DialsView } from './dials/DialsView';
import { LimitsView } from './limits/LimitsView';
import { OwnView } from './own/OwnView';
import { PanelContext } from '../../widgets/Panel';
import { PinButton } from './scenarios/Pinning';
import { ScenariosView } from './scenarios/ScenariosView';
import { showView, VIEW } from './settings';
import { InvestmentView } from './sweep/InvestmentView';
import { SweepView } from './sweep/SweepView';

const VIEWS = [
  { value: 'dials', label: 'Dials', View: DialsView },
  { value: 'own', label: 'Your layout', View: OwnView },
  { value: 'sweep', label: 'Sweep', View: SweepView },
  { value: 'investment', label: 'Investment', View: InvestmentView },
  { value: 'limits', label: 'Limits', View: LimitsView },
  { value: 'scenarios', label: 'Scenarios', View: ScenariosView },
] as const;

export default function WhatIfTab() {
  const view = useSetting(VIEW);
  const opening = useOpening(({ count }) => count);
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const { View } = VIEWS.find(({ value }) => value === view)!;

  return (
    <Workspace
      views={
        <>
          <Segmented label="View" choices={VIEWS} value={view} onChange={showView} />
          {view !== 'scenarios' && <PinButton whose={view === 'own' ? 'own' : 'best'} />}
        </>
      }
      panel={<div ref={setPanel} />}
    >
      <PanelContext value={panel}>
        <View key={opening} />
      </PanelContext>
    </Workspace>
  );
}
