import { plural } from '../../core/format';
import type { UnreadableEntry } from '../../io/storage/plantLibrary';
import type { StorageFault } from '../../io/storage/store';
import { dismiss, notify, type Message } from '../../state/messages';
import { download } from '../../ui/download';
import { downloadDocument } from '../../widgets/downloadDocument';
import { isEmbedded, library } from './library';

export const STORAGE_ADVICE: Record<StorageFault, string> = {
  full: 'The browser’s storage is full, so changes are not saved. Delete a plant to make room, or download your work.',
  blocked: 'The browser’s storage is blocked here, so changes are not saved. Download your work to keep it.',
};

export function downloadUnreadable(entries: readonly UnreadableEntry[]): void {
  const text = entries.map((entry) => entry.text).join('\n');
  download('unreadable-plant.txt', new Blob([text], { type: 'text/plain' }));
}

let storageMessage: Message | undefined;

export function reportFault(fault: StorageFault): void {
  storageMessage = {
    text: STORAGE_ADVICE[fault],
    isProblem: true,
    action: { label: 'Download', run: downloadDocument },
  };
  notify(storageMessage);
}

let reportedIds = '';

/** Speaks when a plant first fails to save, not at every edit after that, and takes it back once all is saved. */
export function reportStorage(): void {
  const unsaved = library.unsaved();
  const fresh = unsaved.find(({ id }) => !reportedIds.includes(id));
  reportedIds = unsaved.map(({ id }) => id).join();
  if (fresh) reportFault(fresh.fault!);
  if (unsaved.length > 0 || !storageMessage) return;
  dismiss(storageMessage);
  storageMessage = undefined;
}

export function reportUnreadable(entries: readonly UnreadableEntry[]): void {
  if (entries.length === 0 || isEmbedded) return;
  notify({
    text: `${plural(entries.length, 'saved plant')} could not be read. What was stored is kept in your list of plants.`,
    isProblem: true,
    action: { label: 'Download', run: () => downloadUnreadable(entries) },
  });
}

export const reportCopy = (name: string): void =>
  notify({ text: `Another tab changed this plant too. Both are kept: this one is now “${name}”.` });
