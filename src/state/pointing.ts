import { create } from 'zustand';
import type { Target } from '../core/model/target';

/** What is being pointed at. Every view lights it up. */
export const usePointing = create<{ target: Target | undefined }>(() => ({ target: undefined }));

export function pointAt(target: Target | undefined): void {
  if (JSON.stringify(target) !== JSON.stringify(usePointing.getState().target))
    usePointing.setState({ target });
}
