import { lazy, useDeferredValue } from 'react';
import { choiceSetting, useSetting } from '../../state/view';
import { Segmented } from '../../ui/Segmented';
import { BestView } from './BestView';

const VIEW = choiceSetting('optimise.view', ['best', 'floor', 'race']);
const VIEWS = {
  best: BestView,
  floor: lazy(() => import('./FloorView')),
  race: lazy(() => import('./race/RaceView')),
};
const CHOICES = [
  { value: 'best', label: 'Best layout' },
  { value: 'floor', label: 'Shop floor' },
  { value: 'race', label: 'Race the methods' },
] as const;

export function OptimiseTab() {
  const view = useSetting(VIEW);
  const View = VIEWS[useDeferredValue(view)];
  return <View views={<Segmented label="View" choices={CHOICES} value={view} onChange={VIEW.set} />} />;
}
