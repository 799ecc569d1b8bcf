import { useDisplay } from '../../state/display';
import { notify, useMessages } from '../../state/messages';
import { useOpening } from '../../state/opening';
import { downloadBackup } from './backup';
import { isEmbedded, useLibrary } from './library';
import { isReminderDue, recordReminder } from './reminderLog';

/** The reminder waits for a pause in the user's work. */
const PAUSE_MS = 3000;

let hasAsked = false;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Not before there is a plant to lose, because Firefox puts the question to the user. */
async function requestPersistence(): Promise<void> {
  hasAsked = true;
  try {
    useLibrary.setState({ isPersistent: await navigator.storage.persisted() });
    if (!useLibrary.getState().isPersistent)
      useLibrary.setState({ isPersistent: await navigator.storage.persist() });
  } catch {
    // Plain http and sandboxed frames have no storage manager.
    useLibrary.setState({ isPersistent: false });
  }
}

const lastSavedAt = () => useLibrary.getState().plants.find(({ fault }) => !fault)?.savedAt;

function remindSoon(): void {
  clearTimeout(timer);
  if (useLibrary.getState().isPersistent === false && isReminderDue(lastSavedAt() ?? 0))
    timer = setTimeout(remind, PAUSE_MS);
}

function remind(): void {
  if (!isReminderDue(lastSavedAt() ?? 0)) return;
  const isOccupied =
    document.hidden ||
    document.querySelector('dialog[open]') ||
    useDisplay.getState().presenting ||
    useOpening.getState().temporary ||
    useMessages.getState().messages.length > 0;
  if (isOccupied) return remindSoon();
  recordReminder();
  notify({
    text: 'This browser may erase your plants: Safari does so after seven days without a visit. A backup keeps them all in one file.',
    action: { label: 'Back up', run: downloadBackup },
  });
}

/** Asks the browser to keep the user's plants for good, and offers a backup where it will not. */
export function watchPersistence(): void {
  if (isEmbedded) return;
  useLibrary.subscribe(() => {
    if (!hasAsked && lastSavedAt() !== undefined) void requestPersistence();
    remindSoon();
  });
}
