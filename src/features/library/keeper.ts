import { EXAMPLES } from '../../core/model/examples';
import { sameContent } from '../../io/document/content';
import type { PlantDocument } from '../../io/document/plantDocument';
import { placeKey, writePlace } from '../../io/storage/place';
import type { Held } from '../../io/storage/shelf';
import { browserStore } from '../../io/storage/store';
import { exampleDocument, useDocument } from '../../state/document';
import { useOpening, type Opening } from '../../state/opening';
import { useView } from '../../state/view';
import { isEmbedded, refreshLibrary, shelf, tabStore, useLibrary } from './library';
import { reportCopy, reportStorage } from './reports';

/** Changes are gathered for this long, so that a drag or a playing animation writes seldom. */
const GATHER_MS = 250;

/** The last state of the document that needs no saving. */
let kept: PlantDocument | undefined;
let isTemporary = false;
let timer: ReturnType<typeof setTimeout> | undefined;

export const untouchedExample = (document: PlantDocument): string | undefined =>
  EXAMPLES.find(({ id, plant }) => plant === document.plant && sameContent(exampleDocument(id), document))
    ?.id;

/** The shelf numbers a name that is taken. That is no edit of the user's, so undo must not bring the old one back. */
function adopt({ id, document }: Held): void {
  kept = document;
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
  const saved = shelf.save(id, document);
  if (id === useLibrary.getState().openId) adopt(saved);
  if (saved.id !== id) reportCopy(saved.document.name);
}

/** After any change to the shelf. */
export function takeStock(): void {
  refreshLibrary();
  reportStorage();
}

function rememberPlace(): void {
  const plant = useLibrary.getState().openId;
  const example = plant || isEmbedded ? undefined : untouchedExample(useDocument.getState());
  if (!plant && !example) return;
  const place = { plant, example, view: useView.getState() };
  writePlace(tabStore, placeKey(), place);
  // A plant that could not be stored is nowhere to return to.
  if (shelf.unsaved().some(({ id }) => id === plant)) return;
  writePlace(browserStore, placeKey(), place);
  if (plant) writePlace(browserStore, placeKey(plant), place);
}

/** Writes whatever is waiting. */
export function flush(): void {
  if (timer === undefined) return;
  const [document, { openId }] = [useDocument.getState(), useLibrary.getState()];
  if (!isTemporary && document !== kept) {
    if (openId) savePlant(openId, document);
    else adopt(shelf.add(document));
    takeStock();
  }
  if (!isTemporary) rememberPlace();
  clearTimeout(timer);
  timer = undefined;
}

export function saveSoon(): void {
  timer ??= setTimeout(flush, GATHER_MS);
  // A new plant gets its place in the list, and its final name, before anything is drawn.
  if (!useLibrary.getState().openId && useDocument.getState() !== kept) queueMicrotask(flush);
}

/** The open document is then saved only once it is changed. */
export const keepOnlyIfChanged = (): void => void (kept = useDocument.getState());

export function retryUnsaved(): void {
  flush();
  for (const { id, document } of shelf.unsaved()) savePlant(id, document);
  takeStock();
  saveSoon();
}

function follow({ document, temporary }: Opening): void {
  flush();
  const openId = temporary ? undefined : shelf.idOf(document);
  isTemporary = temporary;
  kept = openId || untouchedExample(document) ? document : undefined;
  useLibrary.setState({ openId });
}

export function startSaving(): void {
  follow(useOpening.getState());
  useOpening.subscribe(follow);
  useDocument.subscribe(saveSoon);
  useView.subscribe(saveSoon);
  for (const leaving of ['pagehide', 'blur', 'visibilitychange']) addEventListener(leaving, flush);
  addEventListener('beforeunload', (event) => {
    flush();
    if (!isEmbedded && shelf.unsaved().some(({ stamp }) => stamp.linkedAs === undefined))
      event.preventDefault();
  });
}
