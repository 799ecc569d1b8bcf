import { useSetting } from '../../state/view';
import { Segmented } from '../../ui/Segmented';
import { CountView } from './CountView';
import { LandscapeView } from './LandscapeView';
import { OrdinalView } from './OrdinalView';
import { VIEW } from './settings';

const VIEWS = {
  count: CountView,
  enumerate: CountView,
  landscape: LandscapeView,
  ordinal: OrdinalView,
  samplers: CountView,
};
const CHOICES = [
  { value: 'count', label: 'How many?' },
  { value: 'landscape', label: 'Cost landscape' },
  { value: 'ordinal', label: 'Ordinal optimisation' },
] as const;

export default function SpaceTab() {
  const view = useSetting(VIEW);
  const View = VIEWS[view];
  return <View views={<Segmented label="View" choices={CHOICES} value={view} onChange={VIEW.set} />} />;
}
