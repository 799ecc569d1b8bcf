import { browserStore } from '../../io/storage/store';

const KEY = 'cellwright.reminded';
const WEEK_MS = 7 * 24 * 3600 * 1000;

/** After the reminder to back up, and after a backup, which makes it needless. */
export const recordReminder = (): void => void browserStore.set(KEY, String(Date.now()));

/** At most once a week, and only about work done since the last time. */
export function isReminderDue(lastSavedAt: number): boolean {
  const remindedAt = Number(browserStore.get(KEY)) || 0;
  return lastSavedAt > remindedAt && Date.now() - remindedAt > WEEK_MS;
}
