import { interpolateRgb } from 'd3';

export interface Swatch {
  /** For marks and outlines. */
  readonly fill: string;
  /** For text and thin lines: it has text contrast on the paper. */
  readonly ink: string;
  /** For an area behind marks or text. */
  readonly tint: string;
}

export interface Theme {
  readonly paper: string;
  /** Panels, one shade off the paper. */
  readonly surface: string;
  readonly ink: string;
  readonly muted: string;
  /** Grid lines and dividers. */
  readonly line: string;
  /** Axes and the edges of controls, which must be seen. */
  readonly edge: string;
  /** An operation that is in no cell. */
  readonly mark: string;
  readonly accent: Swatch;
  readonly good: Swatch;
  readonly bad: Swatch;
  readonly palette: readonly Swatch[];
  /** Deeper or paler than any cell's colour, as methods and cells stand side by side. Each goes with a `marker`. */
  readonly methods: readonly Swatch[];
  /** Hatching and dashes take the place of hue. */
  readonly isGreyscale: boolean;
}

const swatchOn =
  (paper: string, strength: number) =>
  (fill: string, ink = fill): Swatch => ({ fill, ink, tint: interpolateRgb(paper, fill)(strength) });

const light = swatchOn('#ffffff', 0.11);
const dark = swatchOn('#15181e', 0.17);
const grey = swatchOn('#ffffff', 0.09);

// The palettes follow Okabe and Ito's colour-blind-safe hues, shifted until each has contrast on its paper.
export const THEMES = {
  light: {
    paper: '#ffffff',
    surface: '#f6f7f9',
    ink: '#1a202b',
    muted: '#586273',
    line: '#e1e4ea',
    edge: '#858e9e',
    mark: '#3b4556',
    accent: light('#2a55cf'),
    good: light('#0b7350'),
    bad: light('#b92f22'),
    palette: [
      light('#1674b8', '#1069aa'),
      light('#d17a00', '#9c5700'),
      light('#0a9270', '#077358'),
      light('#c25a9a', '#a53d7d'),
      light('#6a55bd'),
      light('#8f8a12', '#6d6800'),
      light('#cf4a24', '#b53b17'),
      light('#3f98ad', '#236f82'),
      light('#8a6650', '#7d5a45'),
    ],
    methods: [
      '#111827',
      '#a3123a',
      '#1c2587',
      '#9412d1',
      '#14532d',
      '#5c3410',
      '#5b6b82',
      '#4a6b00',
      '#0b4a5c',
    ].map((fill) => light(fill)),
    isGreyscale: false,
  },
  dark: {
    paper: '#15181e',
    surface: '#1d2129',
    ink: '#e9ecf2',
    muted: '#a1aaba',
    line: '#2f3541',
    edge: '#737d8f',
    mark: '#c3cad7',
    accent: dark('#8fadff'),
    good: dark('#5fd0a3'),
    bad: dark('#ff9485'),
    palette: [
      '#5db2f0',
      '#f0ab3c',
      '#3fc9a1',
      '#e891c4',
      '#ab9cf5',
      '#cfc94e',
      '#f58762',
      '#86cfdf',
      '#c9a58e',
    ].map((fill) => dark(fill)),
    methods: [
      '#ffffff',
      '#ff5c7a',
      '#cdd6ff',
      '#d970ff',
      '#a6f750',
      '#ffe9b8',
      '#94a3b8',
      '#b8ffe9',
      '#ffd0d8',
    ].map((fill) => dark(fill)),
    isGreyscale: false,
  },
  greyscale: {
    paper: '#ffffff',
    surface: '#f4f4f4',
    ink: '#000000',
    muted: '#4a4a4a',
    line: '#d9d9d9',
    edge: '#6e6e6e',
    mark: '#262626',
    accent: grey('#000000'),
    good: grey('#262626'),
    bad: grey('#000000'),
    palette: [{ fill: '#262626', ink: '#000000', tint: '#ffffff' }],
    methods: [{ fill: '#262626', ink: '#000000', tint: '#ffffff' }],
    isGreyscale: true,
  },
} as const satisfies Record<string, Theme>;

type MethodColour = `method ${number}`;

/** A place in the palette, which repeats, or in that of the methods; or a meaning. */
export type Colour = number | MethodColour | 'accent' | 'good' | 'bad' | 'neutral';

export const isMethodColour = (colour: Colour): colour is MethodColour =>
  typeof colour === 'string' && colour.startsWith('method');

/** In its palette. A meaning has none. */
export function placeOf(colour: Colour): number | undefined {
  if (isMethodColour(colour)) return Number(colour.split(' ')[1]);
  return typeof colour === 'number' ? colour : undefined;
}

export function swatchOf(theme: Theme, colour: Colour): Swatch {
  if (colour === 'neutral') return { fill: theme.mark, ink: theme.ink, tint: theme.surface };
  if (isMethodColour(colour)) return theme.methods[placeOf(colour)! % theme.methods.length]!;
  return typeof colour === 'number' ? theme.palette[colour % theme.palette.length]! : theme[colour];
}

/** The variables behind the page's colour names. */
export const cssVariablesOf = (theme: Theme): Record<string, string> =>
  Object.fromEntries([
    ...(['paper', 'surface', 'ink', 'muted', 'line', 'edge'] as const).map((name) => [
      `--${name}`,
      theme[name],
    ]),
    ...(['accent', 'good', 'bad'] as const).flatMap((name) => [
      [`--${name}`, theme[name].ink],
      [`--${name}-tint`, theme[name].tint],
    ]),
    ...theme.palette.map(({ fill }, index) => [`--palette-${index}`, fill]),
  ]);
