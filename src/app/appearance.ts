import { THEMES } from '../figures/kit/theme';
import { useDisplay } from '../state/display';

function applyDisplay(): void {
  const { scheme, scale, presenting } = useDisplay.getState();
  const theme = THEMES[scheme];
  const root = document.documentElement;
  const set = (name: string, value: string) => root.style.setProperty(`--${name}`, value);
  for (const name of ['paper', 'surface', 'ink', 'muted', 'line', 'edge'] as const) set(name, theme[name]);
  for (const name of ['accent', 'good', 'bad'] as const) {
    set(name, theme[name].ink);
    set(`${name}-tint`, theme[name].tint);
  }
  theme.palette.forEach(({ fill }, index) => set(`palette-${index}`, fill));
  set('scale', String(scale));
  root.style.colorScheme = scheme;
  root.toggleAttribute('data-presenting', presenting);
}

/** Keeps the page's colours and size in step with the display settings. */
export function startAppearance(): void {
  applyDisplay();
  useDisplay.subscribe(applyDisplay);
  document.addEventListener('fullscreenchange', () => {
    if (!document.fullscreenElement) useDisplay.setState({ presenting: false });
  });
}
