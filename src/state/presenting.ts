import { useDisplay } from './display';

/** Full screen is a bonus: a link or an iframe may not be allowed it, and presenting works without. */
export function setPresenting(presenting: boolean): void {
  useDisplay.setState({ presenting });
  const change = presenting
    ? document.documentElement.requestFullscreen?.()
    : document.fullscreenElement && document.exitFullscreen();
  change?.catch(() => undefined);
}
