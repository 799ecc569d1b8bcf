import { lazy, useDeferredValue, useEffect } from 'react';
import { routeOf } from '../../core/model/plant';
import { hasPlans, leadsWithPlans } from '../../core/plans/realPrices';
import { usePlant } from '../../state/document';
import { choiceSetting, useSetting, useView } from '../../state/view';
import { Segmented } from '../../ui/Segmented';
import { BestView } from './BestView';

/** `auto` is the plans for a real plant, and the best layout for any other. */
const VIEW = choiceSetting('optimise.view', ['auto', 'plans', 'best', 'floor', 'race']);
const VIEWS = {
  plans: lazy(() => import('./plans/PlansView')),
  best: BestView,
  floor: lazy(() => import('./FloorView')),
  race: lazy(() => import('./race/RaceView')),
};
const CHOICES = [
  { value: 'plans', label: 'Plans' },
  { value: 'best', label: 'Best layout' },
  { value: 'floor', label: 'Shop floor' },
  { value: 'race', label: 'Race the methods' },
] as const;

export function OptimiseTab() {
  const plant = usePlant();
  const lead = leadsWithPlans(plant) ? 'plans' : 'best';
  const chosen = useSetting(VIEW);
  // With routes, the floor and its travel are Flow's. A link or a slide still shows this one.
  const offersFloor = chosen === 'floor' || !plant.parts.some(routeOf);
  const choices = CHOICES.filter(
    ({ value }) => (value !== 'plans' || hasPlans(plant)) && (value !== 'floor' || offersFloor),
  );
  const view = choices.find(({ value }) => value === chosen)?.value ?? lead;
  // A link to a step of the story may name no view.
  const skipsPlans =
    useView(({ settings }) => 'optimise.step' in settings) && chosen === 'auto' && lead === 'plans';
  useEffect(() => void (skipsPlans && VIEW.set('best')), [skipsPlans]);
  const View = VIEWS[useDeferredValue(view)];
  const show = (value: typeof view) => VIEW.set(value === 'best' && lead === 'best' ? 'auto' : value);
  return <View views={<Segmented label="View" choices={choices} value={view} onChange={show} />} />;
}
