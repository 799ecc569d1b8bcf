import { create } from 'zustand';
import { browserStore, safeStorage } from '../../io/storage/store';

const SEEN_KEY = 'cellwright.welcomed';
/** A reload is still the first visit. */
const SHOWING_KEY = 'cellwright.welcome';
const tabStore = safeStorage(() => sessionStorage);

export const useWelcome = create(() => ({ isShown: false }));

export function dismissWelcome(): void {
  useWelcome.setState({ isShown: false });
  tabStore.remove(SHOWING_KEY);
}

export function startWelcome(): void {
  const isReturning = browserStore.keys().some((key) => key.startsWith('cellwright.'));
  const isEmbedded = window.self !== window.top;
  if (location.hash || isEmbedded || (isReturning && !tabStore.get(SHOWING_KEY))) return;
  browserStore.set(SEEN_KEY, '1');
  tabStore.set(SHOWING_KEY, '1');
  useWelcome.setState({ isShown: true });
}
