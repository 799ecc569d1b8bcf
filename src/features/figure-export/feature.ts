import type { Feature } from '../../widgets/feature';
import { FigureButtons } from './FigureButtons';

const PRINT_DELAY_MS = 1000;

/** Print cannot wait for code to load, and the first screen should not: so it is fetched just after. */
function start(): void {
  const load = () => import('./printPage').then(({ listenForPrint }) => listenForPrint());
  // If it cannot be fetched, the page is printed as it stands.
  setTimeout(() => load().catch(() => undefined), PRINT_DELAY_MS);
}

export default { order: 91, figureAction: FigureButtons, start } satisfies Feature;
