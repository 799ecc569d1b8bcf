import { lazy } from 'react';
import type { Feature } from '../../widgets/feature';

export default {
  order: 10,
  tab: { id: 'plant', name: 'Plant', Component: lazy(() => import('./PlantTab')) },
} satisfies Feature;
