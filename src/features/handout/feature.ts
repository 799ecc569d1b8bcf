import { lazy } from 'react';
import type { Feature } from '../../widgets/feature';

export default { order: 92, exportChoice: lazy(() => import('./HandoutChoice')) } satisfies Feature;
