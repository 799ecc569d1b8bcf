import Papa from 'papaparse';
import { unguardText } from '../canonicalCsv';
import { codeRows, withoutLineMarks } from './code';
import type { Sheet } from './reading';
import { COLON, isMost, separatorOf, SPACES } from './separator';
import { checkCells, MAX_CELLS } from './size';

const LINE_END = /\r\n?|\n/;
const DECLARATION = /^"?sep=(.)"?[,;\t ]*(\r\n?|\n)/i;
/** Markdown's code fences and the rule under a table's header. */
const DECORATION = /^(```\w*|[|+:= -]*(---|===|:-+:|\|:?--)[|+:= -]*)$/;

/** A line such as `title = small shop` is one cell, whatever spaces it holds. */
const SETTING = /^ {0,8}[\w.]{1,30} ?=(?!>)/;

const isDecoration = (line: string): boolean => line.length < 2000 && DECORATION.test(line.trim());

function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

/** The quotation marks in `"Big" press` belong to the name, and so does the inner one in `"3" pipe"`. */
function requoted(field: string): string {
  const isWrapped = field.endsWith('"') && field.split('"').length % 2 === 0;
  return `"${(isWrapped ? field.slice(1, -1) : field).replaceAll('"', '""')}"`;
}

const withoutEmphasis = (field: string): string => field.trim().replace(/^(\*\*|__|`)(.+)\1$/, '$2');

function splitDelimited(text: string, separator: string): string[][] {
  const mark = separator.replace(/[^\w\t]/, '\\$&');
  // Papa Parse takes one kind of line end, and sees quotes only when no space stands before them.
  const quotedOrEnd = new RegExp(
    `(?<=^|[${mark}\r\n]) *("[^"]*(?:""[^"]*)*") *(?=[${mark}\r\n]|$)|(?<=^|[${mark}\r\n])("[^"\r\n]*"[^${mark}\r\n]+)|\r\n?`,
    'g',
  );
  const even = text.includes('"')
    ? text.replace(
        quotedOrEnd,
        (_, quoted?: string, name?: string) => quoted ?? (name ? requoted(name) : '\n'),
      )
    : text.replace(/\r\n?/g, '\n');
  const { data, errors } = Papa.parse<string[]>(even, { delimiter: separator, newline: '\n' });
  if (errors[0]) throw new Error(`Row ${(errors[0].row ?? 0) + 1} has a quotation mark that is not closed.`);
  let hasBegun = false;
  return data.map((fields) => {
    const isComment = !hasBegun && /^#\s+\S/.test(fields[0]!);
    if (isComment || (fields.length === 1 && isDecoration(fields[0]!))) return [];
    if (separator === '|' && isDecoration(fields.join('|'))) return [];
    hasBegun ||= fields.some(Boolean);
    return fields.map(separator === '|' ? withoutEmphasis : unguardText);
  });
}

function splitAtColon(padded: string): string[] {
  const line = /[^\s,;]/.test(padded) ? padded : '';
  const place = line.indexOf(COLON);
  return (place < 0 ? [line] : [line.slice(0, place), line.slice(place + 1)]).map((cell) => cell.trim());
}

/** Routes such as `P1: M1-M3` may also be typed down one column of a spreadsheet. */
export function withColonsSplit(sheet: Sheet): Sheet {
  const sample = sheet.rows.slice(0, 100).map((cells) => cells.filter(Boolean));
  const filled = sample.filter(({ length }) => length > 0);
  if (!isMost(filled, (cells) => cells.length === 1 && cells[0]!.includes(COLON), 0.6)) return sheet;
  return {
    ...sheet,
    separator: COLON,
    rows: sheet.rows.map((cells) => splitAtColon(cells.filter(Boolean).join(', '))),
  };
}

const wordsIn = (line: string) => [...line.matchAll(/"([^"]*)"|\S+/g)];

/** Where marks are typed under their headings with nothing for a zero, only its place tells a mark's column. */
function alignUnderHeader(lines: readonly string[]): string[][] | undefined {
  if (!lines.some((line) => /\S {3,}\S/.test(line))) return undefined;
  const rows = lines.map(wordsIn);
  const header = rows.reduce((widest, words) => (words.length > widest.length ? words : widest));
  const start = rows.indexOf(header);
  const body = rows.slice(start + 1).filter((words) => words.length > 0);
  if (body.every((words) => words.length === header.length)) return undefined;
  const headings = header.filter(
    ({ index }) => index > (body[0]![0]!.index ?? 0) + body[0]![0]![0].length - 1,
  );
  const columnAt: number[] = [];
  headings.forEach((word, column) =>
    [...word[0]].forEach((_, at) => (columnAt[word.index + at] = column + 1)),
  );

  const aligned = rows.map((words) => words.map((word) => word[1] ?? word[0]));
  if (headings.length === header.length) aligned[start]!.unshift('');
  for (let row = start + 1; row < rows.length; row++) {
    if (rows[row]!.length === 0) continue;
    const cells = [aligned[row]![0]!, ...headings.map(() => '')];
    for (const word of rows[row]!.slice(1)) {
      const column = columnAt[word.index] ?? columnAt[word.index + word[0].length - 1];
      if (!column || cells[column]) return undefined;
      cells[column] = word[0];
    }
    aligned[row] = cells;
  }
  return aligned;
}

function splitAtSpaces(lines: readonly string[]): string[][] {
  const filled = lines.map((line) => line.trim()).filter(Boolean);
  if (filled.length > 1 && filled.every((line) => /^[01]+$/.test(line))) {
    checkCells(filled.length * filled[0]!.length);
    return lines.map((line) => [...line.trim()]);
  }
  return alignUnderHeader(lines) ?? lines.map((line) => wordsIn(line).map((word) => word[1] ?? word[0]));
}

/** Comments and decoration become empty rows, so that row numbers stay those that an editor shows. */
export function splitText(whole: string): Sheet {
  if (whole.length > MAX_CELLS) checkCells(countMatches(whole, /[,;\t|\n]|\r(?!\n)|(?<![,;\s]) +(?=\S)/g));
  const declared = DECLARATION.exec(whole);
  // A spreadsheet hides that line, and numbers its rows without it.
  const given = whole.slice(declared?.[0].length ?? 0);
  const isPlain = declared !== null || /^(machine|part)[,;]/.test(given);
  const text = isPlain ? given : withoutLineMarks(given);
  const code = isPlain ? undefined : codeRows(text);
  if (code) return { name: '', separator: SPACES, rows: code };
  const separator = declared?.[1] ?? separatorOf(text);
  if (separator !== SPACES && separator !== COLON)
    return { name: '', separator, rows: splitDelimited(text, separator) };
  const lines = text
    .split(LINE_END)
    .map((line) => (/^\s*#(?!\d)/.test(line) || isDecoration(line) ? '' : line));
  if (separator === COLON) return { name: '', separator, rows: lines.map(splitAtColon) };
  const rows = splitAtSpaces(lines.map((line) => (SETTING.test(line) ? '' : line)));
  return {
    name: '',
    separator,
    rows: rows.map((cells, row) => (SETTING.test(lines[row]!) ? [lines[row]!.trim()] : cells)),
  };
}
