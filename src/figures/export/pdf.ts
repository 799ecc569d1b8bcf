import regularUrl from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?url';
import boldUrl from '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?url';
import { strFromU8 } from 'fflate';
import { jsPDF } from 'jspdf';
import { svg2pdf } from 'svg2pdf.js';
import type { Box, Shape } from '../kit/shapes';
import { loadPageFonts, WEIGHTS } from './pageFonts';
import { LOOKS, type Look } from './presets';
import type { Picture, Sheet } from './sheet';
import { layOutSlide, LEADING, linesOf, PAGE, type SlideText, type SlideWriter } from './slide';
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

/** A document with one page of this size so far. Lines are vectors, and the font is embedded. */
async function createPdf({ width, height }: Box) {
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
  const missing = new Set<string>();
  function printable(letter: string): string {
    if (!isMissing(letter)) return letter;
    missing.add(letter);
    return REPLACEMENT_CHARACTER;
  }

  return {
    addPage: () => pdf.addPage(),
    async draw(sheet: Picture, box: Box): Promise<void> {
      const shapes = sheet.shapes.map((shape) =>
        shape.type === 'text' ? { ...shape, text: lettersOf(shape.text).map(printable).join('') } : shape,
      );
      const svg = new DOMParser().parseFromString(
        svgOf({ ...sheet, shapes }),
        'image/svg+xml',
      ).documentElement;
      await svg2pdf(svg, pdf, box);
    },
    finish(): Pdf {
      pdf.setProperties({ creator: 'Cellwright' });
      return { blob: pdf.output('blob'), missing: [...missing] };
    },
  };
}

/** One page of the figure's own size. */
export async function pdfOf(sheet: Sheet): Promise<Pdf> {
  const pdf = await createPdf(sheet.crop);
  await pdf.draw(sheet, { ...sheet.crop, x: 0, y: 0 });
  return pdf.finish();
}

function textShapes(block: SlideText, fill: string): Shape[] {
  const { role, box, size } = block;
  const lines = linesOf(block);
  const top = box.y + (role === 'note' ? 0 : (box.height - lines.length * size * LEADING) / 2);
  const place =
    role === 'sentence' ? ({ x: box.x + box.width / 2, anchor: 'middle' } as const) : { x: box.x };
  return lines.map((text, line) => ({
    type: 'text',
    key: `${role} ${line}`,
    text,
    size,
    fill,
    bold: role === 'title',
    y: top + (line + 0.5) * size * LEADING,
    ...place,
  }));
}

/** A page a slide. */
export async function pdfWriter(look: Look): Promise<SlideWriter> {
  const pdf = await createPdf(PAGE);
  const { paper, ink } = LOOKS[look].theme;
  let pages = 0;
  return {
    async add(content) {
      const { texts, figures } = layOutSlide(content, look);
      if (pages++ > 0) pdf.addPage();
      const shapes = texts.flatMap((text) => textShapes(text, ink));
      await pdf.draw({ title: content.title, shapes, crop: PAGE, clip: PAGE, paper }, PAGE);
      for (const { sheet, box } of figures) await pdf.draw(sheet, box);
    },
    finish: async () => pdf.finish(),
  };
}
