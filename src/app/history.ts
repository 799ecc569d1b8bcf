import { useOpening } from '../state/opening';
import { showTab, useView } from '../state/view';

/** Makes the browser's Back and Forward move between tabs, rather than leave the app. */
export function startHistory(): void {
  const stateFor = (tab: string) => ({ ...(history.state as object | null), tab });
  const tabInHistory = () => (history.state as { tab?: string } | null)?.tab;
  history.replaceState(stateFor(useView.getState().tab), '');
  useView.subscribe(({ tab }, before) => {
    if (tab === before.tab || tab === tabInHistory()) return;
    // A lesson moves between tabs by itself, and has a link for each step.
    if (useOpening.getState().temporary) return history.replaceState(stateFor(tab), '');
    history.replaceState(stateFor(before.tab), '');
    history.pushState(stateFor(tab), '');
  });
  addEventListener('popstate', () => {
    const tab = tabInHistory();
    if (tab && !useOpening.getState().temporary) showTab(tab);
  });
}
