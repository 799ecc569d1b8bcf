import { createRoot } from 'react-dom/client';
import { messageOf } from '../core/format';
import { startAnswering } from '../state/answer';
import { notify } from '../state/messages';
import { App } from './App';
import { startAppearance } from './appearance';
import { startClicker } from './clicker';
import { FEATURES } from './features';
import { recordTabs, watchHistory } from './history';
import { explainFailedImports, registerServiceWorker } from './serviceWorker';
import { startShortcuts } from './shortcuts';
import './styles.css';

// Not a top-level await: a chunk that a feature loads may itself import from this one, and would wait for ever.
async function start(): Promise<void> {
  explainFailedImports();
  startAppearance();
  watchHistory();
  for (const feature of FEATURES) {
    try {
      await feature.start?.();
    } catch (error) {
      notify({ text: `Part of the app could not start: ${messageOf(error)}`, isProblem: true });
    }
  }
  startAnswering();
  recordTabs();
  startClicker();
  startShortcuts();
  createRoot(document.getElementById('root')!).render(<App />);
  if (import.meta.env.MODE === 'production') void registerServiceWorker();
}

void start();
