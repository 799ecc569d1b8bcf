import { EXAMPLES } from '../../core/model/examples';
import { isPlantLink, readLink } from '../../io/document/link';
import { sessionKey, readSession } from '../../io/storage/session';
import { browserStore, probe } from '../../io/storage/store';
import { clearFragment } from '../../state/address';
import { useDisplay } from '../../state/display';
import { exampleDocument } from '../../state/document';
import { addFileHandler } from '../../state/fileHandlers';
import { reportFailure } from '../../state/messages';
import { openDocument } from '../../state/opening';
import { openLatestPlant } from './actions';
import { flush, markClean, startAutosave, afterLibraryChange, untouchedExample } from './autosave';
import { restoreIfBackup } from './backup';
import { isEmbedded, refreshLibrary, library, tabStore, useLibrary } from './library';
import { watchOtherTabs } from './otherTabs';
import { watchPersistence } from './persistence';
import { reportFault, reportUnreadable } from './notices';

/** A reloaded tab returns to its own session, and a new tab to the last session of any. */
function restoreSession(): void {
  const session = readSession(tabStore, sessionKey()) ?? readSession(browserStore, sessionKey());
  const example = EXAMPLES.find(({ id }) => id === session?.example);
  const document = example ? exampleDocument(example.id) : session?.plant && library.read(session.plant);
  refreshLibrary();
  if (document) openDocument(document, { view: session!.view });
  else openLatestPlant();
}

/** Whether the address held a plant that is now open. */
async function followLink(): Promise<boolean> {
  const fragment = location.hash;
  if (!isPlantLink(fragment)) return false;
  try {
    const { document, view, present } = await readLink(fragment);
    if (location.hash !== fragment) return false;
    flush();
    const saved = isEmbedded || untouchedExample(document) ? undefined : library.addLinked(document);
    // Where the plant cannot be found again, the link is all that a reload has.
    if (!isEmbedded && !saved?.fault && !probe(tabStore)) clearFragment();
    openDocument(saved?.document ?? document, { view });
    markClean();
    useDisplay.setState({ presenting: present });
    flush();
    if (saved) afterLibraryChange();
    return true;
  } catch (error) {
    reportFailure(error);
    if (!isEmbedded) clearFragment();
    return false;
  }
}

/** Puts the right plant in the stores before the first render, so that no other plant flashes by. */
export async function startLibrary(): Promise<void> {
  watchPersistence();
  addFileHandler(restoreIfBackup);
  refreshLibrary();
  startAutosave();
  watchOtherTabs();
  addEventListener('hashchange', followLink);
  if (!(await followLink())) restoreSession();
  reportUnreadable(useLibrary.getState().unreadable);
  const fault = !isEmbedded && probe(browserStore);
  if (fault) reportFault(fault);
}
