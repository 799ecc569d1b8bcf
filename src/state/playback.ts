import { create } from 'zustand';
import { clamp } from '../core/arrays';
import { numberSetting, type Setting } from './view';

/** A step that stays the last one however many steps there are. */
export const LAST_STEP = -1;

/** A player's step, counted from 0. */
export const stepSetting = (name: string, fallback = 0): Setting<number> =>
  numberSetting(name, fallback, { min: LAST_STEP, max: Number.MAX_SAFE_INTEGER, whole: true });

interface Playback {
  /** The name of the step setting that is advancing by itself. */
  readonly playing: string | null;
  readonly speed: number;
  /** The player on screen, which the keyboard drives. */
  readonly shown?: { readonly cursor: Setting<number>; readonly count: number };
  /** Takes over the clicker, as a lesson does. */
  readonly pager?: (direction: number) => void;
  /** The tab on screen, which lags behind the chosen one while that loads. */
  readonly mountedTab?: string;
  /** How many jobs the views on screen wait for. Until they end, there may be more steps to come. */
  readonly pendingJobs: number;
}

export const usePlayback = create<Playback>(() => ({ playing: null, speed: 1, pendingJobs: 0 }));

/** Counts a job as pending. Returns the way to stop counting it. */
export function trackPendingJob(): () => void {
  const add = (change: number) =>
    usePlayback.setState(({ pendingJobs }) => ({ pendingJobs: pendingJobs + change }));
  add(1);
  return () => add(-1);
}

export const pause = (): void => usePlayback.setState({ playing: null });

export function playFrom(cursor: Setting<number>, step: number): void {
  cursor.set(step);
  usePlayback.setState({ playing: cursor.name });
}

export const stepIndex = (step: number, count: number): number =>
  step === LAST_STEP ? count - 1 : Math.min(step, count - 1);

export function playOrPause(): void {
  const { shown, playing } = usePlayback.getState();
  if (!shown || playing === shown.cursor.name) return pause();
  const index = stepIndex(shown.cursor.get(), shown.count);
  // Moving on at once shows that the button worked.
  playFrom(shown.cursor, index === shown.count - 1 ? 0 : index + 1);
}

/** Moves the player on screen, and says whether there was a step to move to. */
export function stepBy(steps: number): boolean {
  const { shown } = usePlayback.getState();
  if (!shown) return false;
  const [index, last] = [stepIndex(shown.cursor.get(), shown.count), shown.count - 1];
  const next = clamp(index + steps, 0, last);
  pause();
  if (next !== index) shown.cursor.set(next === last ? LAST_STEP : next);
  return next !== index;
}
