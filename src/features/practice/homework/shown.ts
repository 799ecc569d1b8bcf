import { create } from 'zustand';
import { isHomeworkLink } from '../../../io/homework/recognise';
import { replaceFragment } from '../../../state/address';

/** The page of the form that sets new homework. */
export const NEW_SET = 'new';

/** `page` is the id of a set or of an assignment, `NEW_SET`, or empty for the list of all. */
export const useShown = create<{ page?: string }>(() => ({}));

/** What the address held before the dialog opened, such as a lesson. */
let fragmentBefore = '';

const fragmentOf = (page: string) => (page ? `#homework=${encodeURIComponent(page)}` : '#homework');

export function showHomework(page = ''): void {
  if (!isHomeworkLink(location.hash)) fragmentBefore = location.hash;
  replaceFragment(fragmentOf(page));
  useShown.setState({ page });
}

export const openHomework = (): void => showHomework();

export function closeHomework(): void {
  // A link that has just been followed closes the dialog too, and must stay in the address to be read.
  if (location.hash === fragmentOf(useShown.getState().page ?? '')) leaveHomework();
  else useShown.setState({ page: undefined });
}

/** Closes the dialog, and takes any homework out of the address. */
export function leaveHomework(): void {
  if (isHomeworkLink(location.hash)) replaceFragment(fragmentBefore);
  useShown.setState({ page: undefined });
}

/** Says whether the address now names homework. If not, the dialog closes. */
export function trackAddress(before: string): boolean {
  const isHomework = isHomeworkLink(location.hash);
  if (!isHomework) useShown.setState({ page: undefined });
  else if (!isHomeworkLink(before)) fragmentBefore = before;
  return isHomework;
}
