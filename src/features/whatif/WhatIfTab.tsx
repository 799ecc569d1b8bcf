import { useState } from 'react';
import { leadsWithPlans } from '../../core/plans/realPrices';
import { hasVolumes } from '../../core/whatif/demandDials';
import { useDocument } from '../../state/document';
import { useOpening } from '../../state/opening';
import { useSetting } from '../../state/view';
import { Segmented } from '../../ui/Segmented';
import { Workspace } from '../../widgets/Workspace';
import { DemandView } from './demand/DemandView';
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
  { value: 'demand', label: 'Demand', View: DemandView },
  { value: 'own', label: 'Your layout', View: OwnView },
  { value: 'sweep', label: 'Sweep', View: SweepView },
  { value: 'investment', label: 'Investment', View: InvestmentView },
  { value: 'limits', label: 'Limits', View: LimitsView },
  { value: 'scenarios', label: 'Scenarios', View: ScenariosView },
] as const;

export default function WhatIfTab() {
  const chosen = useSetting(VIEW);
  const offersDemand = useDocument(({ plant }) => hasVolumes(plant));
  // Optimise's plans give the same chart, and a real plant opens on them. A link still shows this one.
  const offersInvestment = useDocument(({ plant }) => !leadsWithPlans(plant)) || chosen === 'investment';
  const opening = useOpening(({ count }) => count);
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const views = VIEWS.filter(
    ({ value }) => (value !== 'demand' || offersDemand) && (value !== 'investment' || offersInvestment),
  );
  const { value: view, View } = views.find(({ value }) => value === chosen) ?? VIEWS[0];

  return (
    <Workspace
      views={
        <>
          <Segmented label="View" choices={views} value={view} onChange={showView} />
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
