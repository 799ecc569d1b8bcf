import { lazy } from 'react';
import { useShown } from './shown';

const HomeworkDialog = lazy(() => import('./HomeworkDialog'));

export function HomeworkOverlay() {
  const { page } = useShown();
  return page !== undefined && <HomeworkDialog key={page} page={page} />;
}
