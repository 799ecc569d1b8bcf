import { BestView } from './BestView';

export function OptimiseTab() {
  return <BestView />;
}
