import { useSetting } from '../../state/view';
import { Segmented } from '../../ui/Segmented';
import { CountView } from './CountView';
import { VIEW } from './settings';

const CHOICES = [{ value: 'count', label: 'How many?' }] as const;

export default function SpaceTab() {
  const view = useSetting(VIEW);
  return <CountView views={<Segmented label="View" choices={CHOICES} value={view} onChange={VIEW.set} />} />;
}
