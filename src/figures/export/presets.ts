import type { Camera } from '../kit/figure';
import { THEMES, type Theme } from '../kit/theme';

export const POINTS_PER_MM = 72 / 25.4;

/** The most room that a figure may take, in millimetres, and its text, in points. */
export interface Size {
  readonly width: number;
  readonly height: number;
  /** On a page, a crowded figure may grow to this height. */
  readonly tallest?: number;
  readonly fontSize: number;
  /** Smaller text cannot be read: from the back row, or in print. */
  readonly legibleSize: number;
}

export const PRESETS = {
  slide: { name: 'Slide (16:9)', width: 338.67, height: 190.5, fontSize: 18, legibleSize: 12, dpi: 150 },
  column: {
    name: 'One journal column',
    width: 85,
    height: 68,
    tallest: 225,
    fontSize: 8,
    legibleSize: 6,
    dpi: 600,
  },
  page: {
    name: 'Two journal columns',
    width: 175,
    height: 95,
    tallest: 225,
    fontSize: 9,
    legibleSize: 6,
    dpi: 600,
  },
  custom: { name: 'Custom size', width: 150, height: 100, fontSize: 10, legibleSize: 6, dpi: 300 },
} as const satisfies Record<string, Size & { name: string; dpi: number }>;

export type Preset = keyof typeof PRESETS;

export const LOOKS = {
  light: { name: 'Light', theme: THEMES.light, hasPaper: true },
  dark: { name: 'Dark', theme: THEMES.dark, hasPaper: true },
  transparent: { name: 'Transparent', theme: THEMES.light, hasPaper: false },
  greyscale: { name: 'Print greyscale', theme: THEMES.greyscale, hasPaper: true },
} as const satisfies Record<string, { name: string; theme: Theme; hasPaper: boolean }>;

export type Look = keyof typeof LOOKS;

export interface SheetOptions {
  /** The part of the figure to draw; by default all of it. */
  readonly camera?: Camera;
  readonly size: Size;
  readonly look: Look;
  readonly title: boolean;
  readonly legend: boolean;
  /** The author's own, under the figure. */
  readonly caption?: string;
}
