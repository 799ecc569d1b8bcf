import { lazy } from 'react';
import type { Feature } from '../../widgets/feature';

export default {
  order: 30,
  tab: { id: 'duplicate', name: 'Duplicate', Component: lazy(() => import('./DuplicateTab')) },
} satisfies Feature;
