import { useEffect, useLayoutEffect } from 'react';
import { LAST_STEP, pause, usePlayback } from '../state/playback';
import type { Setting } from '../state/view';

/** Time to watch the motion and then read the sentence. */
const stepDuration = (sentence: string) => 1100 + sentence.length * 20;

/** Lets the arrow keys, space and a clicker drive a cursor, which now stands at `index` of `count` steps. */
export function usePlayerControls(
  cursor: Setting<number>,
  index: number,
  count: number,
  sentence: string,
  stepMs = stepDuration(sentence),
) {
  const speed = usePlayback(({ speed }) => speed);
  const isPlaying = usePlayback(({ playing }) => playing === cursor.name);
  const last = count - 1;

  // Before the browser paints, as a clicker that has just arrived moves the cursor.
  useLayoutEffect(() => {
    usePlayback.setState({ shown: { cursor, count } });
    return () => usePlayback.setState({ shown: undefined });
  }, [cursor, count]);
  useEffect(() => () => void (usePlayback.getState().playing === cursor.name && pause()), [cursor.name]);
  useEffect(() => {
    if (!isPlaying) return;
    if (index === last) return pause();
    const timer = setTimeout(() => cursor.set(index + 1 === last ? LAST_STEP : index + 1), stepMs / speed);
    return () => clearTimeout(timer);
  }, [isPlaying, index, last, cursor, stepMs, speed]);

  return { isPlaying, speed };
}
