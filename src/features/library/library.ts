import { create } from 'zustand';
import { PlantLibrary, type LibraryEntry, type UnreadableEntry } from '../../io/storage/plantLibrary';
import { browserStore, safeStorage } from '../../io/storage/store';

/** This tab's alone, and kept over a reload. */
export const tabStore = safeStorage(() => sessionStorage);

export const library = new PlantLibrary(browserStore);

/** Inside another page, the app shows what that page asks for and keeps quiet until the visitor edits. */
export const isEmbedded = window.self !== window.top;

interface LibraryState {
  readonly plants: readonly LibraryEntry[];
  readonly unreadable: readonly UnreadableEntry[];
  /** Undefined while the plant on screen is not one of the user's. */
  readonly openId?: string;
  /** Whether the browser has promised not to erase the plants. Undefined until there is one. */
  readonly isPersistent?: boolean;
}

export const useLibrary = create<LibraryState>(() => ({ plants: [], unreadable: [] }));

export const refreshLibrary = (): void => useLibrary.setState(library.list());
