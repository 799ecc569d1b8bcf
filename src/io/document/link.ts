import { formatCount } from '../../core/format';
import { EXAMPLES } from '../../core/model/examples';
import { readContent, readView, writeContent, type Snapshot } from './content';
import { checkVersion, damaged, MAX_BYTES, parseJson, tooLarge, VERSION } from './faults';
import { documentOfExample } from './plantDocument';

const SOURCE = 'This link';
const ADVICE = 'Copy the whole link, or ask for the plant as a file.';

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

/** `#plant=VERSION.LENGTH.DATA`. The flag goes first, where a cut cannot take it unnoticed. */
export async function writeLink({ document, view }: Snapshot, { present = false } = {}): Promise<string> {
  const json = new Blob([JSON.stringify({ ...writeContent(document, 'packed'), view })]);
  if (json.size > MAX_BYTES) throw tooLarge(SOURCE);
  const deflated = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  const data = toBase64Url(new Uint8Array(await deflated.arrayBuffer()));
  // Mail and chat programs leave closing punctuation out of a link.
  const ending = /[-_]$/.test(data) ? '0' : '';
  return `#${present ? 'present&' : ''}plant=${VERSION}.${data.length}.${data}${ending}`;
}

async function readPlantLink(text: string): Promise<Snapshot> {
  if (/^\d*(\.\d*)?$/.test(text)) throw new Error(`This link is cut off before its plant begins. ${ADVICE}`);
  checkVersion(parseInt(text), SOURCE);
  const [, length, rest] = /^\d+\.(\d{1,9})\.(.*)$/.exec(text) ?? [];
  if (rest === undefined) throw damaged(SOURCE, 'its beginning has been changed');
  const missing = Number(length) - rest.length;
  if (missing > 0) {
    const lost = missing === 1 ? 'character is' : `${formatCount(missing)} characters are`;
    throw new Error(`This link is cut off: its last ${lost} missing. ${ADVICE}`);
  }
  const json = await inflate(rest.slice(0, Number(length))).catch(() => {
    throw damaged(SOURCE, 'some of its characters have been changed');
  });
  if (json === undefined) throw tooLarge(SOURCE);
  const value = parseJson(json, SOURCE);
  return { document: readContent(value, 'packed', SOURCE), view: readView(Object(value).view) };
}

function readExampleLink(id: string, tab: string | null): Snapshot {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (!example) throw new Error(`There is no example “${id.slice(0, 40)}”. The link may be cut off.`);
  return { document: documentOfExample(example), view: readView({ tab }) };
}

/** Line breaks that a mail program put into a long link are dropped. */
const fieldsOf = (fragment: string) => new URLSearchParams(fragment.replace(/^#|\s|%20|%0[AD]/gi, ''));

/** False for fragments that others handle, such as a lesson's. */
export const isPlantLink = (fragment: string): boolean =>
  ['plant', 'example'].includes([...fieldsOf(fragment).keys()].find((name) => name !== 'present') ?? '');

/** Rejects with an error whose message names the cause and can be shown as it is. */
export async function readLink(fragment: string): Promise<Snapshot & { present: boolean }> {
  const fields = fieldsOf(fragment);
  const snapshot = fields.has('plant')
    ? await readPlantLink(fields.get('plant')!)
    : readExampleLink(fields.get('example') ?? '', fields.get('tab'));
  return { ...snapshot, present: fields.has('present') };
}
