import { cssVariablesOf, THEMES } from '../figures/kit/theme';
import { useDisplay } from '../state/display';

function applyDisplay(): void {
  const { scheme, scale, presenting } = useDisplay.getState();
  const root = document.documentElement;
  const variables = { ...cssVariablesOf(THEMES[scheme]), '--scale': String(scale) };
  for (const [name, value] of Object.entries(variables)) root.style.setProperty(name, value);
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
