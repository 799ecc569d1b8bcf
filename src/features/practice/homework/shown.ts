import { create } from 'zustand';
import { isHomeworkLink } from '../../../io/homework/recognise';
import { replaceFragment } from '../../../state/address';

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

/** Says whether the address now names homework. If not, the dialog closes. */
export function trackAddress(before: string): boolean {
  const isHomework = isHomeworkLink(location.hash);
  if (!isHomework) useShown.setState({ page: undefined });
  else if (!isHomeworkLink(before)) fragmentBefore = before;
  return isHomework;
}
