import { useState, type ComponentType } from 'react';
import { useOpening } from '../../state/opening';
import { useSetting, type Setting } from '../../state/view';
import { Section } from '../../ui/Section';
import { Segmented, type Choice } from '../../ui/Segmented';
import { BareMatrixNote } from '../../widgets/BareMatrixNote';
import { PanelContext } from '../../widgets/Panel';
import { Workspace } from '../../widgets/Workspace';
import { BipartitionsView } from './BipartitionsView';
import { BlocksView, GrowthView, StirlingView, TimeView, TriangleView } from './CountViews';
import { LandscapeView } from './LandscapeView';
import { OrdinalView } from './OrdinalView';
import { HistogramsView, PolarisedView, UniformView } from './SamplerViews';
import { COUNT, ENUMERATE, SAMPLER, VIEW } from './settings';
import { TreeView } from './TreeView';

interface Page {
  /** The switch among a view's figures, where it has several. */
  readonly Chooser?: ComponentType;
  readonly View: ComponentType;
}

function pageOf<Value extends string>(
  setting: Setting<Value>,
  figures: readonly (Choice<NoInfer<Value>> & { View: ComponentType })[],
): Page {
  return {
    Chooser() {
      return (
        <Section>
          <Segmented label="Figure" choices={figures} value={useSetting(setting)} onChange={setting.set} />
        </Section>
      );
    },
    View() {
      const chosen = useSetting(setting);
      const { View } = figures.find(({ value }) => value === chosen)!;
      return <View />;
    },
  };
}

const PAGES = [
  {
    value: 'count',
    label: 'How many?',
    ...pageOf(COUNT, [
      { value: 'stirling', label: 'Stirling table', View: StirlingView },
      { value: 'triangle', label: 'Bell’s triangle', View: TriangleView },
      { value: 'growth', label: 'Growth', View: GrowthView },
      { value: 'blocks', label: 'Blocks', View: BlocksView },
      { value: 'time', label: 'Running time', View: TimeView },
    ]),
  },
  {
    value: 'enumerate',
    label: 'Enumeration',
    ...pageOf(ENUMERATE, [
      { value: 'tree', label: 'Tree of layouts', View: TreeView },
      { value: 'bipartitions', label: 'One machine’s parts', View: BipartitionsView },
    ]),
  },
  { value: 'landscape', label: 'Cost landscape', View: LandscapeView },
  { value: 'ordinal', label: 'Ordinal optimisation', View: OrdinalView },
  {
    value: 'samplers',
    label: 'Samplers',
    ...pageOf(SAMPLER, [
      { value: 'uniform', label: 'Uniform', View: UniformView },
      { value: 'polarised', label: 'Polarised', View: PolarisedView },
      { value: 'histograms', label: 'Histograms', View: HistogramsView },
    ]),
  },
] as const;

export default function SpaceTab() {
  const view = useSetting(VIEW);
  const opening = useOpening(({ count }) => count);
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const { Chooser, View }: Page = PAGES.find(({ value }) => value === view)!;
  return (
    <Workspace
      views={<Segmented label="View" choices={PAGES} value={view} onChange={VIEW.set} />}
      panel={
        <>
          <BareMatrixNote />
          {Chooser && <Chooser />}
          <div ref={setPanel} />
        </>
      }
    >
      <PanelContext value={panel}>
        <View key={opening} />
      </PanelContext>
    </Workspace>
  );
}
