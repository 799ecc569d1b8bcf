import { EXAMPLES } from '../../core/model/examples';
import { sameContent } from '../../io/document/content';
import type { PlantDocument, View } from '../../io/document/plantDocument';
import { sessionKey, writeSession } from '../../io/storage/session';
import type { CachedPlant } from '../../io/storage/plantLibrary';
import { browserStore } from '../../io/storage/store';
import { exampleDocument, useDocument } from '../../state/document';
import { replaceSuspended, useOpening, useSuspended, type Opening } from '../../state/opening';
import { useView } from '../../state/view';
import { isEmbedded, refreshLibrary, library, tabStore, useLibrary } from './library';
import { reportCopy, reportStorage } from './notices';

/** Changes are gathered for this long, so that a drag or a playing animation writes seldom. */
const SAVE_DELAY_MS = 250;

/** The last state of the document that needs no saving. */
let lastSaved: PlantDocument | undefined;
let isTemporary = false;
let timer: ReturnType<typeof setTimeout> | undefined;

export const untouchedExample = (document: PlantDocument): string | undefined =>
  EXAMPLES.find(({ id, plant }) => plant === document.plant && sameContent(exampleDocument(id), document))
    ?.id;

/** The library numbers a name that is taken. That is no edit of the user's, so undo must not bring the old one back. */
function markSaved({ id, document }: CachedPlant): void {
  lastSaved = document;
  useLibrary.setState({ openId: id });
  const { name } = useDocument.getState();
  if (name === document.name) return;
  const { pastStates, futureStates } = useDocument.temporal.getState();
  const renamed = (states: typeof pastStates) =>
    states.map((state) => (state.name === name ? { ...state, name: document.name } : state));
  useDocument.setState(document, true);
  useDocument.temporal.setState({ pastStates: renamed(pastStates), futureStates: renamed(futureStates) });
}

/** Saves any of the user's plants, whether it is open or not. */
export function savePlant(id: string, document: PlantDocument): void {
  const saved = library.save(id, document);
  if (id === useLibrary.getState().openId) markSaved(saved);
  if (saved.id !== id) reportCopy(saved.document.name);
}

/** After any change to the library. */
export function afterLibraryChange(): void {
  refreshLibrary();
  reportStorage();
}

function saveSession(plant = useLibrary.getState().openId, view = useView.getState()): void {
  const example = plant || isEmbedded ? undefined : untouchedExample(useDocument.getState());
  if (!plant && !example) return;
  const session = { plant, example, view };
  writeSession(tabStore, sessionKey(), session);
  // A plant that could not be stored is nowhere to return to.
  if (library.unsaved().some(({ id }) => id === plant)) return;
  writeSession(browserStore, sessionKey(), session);
  if (plant) writeSession(browserStore, sessionKey(plant), session);
}

/** Writes whatever is waiting. */
export function flush(): void {
  if (timer === undefined) return;
  const [document, { openId }] = [useDocument.getState(), useLibrary.getState()];
  if (!isTemporary && document !== lastSaved) {
    if (openId) savePlant(openId, document);
    else markSaved(library.add(document));
    afterLibraryChange();
  }
  if (!isTemporary) saveSession();
  clearTimeout(timer);
  timer = undefined;
}

export function saveSoon(): void {
  timer ??= setTimeout(flush, SAVE_DELAY_MS);
  // A new plant gets its place in the list, and its final name, before anything is drawn.
  if (!useLibrary.getState().openId && useDocument.getState() !== lastSaved) queueMicrotask(flush);
}

/** The open document is then saved only once it is changed. */
export const markClean = (): void => void (lastSaved = useDocument.getState());

export function retryUnsaved(): void {
  flush();
  for (const { id, document } of library.unsaved()) savePlant(id, document);
  afterLibraryChange();
  saveSoon();
}

function onDocumentOpened({ document, temporary }: Opening): void {
  flush();
  const openId = temporary ? undefined : library.idOf(document);
  isTemporary = temporary;
  lastSaved = openId || untouchedExample(document) ? document : undefined;
  useLibrary.setState({ openId });
}

/** The user's deck can be edited while one of its slides, or a lesson, is on screen. */
function saveSuspended(document: PlantDocument, before: PlantDocument, view: View): void {
  if (library.idOf(document) || untouchedExample(document)) return;
  const id = library.idOf(before);
  const saved = id ? library.save(id, document) : library.add(document);
  if (saved.document !== document) replaceSuspended(document, saved.document);
  if (id && saved.id !== id) reportCopy(saved.document.name);
  saveSession(saved.id, view);
  afterLibraryChange();
}

export function startAutosave(): void {
  onDocumentOpened(useOpening.getState());
  useOpening.subscribe(onDocumentOpened);
  useSuspended.subscribe(
    (now, before) => now && before && saveSuspended(now.document, before.document, now.view),
  );
  useDocument.subscribe(saveSoon);
  useView.subscribe(saveSoon);
  for (const leaving of ['pagehide', 'blur', 'visibilitychange']) addEventListener(leaving, flush);
  addEventListener('beforeunload', (event) => {
    flush();
    if (!isEmbedded && library.unsaved().some(({ metadata }) => metadata.linkedAs === undefined))
      event.preventDefault();
  });
}
