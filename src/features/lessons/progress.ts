import { create } from 'zustand';
import { browserStore } from '../../io/storage/store';

const KEY = 'cellwright.lessons';
const stored = () => browserStore.get(KEY)?.split(' ') ?? [];

/** The ids of the lessons finished on this device. */
export const useFinished = create(() => ({ ids: stored() }));

export function markFinished(id: string): void {
  const ids = [...new Set([...stored(), ...useFinished.getState().ids, id])];
  useFinished.setState({ ids });
  browserStore.set(KEY, ids.join(' '));
}
