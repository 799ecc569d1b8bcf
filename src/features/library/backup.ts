import { messageOf, plural } from '../../core/format';
import { MAX_BYTES, tooLarge } from '../../io/document/faults';
import { looksLikeBackup, readBackup, writeBackup } from '../../io/storage/backup';
import { useDocument } from '../../state/document';
import { notify, type Message } from '../../state/messages';
import { download } from '../../ui/download';
import { openPlant } from './actions';
import { afterLibraryChange, flush, untouchedExample } from './autosave';
import { library } from './library';
import { recordReminder } from './reminderLog';

const SNIFFED_BYTES = 300;
const MAX_ERRORS_SHOWN = 3;

export function downloadBackup(): void {
  flush();
  // Swedish writes the local date as 2031-12-24.
  const name = `cellwright-backup-${new Date().toLocaleDateString('sv')}.json`;
  download(name, new Blob([writeBackup(library.backUp())], { type: 'application/json' }));
  recordReminder();
}

function describe(added: number, present: number): string {
  const restored = added > 0 ? `Restored ${plural(added, 'plant')}.` : 'Nothing was restored.';
  if (present === 0) return restored;
  return `${restored} ${plural(present, 'plant')} ${present === 1 ? 'was' : 'were'} in your list already.`;
}

/** Adds a backup's plants to the user's, and returns what to tell them. */
export async function restoreBackup(file: File): Promise<Message> {
  try {
    if (file.size > MAX_BYTES) throw tooLarge('This file');
    const { errors, ...backup } = readBackup(await file.text());
    flush();
    recordReminder();
    const added = library.restore(backup);
    afterLibraryChange();
    if (added[0] && untouchedExample(useDocument.getState())) openPlant(added[0].id);
    const lines = [
      describe(added.length, backup.plants.length - added.length),
      ...errors.slice(0, MAX_ERRORS_SHOWN),
    ];
    if (errors.length > MAX_ERRORS_SHOWN) lines.push(`In all, ${errors.length} plants were left out.`);
    return { text: lines.join('\n'), isProblem: errors.length > 0 };
  } catch (error) {
    return { text: `${file.name} was not restored. ${messageOf(error)}`, isProblem: true };
  }
}

export async function restoreIfBackup(file: File): Promise<boolean> {
  // A folder cannot be read; Open says so.
  const start = await file
    .slice(0, SNIFFED_BYTES)
    .text()
    .catch(() => '');
  if (!looksLikeBackup(start)) return false;
  notify(await restoreBackup(file));
  return true;
}
