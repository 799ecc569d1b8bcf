import { create } from 'zustand';
import { isHomeworkLink, looksLikeHomework } from '../../../io/homework/recognise';
import { replaceFragment } from '../../../state/address';
import { addFileHandler } from '../../../state/fileHandlers';

/** The page of the form that sets new homework. */
export const NEW_SET = 'new';

/** `page` is the id of a set or of an assignment, `NEW_SET`, or empty for the list of all. */
export const useShown = create<{ page?: string }>(() => ({}));

/** What the address held before the dialog opened, such as a lesson. */
let fragmentBefore = '';

export function showHomework(page = ''): void {
  if (!isHomeworkLink(location.hash)) fragmentBefore = location.hash;
  replaceFragment(page ? `#homework=${encodeURIComponent(page)}` : '#homework');
  useShown.setState({ page });
}

export const openHomework = (): void => showHomework();

export function closeHomework(): void {
  if (isHomeworkLink(location.hash)) replaceFragment(fragmentBefore);
  useShown.setState({ page: undefined });
}

async function followLink(event?: HashChangeEvent): Promise<void> {
  if (!isHomeworkLink(location.hash)) return useShown.setState({ page: undefined });
  const before = event ? new URL(event.oldURL).hash : '';
  if (!isHomeworkLink(before)) fragmentBefore = before;
  await (await import('./receive')).receiveLink(location.hash);
}

export function startHomework(): Promise<void> {
  addFileHandler(async (file) => {
    if (!looksLikeHomework(await file.slice(0, 500).text())) return false;
    (await import('./receive')).receiveFile(file.name, await file.text());
    return true;
  });
  addEventListener('hashchange', followLink);
  return followLink();
}
