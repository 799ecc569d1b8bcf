import { doubt, type Notice } from './reading';

const SAVE_AS = 'Save it as xlsx or CSV.';

const OTHER_FORMATS: [signature: string, what: string][] = [
  ['\xd0\xcf\x11\xe0', `an old Excel workbook (xls), or one with a password. ${SAVE_AS}`],
  ['%PDF', 'a PDF. Copy its table and paste that instead.'],
  ['\x89PNG', 'a picture, not a table.'],
  ['\xff\xd8\xff', 'a picture, not a table.'],
  ['\x1f\x8b', 'compressed. Unpack it first.'],
  ['{\\rtf', `formatted text (RTF). ${SAVE_AS}`],
];

/** Letters that Western European names seldom hold, but that other code pages turn into. */
const GARBLED = /[^\p{ASCII}€\xa0]{3}|Ã\P{ASCII}|[ðýþÐÝÞ³¹¿¯]/u;

export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));

/** Without a byte-order mark, UTF-16 shows in the zero half of each digit and separator. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (Math.max(zeros(0), zeros(1)) <= sample.length / 5) return undefined;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new Error(`There is no encoding "${encoding}". Try one such as windows-1250 or shift_jis.`);
  }
  // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Allows for a few damaged bytes. In any other code page, few sequences happen to be valid. */
function isUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\uFFFD')) return true;
  const foreign = text.replace(/\p{ASCII}+/gu, '');
  return foreign.replaceAll('\uFFFD', '').length >= foreign.length * 0.75;
}

export function decode(bytes: Uint8Array, chosen?: string): { text: string; notices: Notice[] } {
  const other = OTHER_FORMATS.find(([signature]) => startsWith(bytes, signature));
  if (other) throw new Error(`This file is ${other[1]}`);
  const isMarked = startsWith(bytes, '\xef\xbb\xbf');
  const known = wideEncodingOf(bytes) ?? (isMarked ? 'utf-8' : (chosen ?? (isUtf8(bytes) && 'utf-8')));
  const text = decodeAs(known || 'windows-1252', bytes);
  if (text.includes('\0')) throw new Error(`This file is neither text nor an xlsx workbook. ${SAVE_AS}`);
  if (known) {
    const lost = text.indexOf('\uFFFD');
    if (lost < 0) return { text, notices: [] };
    const row = text.slice(0, lost).split(/\r\n?|\n/).length;
    return { text, notices: [doubt(`Row ${row} holds a letter that could not be read.`, 'encoding')] };
  }
  const notice = 'The file is not UTF-8, so it was read as Western European text (Windows-1252).';
  return { text, notices: [{ text: notice, isDoubt: GARBLED.test(text), settledBy: 'encoding' }] };
}
