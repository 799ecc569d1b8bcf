import { strFromU8, unzipSync } from 'fflate';
import { press, typeInto } from './app';

/** `fill` sets the dialog's other fields. */
export async function addSlide(page, title, { note = '', ticks = [], fill } = {}) {
  await press(page, 'Add as slide');
  await typeInto(page.getByRole('textbox', { name: 'Title' }), title);
  await typeInto(page.getByRole('textbox', { name: 'Note' }), note);
  for (const name of ticks) await page.getByRole('checkbox', { name }).check();
  await fill?.();
  await press(page, 'Add');
}

/** The texts of each slide of a PowerPoint file, of its notes and of its figures. */
export function slidesIn(bytes) {
  const files = unzipSync(bytes);
  const pathsLike = (pattern) => Object.keys(files).filter((path) => new RegExp(pattern).test(path));
  const textOf = (path) => strFromU8(files[path]).replace(/(<[^>]+>\s*)+/g, ' ');
  return pathsLike('^ppt/slides/slide\\d+.xml$').map((_, index) => ({
    text: textOf(`ppt/slides/slide${index + 1}.xml`),
    notes: textOf(`ppt/notesSlides/notesSlide${index + 1}.xml`),
    figures: pathsLike(`^ppt/media/image-${index + 1}-\\d+.svg$`)
      .map(textOf)
      .join(' '),
    pngWidth: Buffer.from(files[`ppt/media/image-${index + 1}-1.png`]).readUInt32BE(16),
  }));
}

export const pagesIn = (bytes) => bytes.toString('latin1').match(/\/Type \/Page\b/g).length;
