import type { Snapshot } from '../document/content';
import { looksLikeJson, readDocumentJson } from '../document/json';
import { decode, startsWith } from './decode';
import type { Choices, OnProgress, Sheet } from './reading';
import { readTable } from './readTable';
import { checkBytes, SizeError, tooWide } from './size';
import { splitText, withColonsSplit } from './splitText';
import { readWorkbook } from './workbook';

export { plantNameOf } from './plantName';

/** A file, taken apart but not yet understood. Its content decides what it is, never its name. */
export type Source = { readonly snapshot: Snapshot } | { readonly sheets: readonly Sheet[] };

/** In characters. Enough for more parts than a plant may have, in all but the wordiest tables. */
const TRIAL_LENGTH = 1_000_000;

export function sheetOfText(bytes: Uint8Array, encoding?: string): Sheet {
  const { text, notices } = decode(bytes, encoding);
  return { ...withColonsSplit(splitText(text)), notices };
}

/** Splitting a huge text takes seconds. If its start already holds too much, so does the whole. */
function checkStart(text: string, choices: Choices): void {
  if (text.length < 7 * TRIAL_LENGTH) return;
  const start = text.slice(
    0,
    Math.max(text.lastIndexOf('\n', TRIAL_LENGTH), text.lastIndexOf('\r', TRIAL_LENGTH), 0),
  );
  try {
    readTable([withColonsSplit(splitText(start))], choices);
  } catch (cause) {
    // Any other fault may come from the cut, and reading the whole will tell.
    if (cause instanceof SizeError)
      throw Object.assign(tooWide('too many machines or parts in its first rows alone'), {
        isFromStart: true,
      });
  }
}

export async function loadSource(
  bytes: Uint8Array,
  encoding?: string,
  choices: Choices = {},
  onProgress?: OnProgress,
): Promise<Source> {
  checkBytes(bytes.length);
  if (startsWith(bytes, 'PK\x03\x04'))
    return { sheets: readWorkbook(bytes, onProgress).map(withColonsSplit) };
  const { text, notices } = decode(bytes, encoding);
  if (text.trim() === '') throw new Error('This file is empty.');
  if (looksLikeJson(text)) return { snapshot: readDocumentJson(text) };
  if (/^\s*<(\?xml|!doctype|html|svg|table)/i.test(text))
    throw new Error('This file is a web page or XML, not a table. Save the table as xlsx or CSV.');
  checkStart(text, choices);
  return { sheets: [{ ...withColonsSplit(splitText(text)), notices }] };
}
