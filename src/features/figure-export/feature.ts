import { lazy } from 'react';
import type { Feature } from '../../widgets/feature';
import { FigureButtons } from './FigureButtons';

const PRINT_DELAY_MS = 1000;

/** Print cannot wait for code to load, and the first screen should not: so it is fetched just after. */
function start(): void {
  const load = () =>
    import('./printPage')
      .then(({ listenForPrint }) => listenForPrint())
      // If it cannot be fetched, the page is printed as it stands.
      .catch(() => undefined)
      .then(() => removeEventListener('keydown', printWhenLoaded));
  // Only the keys are quick enough to come before it.
  function printWhenLoaded(event: KeyboardEvent): void {
    if (event.key !== 'p' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!event.repeat) void load().then(() => print());
  }
  addEventListener('keydown', printWhenLoaded);
  setTimeout(load, PRINT_DELAY_MS);
}

export default {
  order: 91,
  figureAction: FigureButtons,
  exportChoice: lazy(() => import('./FigureChoice')),
  start,
} satisfies Feature;
