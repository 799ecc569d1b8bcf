import { lazy } from 'react';
import type { Feature } from '../../widgets/feature';

export default {
  order: 50,
  tab: { id: 'whatif', name: 'What if', Component: lazy(() => import('./WhatIfTab')) },
} satisfies Feature;
