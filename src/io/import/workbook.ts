import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { tidy } from '../../core/format';
import { MAX_BYTES } from '../document/faults';
import { hasCanonicalHeader } from './canonical';
import { columnIndex } from './places';
import { doubt, type Sheet } from './reading';
import { checkCells } from './size';

/** Small enough that no chunk can swell to much more than the limit. */
const CHUNK_BYTES = 16_384;
const UNCALCULATED = /<c (?![^>]*t="str")[^>]*><f[^>]*>[^<]*<\/f>(<v\s*\/>|<v><\/v>)?<\/c>/;

const damaged = (cause: unknown) =>
  new Error('This workbook is damaged or cut off. Save it again as xlsx or CSV.', { cause });

/** Counts the bytes as they come, because an archive can lie about its sizes. */
function unpack(bytes: Uint8Array): Record<string, string> {
  const files = new Map<string, string>();
  let total = 0;
  const archive = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    const decoder = new TextDecoder();
    let text = '';
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      total += chunk.length;
      text += decoder.decode(chunk, { stream: !isLast });
      if (isLast) files.set(file.name, text);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length && total <= MAX_BYTES; at += CHUNK_BYTES)
      archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  } catch (cause) {
    throw damaged(cause);
  }
  if (total > MAX_BYTES)
    throw new Error(
      `This workbook is too large: unpacked, it holds more than ${MAX_BYTES / 2 ** 20} MB. Save the plant's sheet as CSV.`,
    );
  return Object.fromEntries(files);
}

/** The library fills in every cell up to the farthest one. */
function cellsSpannedBy(xml: string): number {
  let [lastRow, rows, columns] = [0, 0, 0];
  for (const [, letters, digits, end] of xml.matchAll(/\sr=["']([A-Z]*)([^"'<>]*)["'][^<>]*?(\/?)>/g)) {
    lastRow = Math.max(lastRow, Number(digits) || 0);
    if (!letters || end) continue;
    rows = Math.max(rows, Number(digits) || 0);
    columns = Math.max(columns, columnIndex(letters) + 1);
  }
  return Math.max(lastRow, rows * columns);
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '#DATE';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return String(value ?? '');
}

/** The sheet that Export writes, whose labels and prices are exactly as they were meant. */
const isOwnSheet = ({ name, rows }: Sheet): boolean =>
  name === 'Plant' && hasCanonicalHeader({ row: 0, cells: rows[0] ?? [] });

function sheetOf(name: string, data: unknown[][]): Sheet {
  const exact = { name, rows: data.map((row) => row.map(textOf)) };
  if (isOwnSheet(exact)) return exact;
  const neat = (value: unknown) =>
    textOf(typeof value === 'number' && value % 1 ? tidy(value) : value).trim();
  return { name, rows: data.map((row) => row.map(neat)) };
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const files = unpack(bytes);
  if (!files['xl/workbook.xml']) {
    if (
      strFromU8(bytes.subarray(0, 2000), true).match(/\[Content_Types\]|xl\//) &&
      !files['word/document.xml']
    )
      throw damaged('It has no list of sheets.');
    throw new Error('This file is an archive but not an xlsx workbook. Save the table as xlsx or CSV.');
  }
  const texts = Object.values(files);
  checkCells(texts.reduce((cells, xml) => cells + (xml.includes('sheetData') ? cellsSpannedBy(xml) : 0), 0));
  const notices = texts.some((xml) => UNCALCULATED.test(xml))
    ? [doubt('Some formulas have no saved value and were read as empty. Save the file from a spreadsheet.')]
    : [];
  // The library would read #N/A as an empty cell, and so as "no operation".
  const entries = Object.entries(files).map(([path, xml]) => [
    path,
    strToU8(xml.replaceAll(' t="e"', ' t="str"')),
  ]);
  try {
    const archive = zipSync(Object.fromEntries(entries), { level: 0 });
    const sheets = await readXlsxFile(archive.buffer as ArrayBuffer, { trim: false });
    return sheets.map(({ sheet, data }) => ({ ...sheetOf(sheet, data), notices }));
  } catch (cause) {
    throw damaged(cause);
  }
}
