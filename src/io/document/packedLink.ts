// JSON in a link, as `VERSION.LENGTH.DATA`.
import { formatCount } from '../../core/format';
import { checkVersion, damaged, MAX_BYTES, parseJson, tooLarge, VERSION } from './faults';

const SOURCE = 'This link';

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

const fromBase64Url = (text: string) =>
  Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));

/** Undefined as soon as the text outgrows the limit, so that a small link cannot fill the memory. */
async function inflate(data: string): Promise<string | undefined> {
  const stream = new Blob([fromBase64Url(data)]).stream().pipeThrough(new DecompressionStream('deflate'));
  const reader = stream.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if ((bytes += chunk.value.length) > MAX_BYTES) return void reader.cancel().catch(() => {});
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text;
}

export async function packForLink(value: unknown): Promise<string> {
  const json = new Blob([JSON.stringify(value)]);
  if (json.size > MAX_BYTES) throw tooLarge(SOURCE);
  const deflated = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  const data = toBase64Url(new Uint8Array(await deflated.arrayBuffer()));
  // Mail and chat programs leave closing punctuation out of a link.
  const ending = /[-_]$/.test(data) ? '0' : '';
  return `${VERSION}.${data.length}.${data}${ending}`;
}

/** `content` names what the link should hold, such as "plant". */
export async function unpackFromLink(text: string, content: string): Promise<unknown> {
  const advice = `Copy the whole link, or ask for the ${content} as a file.`;
  if (/^\d*(\.\d*)?$/.test(text))
    throw new Error(`This link is cut off before its ${content} begins. ${advice}`);
  checkVersion(parseInt(text), SOURCE);
  const [, length, rest] = /^\d+\.(\d{1,9})\.(.*)$/.exec(text) ?? [];
  if (rest === undefined) throw damaged(SOURCE, 'its beginning has been changed');
  const missing = Number(length) - rest.length;
  if (missing > 0) {
    const lost = missing === 1 ? 'character is' : `${formatCount(missing)} characters are`;
    throw new Error(`This link is cut off: its last ${lost} missing. ${advice}`);
  }
  const json = await inflate(rest.slice(0, Number(length))).catch(() => {
    throw damaged(SOURCE, 'some of its characters have been changed');
  });
  if (json === undefined) throw tooLarge(SOURCE);
  return parseJson(json, SOURCE);
}

/** Line breaks that a mail program put into a long link are dropped. */
export const linkFields = (fragment: string): URLSearchParams =>
  new URLSearchParams(fragment.replace(/^#|\s|%20|%0[AD]/gi, ''));
