/** The page spends at most one part in this many on showing a search's progress. */
const DUTY_DIVISOR = 4;

/**
 * Calls `publish` when asked, but rests in between for a multiple of the time that the page took to draw it.
 * A large plant then updates less often, and the page keeps answering the user.
 */
export function createThrottle(publish: () => void, minDelayMs = 0) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isDue = false;

  function cancel(): void {
    clearTimeout(timer);
    [timer, isDue] = [undefined, false];
  }

  function run(): void {
    cancel();
    const start = performance.now();
    timer = setTimeout(() => {
      const rest = Math.max(minDelayMs, (performance.now() - start) * (DUTY_DIVISOR - 1));
      timer = setTimeout(() => (isDue ? run() : cancel()), rest);
    });
    publish();
  }

  return {
    request(): void {
      if (timer === undefined) run();
      else isDue = true;
    },
    /** Publishes at once, as for a final result. */
    flush: run,
    cancel,
  };
}
