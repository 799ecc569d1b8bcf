import { useState } from 'react';
import { useOpening } from '../../state/opening';
import { useSetting } from '../../state/view';
import { Segmented } from '../../ui/Segmented';
import { Workspace } from '../../widgets/Workspace';
import { DialsView } from './dials/DialsView';
import { PanelContext } from './Panel';
import { BAND, UNCHOSEN, VIEW } from './settings';

const VIEWS = [{ value: 'dials', label: 'Dials', View: DialsView }] as const;

export default function WhatIfTab() {
  const view = useSetting(VIEW);
  const opening = useOpening(({ count }) => count);
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const { View } = VIEWS.find(({ value }) => value === view) ?? VIEWS[0];
  const show = (next: typeof view) => {
    BAND.set(UNCHOSEN);
    VIEW.set(next);
  };
  return (
    <Workspace
      views={<Segmented label="View" choices={VIEWS} value={view} onChange={show} />}
      panel={<div ref={setPanel} />}
    >
      <PanelContext value={panel}>
        <View key={opening} />
      </PanelContext>
    </Workspace>
  );
}
