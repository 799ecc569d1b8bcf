import { create } from 'zustand';
import { Shelf, type ShelvedPlant, type Unreadable } from '../../io/storage/shelf';
import { browserStore, guardStorage } from '../../io/storage/store';

/** This tab's alone, and kept over a reload. */
export const tabStore = guardStorage(() => sessionStorage);

export const shelf = new Shelf(browserStore);

/** Inside another page, the app shows what that page asks for and keeps quiet until the visitor edits. */
export const isEmbedded = window.self !== window.top;

interface Library {
  readonly plants: readonly ShelvedPlant[];
  readonly unreadable: readonly Unreadable[];
  /** Undefined while the plant on screen is not one of the user's. */
  readonly openId?: string;
}

export const useLibrary = create<Library>(() => ({ plants: [], unreadable: [] }));

export const refreshLibrary = (): void => useLibrary.setState(shelf.list());
