import { listOf } from '../../core/format';
import { pngOf } from './png';
import { PRESETS, type Look } from './presets';
import type { SlideWriter } from './slide';

export type SlideFormat = 'pptx' | 'pdf';

/** Each format's library is loaded on first use. */
export const slideWriter = async (format: SlideFormat, name: string, look: Look): Promise<SlideWriter> =>
  format === 'pdf'
    ? (await import('./pdf')).pdfWriter(look)
    : (await import('./pptx')).pptxWriter(name, look, (sheet) => pngOf(sheet, PRESETS.slide.dpi));

export const describeMissing = (missing: readonly string[] = []): string | undefined =>
  missing.length === 0
    ? undefined
    : `The PDF is saved, but its font lacks ${listOf(missing)}, so names with those letters are pictures, and cannot be searched or edited. SVG keeps them as text.`;
