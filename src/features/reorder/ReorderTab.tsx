import { useSetting } from '../../state/view';
import { Segmented } from '../../ui/Segmented';
import { BridgeView } from './BridgeView';
import { CompareView } from './CompareView';
import { FloorView } from './FloorView';
import { VIEW } from './settings';
import { StepsView } from './StepsView';
import { useReordering } from './useReordering';

const VIEWS = { steps: StepsView, floor: FloorView, compare: CompareView, bridge: BridgeView };
const CHOICES = [
  { value: 'steps', label: 'Matrix' },
  { value: 'floor', label: 'Shop floor' },
  { value: 'compare', label: 'Compare' },
  { value: 'bridge', label: 'As a layout' },
] as const;

export default function ReorderTab() {
  const view = useSetting(VIEW);
  const View = VIEWS[view];
  const views = <Segmented label="View" choices={CHOICES} value={view} onChange={VIEW.set} />;
  return <View views={views} reordering={useReordering()} />;
}
