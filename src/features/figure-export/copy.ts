import { messageOf } from '../../core/format';

const REFUSED = 'The browser would not copy the picture. Save it as a PNG instead.';
const REFUSED_IN_FRAME =
  'The page around Cellwright does not let it copy. Save the picture as a PNG instead. The page’s author can allow copying with new embed code from Share.';

/**
 * Resolves to the reason why it failed, if it did. Call it straight from the click, with the picture still to
 * come: Safari refuses a later call.
 */
export async function copyPicture(png: Promise<Blob>): Promise<string | undefined> {
  const fault = png.then(() => undefined, messageOf);
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
    return undefined;
  } catch {
    return (await fault) ?? (window.self === window.top ? REFUSED : REFUSED_IN_FRAME);
  }
}
