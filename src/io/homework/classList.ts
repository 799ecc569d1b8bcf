import Papa from 'papaparse';
import { range } from '../../core/arrays';
import { writeRange } from '../../core/clipboardRange';
import type { Student } from '../../core/homework/homework';
import { decode, startsWith } from '../import/decode';
import { checkBytes } from '../import/size';
import { readWorkbook } from '../import/workbook';

export interface ClassList {
  readonly students: readonly Student[];
  readonly detailHeadings: readonly string[];
}

const NAME_HEADING =
  /^((first|given|last|family|full|student'?s?)[ _-]?)?name$|^(surname|forename|students?|names|vorname|nachname|nom|prénom|nombre|apellidos?|nome|ad[ıi]?|soyad[ıi]?)$/i;
const OTHER_HEADING = /^(e-?mail( address)?|(student )?(id|no\.?|number)( number)?|username|group)$/i;

const isHeader = (row: readonly string[]) =>
  row.some((cell) => NAME_HEADING.test(cell) || OTHER_HEADING.test(cell));
const isName = (cell = '') => /\p{L}/u.test(cell) && !/[\d@]/.test(cell);

function rowsOf(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').trim();
  const delimiter = ['\t', ';'].find((mark) => lines.includes(mark)) ?? ',';
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter, newline: '\n' });
  const rows = (errors.length > 0 ? lines.split('\n').map((line) => line.split(delimiter)) : data)
    .map((row) => row.map((cell) => cell.replace(/\s+/g, ' ').trim()))
    .filter((row) => row.some(Boolean));
  // "Family name, given name" is one name.
  const isOneColumn =
    delimiter === ',' && !isHeader(rows[0] ?? []) && rows.flat().every((cell) => !cell || isName(cell));
  return isOneColumn ? rows.map((row) => [row.filter(Boolean).join(', ')]) : rows;
}

/** One student a line. The columns of names are joined, and the others kept for the tables of links and marks. */
export function readClassList(text: string): ClassList {
  const all = rowsOf(text);
  const header = all[0] && isHeader(all[0]) ? all[0] : undefined;
  const rows = header ? all.slice(1) : all;
  const columns = range(all.reduce((width, row) => Math.max(width, row.length), 0)).filter((column) =>
    rows.some((row) => row[column]),
  );
  const headed = columns.filter((column) => NAME_HEADING.test(header?.[column] ?? ''));
  const wordy = columns.filter(
    (column) => rows.filter((row) => isName(row[column])).length > rows.length / 2,
  );
  const names = [headed, wordy.slice(0, 2), columns.slice(0, 1)].find(({ length }) => length > 0) ?? [];
  const others = columns.filter((column) => !names.includes(column));
  return {
    detailHeadings: others.map((column) => header?.[column] || `Column ${column + 1}`),
    students: rows.map((row) => ({
      student: names.flatMap((column) => row[column] || []).join(' ') || row.find(Boolean)!,
      details: others.map((column) => row[column] ?? ''),
    })),
  };
}

/** A text file as it is, or a workbook's first sheet as it would be pasted. */
export function classListText(bytes: Uint8Array): string {
  checkBytes(bytes.length);
  if (!startsWith(bytes, 'PK\x03\x04')) return decode(bytes).text;
  return writeRange(readWorkbook(bytes).find(({ isHidden }) => !isHidden)?.rows ?? []);
}
