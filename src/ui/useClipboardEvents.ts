import { useEffect, useEffectEvent } from 'react';

/** Hears copy, cut and paste before anything else: browsers differ in where they send them outside a text field. */
export function useClipboardEvents(listener: (event: ClipboardEvent) => void): void {
  const onEvent = useEffectEvent(listener);
  useEffect(() => {
    const listening = new AbortController();
    // With no text selected, Safari offers Copy and Cut only if their "before" events are prevented.
    for (const type of ['paste', 'copy', 'cut', 'beforecopy', 'beforecut'])
      addEventListener(type, (event) => onEvent(event as ClipboardEvent), {
        capture: true,
        signal: listening.signal,
      });
    return () => listening.abort();
  }, []);
}
