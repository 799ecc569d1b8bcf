import { create } from 'zustand';
import { numberSetting, type Setting } from './view';

/** A step that stays the last one however many steps there are. */
export const LAST_STEP = -1;

/** A player's place, counted from 0. */
export const stepSetting = (name: string, fallback = 0): Setting<number> =>
  numberSetting(name, fallback, { min: LAST_STEP, max: Number.MAX_SAFE_INTEGER, whole: true });

interface Playback {
  /** The name of the step setting that is advancing by itself. */
  readonly playing: string | null;
  readonly speed: number;
}

export const usePlayback = create<Playback>(() => ({ playing: null, speed: 1 }));

export const pause = (): void => usePlayback.setState({ playing: null });

export function playFrom(cursor: Setting<number>, step: number): void {
  cursor.set(step);
  usePlayback.setState({ playing: cursor.name });
}
