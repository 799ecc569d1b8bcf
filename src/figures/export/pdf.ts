import regularUrl from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?url';
import boldUrl from '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?url';
import { strFromU8 } from 'fflate';
import { jsPDF } from 'jspdf';
import { svg2pdf } from 'svg2pdf.js';
import { textsOf } from './legibility';
import { loadPageFonts, WEIGHTS } from './pageFonts';
import type { Sheet } from './sheet';
import { svgOf } from './svg';

/** An empty box, which Inter has. */
const REPLACEMENT_CHARACTER = '□';

async function addFont(pdf: jsPDF, url: string, weight: number): Promise<void> {
  const response = await fetch(url);
  if (!response.ok) throw new Error('The font could not be loaded.');
  const file = `Inter-${weight}.ttf`;
  pdf.addFileToVFS(file, strFromU8(new Uint8Array(await response.arrayBuffer()), true));
  pdf.addFont(file, 'Inter', 'normal', weight);
}

export interface Pdf {
  readonly blob: Blob;
  /** The letters that the font lacks. Each is drawn as an empty box. */
  readonly missing: readonly string[];
}

/** One page of the figure's own size, with its lines as vectors and its font embedded. */
export async function pdfOf(sheet: Sheet): Promise<Pdf> {
  const { width, height } = sheet.crop;
  const orientation = width > height ? 'landscape' : 'portrait';
  const pdf = new jsPDF({
    unit: 'pt',
    format: [width, height],
    orientation,
    compress: true,
    putOnlyUsedFonts: true,
    floatPrecision: 4,
  });
  // The page's own Inter measures the text that is centred.
  await Promise.all([
    addFont(pdf, regularUrl, WEIGHTS.regular),
    addFont(pdf, boldUrl, WEIGHTS.bold),
    loadPageFonts(),
  ]);
  const font = pdf.setFont('Inter').getFont().metadata as {
    characterToGlyph(code: number): number;
  };

  // jsPDF drops the rest of a text at the first letter without a glyph, and knows none beyond 16 bits.
  const isMissing = (letter: string) => letter.length > 1 || !font.characterToGlyph(letter.charCodeAt(0));
  const lettersOf = (text: string) => [...text.normalize().replace(/\s/g, ' ')];
  const missing = new Set(textsOf(sheet.shapes).flatMap(({ text }) => lettersOf(text).filter(isMissing)));
  const printable = (text: string) =>
    lettersOf(text)
      .map((letter) => (missing.has(letter) ? REPLACEMENT_CHARACTER : letter))
      .join('');
  const shapes = sheet.shapes.map((shape) =>
    shape.type === 'text' ? { ...shape, text: printable(shape.text) } : shape,
  );

  const svg = new DOMParser().parseFromString(svgOf({ ...sheet, shapes }), 'image/svg+xml').documentElement;
  await svg2pdf(svg, pdf, { x: 0, y: 0, width, height });
  pdf.setProperties({ creator: 'Cellwright' });
  return { blob: pdf.output('blob'), missing: [...missing] };
}
