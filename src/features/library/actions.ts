import { sessionKey, readSession } from '../../io/storage/session';
import { browserStore } from '../../io/storage/store';
import { editDocument, exampleDocument, useDocument } from '../../state/document';
import { openDocument, replaceSuspended } from '../../state/opening';
import { useView } from '../../state/view';
import { flush, retryUnsaved, savePlant, afterLibraryChange } from './autosave';
import { refreshLibrary, library, useLibrary } from './library';
import { reportUnreadable } from './notices';

const isOpen = (id: string | undefined) => id === useLibrary.getState().openId;
const settingsOf = (id: string) => readSession(browserStore, sessionKey(id))?.view.settings ?? {};

function readOrReport(id: string) {
  flush();
  const document = library.read(id);
  refreshLibrary();
  if (!document) reportUnreadable(useLibrary.getState().unreadable.filter((entry) => entry.id === id));
  return document;
}

/** The tab stays, so that plants can be compared in it. */
export function openPlant(id: string): boolean {
  const document = readOrReport(id);
  if (document && document !== useDocument.getState())
    openDocument(document, { view: { settings: settingsOf(id) } });
  return document !== undefined;
}

export const openLatestPlant = (): boolean => useLibrary.getState().plants.some(({ id }) => openPlant(id));

/** Here and below, no id means the plant on screen when that is not yet one of the user's. */
export function renamePlant(id: string | undefined, name: string): void {
  if (isOpen(id)) {
    editDocument({ name });
    return flush();
  }
  const document = readOrReport(id!);
  if (document) {
    savePlant(id!, { ...document, name });
    replaceSuspended(document, library.read(id!) ?? document);
  }
  afterLibraryChange();
}

export function copyPlant(id: string | undefined): void {
  flush();
  const original = isOpen(id) ? useDocument.getState() : readOrReport(id!);
  if (!original) return;
  const settings = isOpen(id) ? useView.getState().settings : settingsOf(id!);
  openDocument(library.add({ ...original }).document, { view: { settings } });
  afterLibraryChange();
}

/** Returns the way to undo it. */
export function deletePlant(id: string): () => void {
  flush();
  const wasOpen = isOpen(id);
  replaceSuspended(library.read(id), exampleDocument('nine-parts'));
  const restore = library.remove(id);
  refreshLibrary();
  if (wasOpen && !openLatestPlant()) openDocument(exampleDocument('nine-parts'));
  retryUnsaved();
  return () => {
    restore();
    afterLibraryChange();
    if (wasOpen) openPlant(id);
  };
}
