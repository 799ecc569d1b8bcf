import type { Snapshot } from '../document/content';
import { looksLikeJson, readDocumentJson } from '../document/json';
import { decode, startsWith } from './decode';
import type { Sheet } from './reading';
import { checkBytes } from './size';
import { splitText, withColonsSplit } from './splitText';

/** A file, taken apart but not yet understood. Its content decides what it is, never its name. */
export type Source = { readonly snapshot: Snapshot } | { readonly sheets: readonly Sheet[] };

export function sheetOfText(bytes: Uint8Array, encoding?: string): Sheet {
  const { text, notices } = decode(bytes, encoding);
  return { ...withColonsSplit(splitText(text)), notices };
}

export async function loadSource(bytes: Uint8Array, encoding?: string): Promise<Source> {
  checkBytes(bytes.length);
  if (startsWith(bytes, 'PK\x03\x04')) {
    const { readWorkbook } = await import('./workbook');
    return { sheets: (await readWorkbook(bytes)).map(withColonsSplit) };
  }
  const { text } = decode(bytes, encoding);
  if (text.trim() === '') throw new Error('This file is empty.');
  if (looksLikeJson(text)) return { snapshot: readDocumentJson(text) };
  if (/^\s*<(\?xml|!doctype|html|svg|table)/i.test(text))
    throw new Error('This file is a web page or XML, not a table. Save the table as xlsx or CSV.');
  return { sheets: [sheetOfText(bytes, encoding)] };
}

/** A file's name without its folder and extension. */
export const plantNameOf = (file: string): string =>
  file.replace(/^.*[\\/]/, '').replace(/(\.cellwright)?\.\w{1,4}$/, '') || 'Untitled plant';
