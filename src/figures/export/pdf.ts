import regularUrl from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?url';
import boldUrl from '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?url';
import { strFromU8 } from 'fflate';
import { jsPDF } from 'jspdf';
import { svg2pdf } from 'svg2pdf.js';
import { textBox } from '../kit/bounds';
import { inset, type Box, type Shape } from '../kit/shapes';
import { loadPageFonts, WEIGHTS } from './pageFonts';
import { pngOf } from './png';
import { LOOKS, type Look } from './presets';
import type { Picture, Sheet } from './sheet';
import { layOutSlide, LEADING, linesOf, PAGE, type SlideText, type SlideWriter } from './slide';
import { svgOf } from './svg';

const LETTERING_DPI = 600;

async function addFont(pdf: jsPDF, url: string, weight: number): Promise<void> {
  const response = await fetch(url);
  if (!response.ok) throw new Error('The font could not be loaded.');
  const file = `Inter-${weight}.ttf`;
  pdf.addFileToVFS(file, strFromU8(new Uint8Array(await response.arrayBuffer()), true));
  pdf.addFont(file, 'Inter', 'normal', weight);
}

export interface Pdf {
  readonly blob: Blob;
  /** The letters that the font lacks. A text with one of them is drawn as a picture. */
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
  const tidied = (text: string) => text.normalize().replace(/\s/g, ' ');
  const missing = new Set<string>();

  /** The browser has fonts for other scripts, and knows how their letters join and in which order they run. */
  async function drawAsPicture(text: Shape & { type: 'text' }, sheet: Picture, box: Box): Promise<void> {
    const crop = inset(textBox(text), -text.size * 2);
    const png = await pngOf({ ...sheet, shapes: [text], crop, paper: undefined }, LETTERING_DPI);
    const scale = box.width / sheet.crop.width;
    pdf.addImage({
      imageData: new Uint8Array(await png.arrayBuffer()),
      x: box.x + (crop.x - sheet.crop.x) * scale,
      y: box.y + (crop.y - sheet.crop.y) * scale,
      width: crop.width * scale,
      height: crop.height * scale,
      compression: 'FAST',
    });
  }

  return {
    addPage: () => pdf.addPage(),
    async draw(sheet: Picture, box: Box): Promise<void> {
      const pictured: (Shape & { type: 'text' })[] = [];
      const shapes = sheet.shapes.flatMap((shape): Shape[] => {
        if (shape.type !== 'text') return [shape];
        const text = tidied(shape.text);
        const lacking = (text.match(/\P{Cf}/gu) ?? []).filter(isMissing);
        if (lacking.length === 0) return [{ ...shape, text: text.replace(/\p{Cf}/gu, '') }];
        lacking.forEach((letter) => missing.add(letter));
        pictured.push(shape);
        return [];
      });
      const svg = new DOMParser().parseFromString(
        svgOf({ ...sheet, shapes }),
        'image/svg+xml',
      ).documentElement;
      await svg2pdf(svg, pdf, box);
      for (const text of pictured) await drawAsPicture(text, sheet, box);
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
  const anchor = ({ title: 'start', note: 'start', sentence: 'middle', subtitle: 'end' } as const)[role];
  const place = { anchor, x: box.x + box.width * { start: 0, middle: 0.5, end: 1 }[anchor] };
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
