import { messageOf, plural } from '../../core/format';
import { MAX_BYTES, tooLarge } from '../../io/document/faults';
import { isHomeworkKey } from '../../io/homework/recognise';
import { looksLikeBackup, readBackup, writeBackup } from '../../io/storage/backup';
import { browserStore } from '../../io/storage/store';
import { useDocument } from '../../state/document';
import { notify, type Message } from '../../state/messages';
import { download } from '../../ui/download';
import { openPlant } from './actions';
import { afterLibraryChange, flush, untouchedExample } from './autosave';
import { library } from './library';
import { recordReminder } from './reminderLog';

const SNIFFED_BYTES = 300;
const MAX_ERRORS_SHOWN = 3;

/** For when the code of homework cannot be fetched: then it has left nothing unsaved either. */
const storedHomework = () =>
  Object.fromEntries(
    browserStore
      .keys()
      .filter(isHomeworkKey)
      .map((key) => [key, browserStore.get(key)!]),
  );

export async function downloadBackup(): Promise<void> {
  flush();
  const homework = await import('./homeworkBackup').then(
    ({ backUpHomework }) => backUpHomework(),
    storedHomework,
  );
  // Swedish writes the local date as 2031-12-24.
  const name = `cellwright-backup-${new Date().toLocaleDateString('sv')}.json`;
  download(name, new Blob([writeBackup({ ...library.backUp(), homework })], { type: 'application/json' }));
  recordReminder();
}

function describe(added: number, present: number, homework: number): string {
  const things = [
    added > 0 && plural(added, 'plant'),
    homework > 0 && `${plural(homework, 'piece')} of homework`,
  ].filter(Boolean);
  const restored = things.length > 0 ? `Restored ${things.join(' and ')}.` : 'Nothing was restored.';
  if (present === 0) return restored;
  return `${restored} ${plural(present, 'plant')} ${present === 1 ? 'was' : 'were'} in your list already.`;
}

/** Adds a backup's plants and homework to the user's, and returns what to tell them. */
export async function restoreBackup(file: File): Promise<Message> {
  try {
    if (file.size > MAX_BYTES) throw tooLarge('This file');
    const { errors, ...backup } = readBackup(await file.text());
    const homework = (await import('./homeworkBackup')).restoreHomework(backup.homework ?? {});
    flush();
    recordReminder();
    const added = library.restore(backup);
    afterLibraryChange();
    if (added[0] && untouchedExample(useDocument.getState())) openPlant(added[0].id);
    const lines = [
      describe(added.length, backup.plants.length - added.length, homework.count),
      ...errors.slice(0, MAX_ERRORS_SHOWN),
    ];
    if (errors.length > MAX_ERRORS_SHOWN) lines.push(`In all, ${errors.length} plants were left out.`);
    lines.push(...new Set(homework.errors));
    return { text: lines.join('\n'), isProblem: lines.length > 1 };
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
