import { acceptEntry, currentEntry, shownEntry, writeEntry } from '../state/address';
import { useOpening } from '../state/opening';
import { showTab, useView } from '../state/view';
import { cancelTopDialog } from '../ui/Dialog';

/** Tabs that follow each other faster than this, as under a held key, get no entry of their own. */
const REST_MS = 120;

let resting: ReturnType<typeof setTimeout> | undefined;
let hashChangesToIgnore = 0;

function recordTab(tabLeft: string): void {
  const { tab } = useView.getState();
  if (tab === tabLeft || tab === currentEntry().tab) return;
  // A lesson moves between tabs by itself, and has a link for each step.
  if (useOpening.getState().temporary) return writeEntry({ tab });
  if (currentEntry().tab !== tabLeft) writeEntry({ tab: tabLeft });
  writeEntry({ addsEntry: true, tab });
}

/** A move through the history cannot be refused, so with a dialog open it closes that and is undone. */
function followHistory(): void {
  const { index, tab } = currentEntry();
  const shown = shownEntry();
  if (index === shown.index && location.href === shown.url) return;
  if (cancelTopDialog() && index !== undefined && index !== shown.index) {
    // One on the way there, and one on the way back.
    if (location.href !== shown.url) hashChangesToIgnore = 2;
    return history.go(shown.index - index);
  }
  acceptEntry();
  clearTimeout(resting);
  resting = undefined;
  if (tab && !useOpening.getState().temporary) showTab(tab);
}

/** Before the features start, as they write to the address and listen to it. */
export function watchHistory(): void {
  acceptEntry();
  addEventListener('popstate', followHistory);
  addEventListener('hashchange', (event) => {
    if (hashChangesToIgnore === 0) return;
    hashChangesToIgnore--;
    event.stopImmediatePropagation();
  });
}

/** Makes the browser's Back and Forward move between tabs, rather than leave the app. */
export function recordTabs(): void {
  let recorded = useView.getState().tab;
  const record = (tabLeft: string) => {
    recordTab(tabLeft);
    recorded = useView.getState().tab;
  };
  writeEntry({ tab: recorded });
  useView.subscribe(({ tab }, before) => {
    if (tab === before.tab) return;
    if (resting === undefined) record(before.tab);
    clearTimeout(resting);
    resting = setTimeout(() => {
      resting = undefined;
      record(recorded);
    }, REST_MS);
  });
}
