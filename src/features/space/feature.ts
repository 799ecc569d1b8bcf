import { lazy } from 'react';
import type { Feature } from '../../widgets/feature';

export default {
  order: 60,
  tab: { id: 'space', name: 'Search space', Component: lazy(() => import('./SpaceTab')) },
} satisfies Feature;
