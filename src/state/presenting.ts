import { useDisplay } from './display';
import { dismissPassing } from './messages';

/** Full screen is a bonus: a link or an iframe may not be allowed it, and presenting works without. */
export function setPresenting(presenting: boolean): void {
  useDisplay.setState({ presenting });
  // What was said to the lecturer is not for the wall.
  if (presenting) dismissPassing();
  const change = presenting
    ? document.documentElement.requestFullscreen?.()
    : document.fullscreenElement && document.exitFullscreen();
  change?.catch(() => undefined);
}
