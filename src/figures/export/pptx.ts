import { strFromU8, strToU8, unzipSync, zipSync, type Zippable } from 'fflate';
import PptxGenJS from 'pptxgenjs';
import type { Box } from '../kit/shapes';
import { LOOKS, type Look } from './presets';
import type { Sheet } from './sheet';
import { layOutSlide, PAGE, TITLE, type SlideWriter } from './slide';
import { svgOf, writableInXml } from './svg';

const TYPE = 'application/vnd.openxmlformats-officedocument.presentationml.presentation';
const LAYOUT = 'Title and figure';
/** On every computer, and the font that the figures fall back on. */
const FONT = 'Arial';

const ALIGNMENTS = {
  subtitle: { align: 'right', valign: 'middle' },
  note: { valign: 'top' },
  sentence: { align: 'center', valign: 'middle' },
} as const;

const inches = ({ x, y, width, height }: Box) => ({ x: x / 72, y: y / 72, w: width / 72, h: height / 72 });
const paragraphs = (text: string) => text.split('\n').map(writableInXml).join('\n');
const svgAddress = (sheet: Sheet) =>
  `data:image/svg+xml;base64,${btoa(strFromU8(strToU8(svgOf(sheet)), true))}`;

/**
 * Each figure is an SVG, with a PNG for programs that show none. The library's own PNG is coarse and lacks the font,
 * so `writePng` makes the one that takes its place.
 */
export function pptxWriter(name: string, look: Look, writePng: (sheet: Sheet) => Promise<Blob>): SlideWriter {
  const { paper, ink } = LOOKS[look].theme;
  const pptx = new PptxGenJS();
  Object.assign(pptx, { title: writableInXml(name), subject: '', author: 'Cellwright', company: '' });
  pptx.theme = { headFontFace: FONT, bodyFontFace: FONT };
  pptx.defineLayout({ name: LAYOUT, width: PAGE.width / 72, height: PAGE.height / 72 });
  pptx.layout = LAYOUT;
  const style = { color: ink, margin: 0 };
  const heading = { ...style, ...inches(TITLE), bold: true, align: 'left', valign: 'middle' } as const;
  pptx.defineSlideMaster({
    title: LAYOUT,
    background: { color: paper },
    objects: [{ placeholder: { options: { ...heading, name: 'title', type: 'title' }, text: '' } }],
  });
  const fallbacks: Blob[] = [];

  return {
    async add(content) {
      const { texts, figures } = layOutSlide(content, look);
      const slide = pptx.addSlide({ masterName: LAYOUT });
      for (const { role, text, box, size: fontSize } of texts) {
        const place =
          role === 'title'
            ? { placeholder: 'title' }
            : { ...inches(box), ...ALIGNMENTS[role], isTextBox: true };
        slide.addText(paragraphs(text), { ...style, ...place, fontSize, objectName: role });
      }
      for (const { sheet, box } of figures) {
        slide.addImage({
          ...inches(box),
          data: svgAddress(sheet),
          altText: writableInXml(sheet.title),
          objectName: 'figure',
        });
        fallbacks.push(await writePng(sheet));
      }
      slide.addNotes(paragraphs([content.note, content.sentence].filter(Boolean).join('\n\n')));
    },

    async finish() {
      const files = unzipSync((await pptx.write({ outputType: 'uint8array' })) as Uint8Array);
      const pictures = Object.keys(files)
        .filter((path) => /^ppt\/media\/.*\.png$/.test(path))
        .sort(new Intl.Collator('en', { numeric: true }).compare);
      const zip: Zippable = Object.fromEntries(Object.entries(files).filter(([path]) => !path.endsWith('/')));
      for (const [index, path] of pictures.entries())
        zip[path] = [new Uint8Array(await fallbacks[index]!.arrayBuffer()), { level: 0 }];
      // The library declares a master for every slide, and writes only the first.
      const types = strFromU8(files['[Content_Types].xml']!).replace(
        /<Override PartName="\/([^"]+)"[^>]*>/g,
        (entry, path: string) => (path in files ? entry : ''),
      );
      zip['[Content_Types].xml'] = strToU8(types);
      return { blob: new Blob([zipSync(zip) as Uint8Array<ArrayBuffer>], { type: TYPE }) };
    },
  };
}
