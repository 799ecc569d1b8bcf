import { lazy } from 'react';
import type { Feature } from '../../widgets/feature';

export default {
  order: 20,
  tab: { id: 'reorder', name: 'Reorder', Component: lazy(() => import('./ReorderTab')) },
} satisfies Feature;
