import type { Feature } from '../../widgets/feature';
import { OptimiseTab } from './OptimiseTab';

// Not lazy: the app opens on this tab.
export default {
  order: 40,
  tab: { id: 'optimise', name: 'Optimise', Component: OptimiseTab },
} satisfies Feature;
