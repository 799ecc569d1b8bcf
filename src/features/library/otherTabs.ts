import { useDocument } from '../../state/document';
import { notify } from '../../state/messages';
import { openPlant } from './actions';
import { flush, savePlant, saveSoon, afterLibraryChange } from './autosave';
import { refreshLibrary, library, useLibrary } from './library';

function offerNewerVersion(): void {
  const { openId, plants } = useLibrary.getState();
  if (!plants.some(({ id }) => id === openId) || !library.changedElsewhere(openId!)) return;
  notify({
    text: 'Another tab has changed this plant. If you edit it here, both versions are kept.',
    action: { label: 'Show that version', run: () => openPlant(openId!) },
  });
}

/** A tab never changes what it shows because of another; it keeps its list fresh and rescues its own work. */
export function watchOtherTabs(): void {
  addEventListener('focus', offerNewerVersion);
  addEventListener('storage', (event) => {
    if (event.key?.startsWith('cellwright.plant.') === false) return;
    const lost = library.overwrittenBy(event);
    if (!lost) return refreshLibrary();
    savePlant(lost.id, lost.id === useLibrary.getState().openId ? useDocument.getState() : lost.document);
    afterLibraryChange();
    saveSoon();
    flush();
  });
}
