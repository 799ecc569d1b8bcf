import { useView } from './view';

const watched = new WeakSet<AbortSignal>();

/** For a field or a drag that changes several settings: if its gesture is aborted, all of them go back. */
export const cancellable =
  <Value>(change: (value: Value, gesture: AbortSignal) => void) =>
  (value: Value, gesture: AbortSignal): void => {
    if (gesture.aborted) return;
    const { settings } = useView.getState();
    if (!watched.has(gesture)) gesture.addEventListener('abort', () => useView.setState({ settings }));
    watched.add(gesture);
    change(value, gesture);
  };
