import { least } from 'd3';
import { sum } from '../../core/arrays';
import type { Figure } from '../kit/figure';
import { PRESETS } from './presets';
import { penaltyOf, sheetOf, type Sheet } from './sheet';

/** In millimetres: what both A4 and Letter have between their margins, less a heading and a sentence. */
const PORTRAIT = { width: 175, height: 160, tallest: 210 };
const LANDSCAPE = { width: 245, height: 145, tallest: undefined };
/** Where labels would be left out, the figure is drawn for larger paper, and the page scales it down. */
const ENLARGEMENTS = [1, 1.25, 1.6, 2];

/** Figures for the browser's Print: upright where they keep every label, and else on the paper turned. */
export function printedSheets(figures: readonly Figure[]): { sheets: Sheet[]; isLandscape: boolean } {
  const tried = [];
  for (const scale of ENLARGEMENTS) {
    for (const paper of [PORTRAIT, LANDSCAPE]) {
      const [width, height] = [paper.width * scale, paper.height * scale];
      const size = {
        ...PRESETS.page,
        fontSize: 10,
        width,
        height,
        tallest: paper.tallest && paper.tallest * scale,
      };
      const sheets = figures.map((figure) =>
        sheetOf(figure, { size, look: 'light', title: true, legend: true }),
      );
      const isWhole = sheets.every(({ flaws }) => !flaws.leftOut);
      const penalty = sum(sheets.map(penaltyOf));
      tried.push({ sheets, isLandscape: paper === LANDSCAPE, isWhole, penalty });
      if (penalty === 0) break;
    }
    const whole = tried.filter(({ isWhole }) => isWhole);
    if (whole.length > 0) return least(whole, ({ penalty }) => penalty)!;
  }
  // Smaller print would not bring every label back, so it stays legible.
  return least(tried.slice(0, 2), ({ penalty }) => penalty)!;
}
