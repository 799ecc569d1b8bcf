import { lazy } from 'react';
import type { Feature } from '../../widgets/feature';

export default {
  order: 55,
  tab: { id: 'flow', name: 'Flow', Component: lazy(() => import('./FlowTab')) },
} satisfies Feature;
