import { EXAMPLES } from '../../core/model/examples';
import { isPlantLink, readLink } from '../../io/document/link';
import { placeKey, readPlace } from '../../io/storage/place';
import { browserStore, probe } from '../../io/storage/store';
import { clearFragment } from '../../state/address';
import { useDisplay } from '../../state/display';
import { exampleDocument } from '../../state/document';
import { reportFailure } from '../../state/messages';
import { openDocument } from '../../state/opening';
import { openLatestPlant } from './actions';
import { flush, keepOnlyIfChanged, startSaving, takeStock, untouchedExample } from './keeper';
import { isEmbedded, refreshLibrary, shelf, tabStore, useLibrary } from './library';
import { watchOtherTabs } from './otherTabs';
import { reportFault, reportUnreadable } from './reports';

/** A reloaded tab returns to its own place, and a new tab to the last place of any. */
function restorePlace(): void {
  const place = readPlace(tabStore, placeKey()) ?? readPlace(browserStore, placeKey());
  const example = EXAMPLES.find(({ id }) => id === place?.example);
  const document = example ? exampleDocument(example.id) : place?.plant && shelf.read(place.plant);
  refreshLibrary();
  if (document) openDocument(document, { view: place!.view });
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
    const saved = isEmbedded || untouchedExample(document) ? undefined : shelf.addLinked(document);
    // Where the plant cannot be found again, the link is all that a reload has.
    if (!isEmbedded && !saved?.fault && !probe(tabStore)) clearFragment();
    openDocument(saved?.document ?? document, { view });
    keepOnlyIfChanged();
    useDisplay.setState({ presenting: present });
    flush();
    if (saved) takeStock();
    return true;
  } catch (error) {
    reportFailure(error);
    if (!isEmbedded) clearFragment();
    return false;
  }
}

/** Puts the right plant in the stores before the first render, so that no other plant flashes by. */
export async function startKeeping(): Promise<void> {
  refreshLibrary();
  startSaving();
  watchOtherTabs();
  addEventListener('hashchange', followLink);
  if (!(await followLink())) restorePlace();
  reportUnreadable(useLibrary.getState().unreadable);
  const fault = !isEmbedded && probe(browserStore);
  if (fault) reportFault(fault);
}
