import { create } from 'zustand';
import { guardStorage } from '../../io/storage/store';

const KEY = 'cellwright.lessons';
const store = guardStorage(() => localStorage);
const stored = () => store.get(KEY)?.split(' ') ?? [];

/** The ids of the lessons finished on this device. */
export const useFinished = create(() => ({ ids: stored() }));

export function markFinished(id: string): void {
  const ids = [...new Set([...stored(), ...useFinished.getState().ids, id])];
  useFinished.setState({ ids });
  store.set(KEY, ids.join(' '));
}
