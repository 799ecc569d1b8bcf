import { create } from 'zustand';
import { browserStore } from '../io/storage/store';

type Scheme = 'light' | 'dark';

const SCHEME_KEY = 'cellwright.scheme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const prefersStill = matchMedia('(prefers-reduced-motion: reduce)');
const isWide = matchMedia('(min-width: 1700px) and (min-height: 900px)');

let chosenScheme = browserStore.get(SCHEME_KEY);

function readDisplay() {
  const scheme: Scheme = (chosenScheme ? chosenScheme === 'dark' : prefersDark.matches) ? 'dark' : 'light';
  return { scheme, reducedMotion: prefersStill.matches, scale: isWide.matches ? 1.25 : 1 };
}

interface SlideHeading {
  readonly title: string;
  /** Where it is short enough to stand under the title. */
  readonly note?: string;
  /** "2 of 6" */
  readonly place: string;
  /** Before a talk has come to costs, the best one would only give its end away. */
  readonly showsCost: boolean;
}

/** How this device shows the app. None of it travels with a plant. */
export const useDisplay = create(() => ({
  ...readDisplay(),
  presenting: false,
  /** A lesson has put the answer and the tab's controls away. */
  figureOnly: false,
  /** Costs and the optimum are blank until the next click. */
  hidesAnswer: false,
  /** Heads the screen while the user's own deck is presented. */
  slide: undefined as SlideHeading | undefined,
}));

for (const query of [prefersDark, prefersStill, isWide]) {
  query.addEventListener('change', () => useDisplay.setState(readDisplay()));
}

export function chooseScheme(scheme: Scheme): void {
  chosenScheme = scheme;
  useDisplay.setState({ scheme });
  browserStore.set(SCHEME_KEY, scheme);
}
