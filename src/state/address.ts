/** What the app keeps in each entry of the browser's history. */
export interface Entry {
  /** Rises by one from each entry to the next, which tells Back from Forward. */
  readonly index?: number;
  readonly tab?: string;
}

interface Change {
  readonly addsEntry?: boolean;
  readonly tab?: string;
  readonly fragment?: string;
}

const RETRY_MS = 1000;

let unwritten: Change | undefined;
let retry: ReturnType<typeof setTimeout> | undefined;
let shown = { index: 0, url: '' };

export const currentEntry = (): Entry => (history.state as Entry | null) ?? {};

/** The entry that the screen belongs to. In a `popstate` listener the browser has already left it. */
export const shownEntry = () => shown;

/** WebKit throws after 100 writes in ten seconds. A write that is refused joins the next, or is tried again. */
export function writeEntry(change: Change = {}): void {
  clearTimeout(retry);
  unwritten = { ...unwritten, ...change };
  const { addsEntry, tab = currentEntry().tab, fragment } = unwritten;
  const index = shown.index + (addsEntry ? 1 : 0);
  const url = fragment === undefined ? undefined : location.href.split('#')[0] + fragment;
  try {
    history[addsEntry ? 'pushState' : 'replaceState']({ index, tab }, '', url);
    unwritten = undefined;
    shown = { index, url: location.href };
  } catch {
    retry = setTimeout(writeEntry, RETRY_MS);
  }
}

/** Takes the browser's entry as the one shown. One that a link has just added has no index yet. */
export function acceptEntry(): void {
  clearTimeout(retry);
  unwritten = undefined;
  const { index } = currentEntry();
  shown = { index: index ?? shown.index + 1, url: location.href };
  if (index === undefined) writeEntry();
}

/** Adds an entry to the browser's history, so that Back leaves it. */
export const pushFragment = (fragment: string): void => writeEntry({ addsEntry: true, fragment });

export const replaceFragment = (fragment: string): void => writeEntry({ fragment });

export const clearFragment = (): void => replaceFragment('');
