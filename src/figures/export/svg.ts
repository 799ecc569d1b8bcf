import { attributeText, attributesOf, tagOf, type Attributes } from '../kit/attributes';
import { shapeBox } from '../kit/bounds';
import { contains, round, type Box, type Shape } from '../kit/shapes';
import { FONT_FAMILY } from '../kit/text';
import type { Picture } from './sheet';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML has no way at all to write control characters and half a surrogate pair. */
export const writableInXml = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

const escapeXml = (text: string) =>
  writableInXml(text).replace(/[&<>"]/g, (character) => ENTITIES[character]!);

function element(tag: string, values: Attributes, content?: string): string {
  const attributes = Object.entries(values).map(([name, value]) => {
    const text = attributeText(name, value);
    return text === undefined ? '' : ` ${name}="${escapeXml(text)}"`;
  });
  return `<${tag}${attributes.join('')}${content === undefined ? '/>' : `>${content}</${tag}>`}`;
}

/** Clipping only what needs it leaves most files without a clip path, and so easy to edit. */
function needsClip(shape: Shape, clip: Box): boolean {
  const box = shape.clipped && shapeBox(shape);
  return !!box && !(contains(clip, box) && contains(clip, { x: box.x + box.width, y: box.y + box.height }));
}

/** A whole SVG file at its printed size, of plain attributes and real text. */
export function svgOf({ title, shapes, crop, clip, paper }: Picture): string {
  const cut = new Set(shapes.filter((shape) => needsClip(shape, clip)));
  // Named after its place, so that the figures of one page do not take each other's.
  const clipId = `clip-${Object.values(clip).map(Math.round).join('-')}`;
  const children = [
    element('title', {}, escapeXml(title)),
    cut.size > 0 && element('defs', {}, element('clipPath', { id: clipId }, element('rect', { ...clip }))),
    paper && element('rect', { ...crop, fill: paper }),
    ...shapes.map((shape) =>
      element(
        tagOf(shape),
        { ...attributesOf(shape), 'clip-path': cut.has(shape) ? `url(#${clipId})` : undefined },
        shape.type === 'text' ? escapeXml(shape.text) : undefined,
      ),
    ),
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: `${round(crop.width)}pt`,
    height: `${round(crop.height)}pt`,
    viewBox: [crop.x, crop.y, crop.width, crop.height].map(round).join(' '),
    'font-family': FONT_FAMILY,
  };
  return `${element('svg', root, `\n${children.filter(Boolean).join('\n')}\n`)}\n`;
}
