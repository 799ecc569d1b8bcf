import { readContent, readView, writeContent, type Snapshot } from './content';
import { checkVersion, MAX_BYTES, parseJson, tooLarge, VERSION } from './faults';

const FORMAT = 'cellwright';

/** A line for each machine, part and scenario, so that the file reads and compares well. */
function layOut(value: unknown, indent = ''): string {
  const inner = `${indent}  `;
  if (Array.isArray(value) && typeof value[0] === 'object')
    return `[\n${value.map((item) => inner + JSON.stringify(item)).join(',\n')}\n${indent}]`;
  if (typeof value !== 'object' || !value || !('plant' in value || 'machines' in value || 'slides' in value))
    return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{\n${fields.map(([name, field]) => `${inner}"${name}": ${layOut(field, inner)}`).join(',\n')}\n${indent}}`;
}

export const writeDocumentJson = ({ document, view }: Snapshot): string =>
  `${layOut({ format: FORMAT, version: VERSION, ...writeContent(document, 'listed'), view })}\n`;

/** Whether a file's text is meant as JSON rather than as a table. */
export const looksLikeJson = (text: string): boolean => /^\s*\{\s*("|\}|$)/.test(text);

/** Throws an error whose message names the cause and can be shown as it is. */
export function readDocumentJson(text: string): Snapshot {
  const source = 'This file';
  if (text.length > MAX_BYTES) throw tooLarge(source);
  const value = Object(parseJson(text.trim(), source)) as Record<string, unknown>;
  if (value.format === `${FORMAT}-backup`)
    throw new Error('This file is a backup of several plants. Restore it from “Your plants” in the app.');
  if (value.format !== FORMAT)
    throw new Error(`This file is JSON but not a Cellwright document: it lacks "format": "${FORMAT}".`);
  checkVersion(value.version, source);
  return { document: readContent(value, 'listed', source), view: readView(value.view) };
}
