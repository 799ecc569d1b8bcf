import { notify } from '../state/messages';

function offerUpdate(waiting: ServiceWorker): void {
  function run() {
    // Only the tab that asked reloads; any other goes on as it is.
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    if (waiting.state === 'installed') waiting.postMessage({ type: 'SKIP_WAITING' });
    else location.reload();
  }
  notify({ text: 'A new version of Cellwright is ready.', isPinned: true, action: { label: 'Reload', run } });
}

/** Keeps the whole app, solver included, for use offline. A new version waits until it is asked for. */
export async function registerServiceWorker(): Promise<void> {
  // Plain http, a sandboxed frame or a private window may refuse; the app then needs its host.
  try {
    navigator.serviceWorker.controller?.postMessage({ type: 'PAGE_LOADED' });
    const registration = await navigator.serviceWorker.register('./sw.js');
    const check = () => registration.active && registration.waiting && offerUpdate(registration.waiting);
    const watch = () => registration.installing?.addEventListener('statechange', check);
    registration.addEventListener('updatefound', watch);
    watch();
    check();
  } catch {
    return;
  }
}

/** Without a service worker, a lazy part may be gone from the host. Each browser has its own jargon for that. */
export function explainFailedImports(): void {
  addEventListener('vite:preloadError', ({ payload }) => {
    if (/dynamically imported module|module script|preload CSS/.test(payload.message))
      payload.message =
        'A part of Cellwright did not load. You may be offline, or there is a new version. Reload the page to go on.';
  });
}
