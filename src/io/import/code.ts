// Matrices as they stand in a program or a paper: Python, MATLAB, R and LaTeX.
import { range } from '../../core/arrays';
import { isBinaryMark } from './marks';
import { isMost } from './separator';

type Rows = string[][];

const LINE_END = /\r\n?|\n/;
/** Nobody pastes more, and the patterns below are not meant for more. */
const MAX_LENGTH = 1_000_000;

/** Without what a console or a properties file puts around each line: `#`, `[1,]` and a closing backslash. */
export function withoutLineMarks(text: string): string {
  if (text.length > MAX_LENGTH) return text;
  const lines = text.split(LINE_END).filter((line) => line.trim() !== '');
  const numbers = lines.filter((line) => /\d[\s,;]{1,20}\d/.test(line));
  const isMarked = (line: string) => /^ {0,8}(#+>?|%|\/\/)\s/.test(line);
  const isCommented = numbers.length > 1 && numbers.every(isMarked) && isMost(lines, isMarked, 0.7);
  let plain = isCommented ? text.replace(/^ {0,8}(#+>?|%|\/\/)/gm, '') : text;
  if (/^ *\[,\d+\]/m.test(plain)) plain = plain.replace(/\[,\d+\]/g, '');
  return plain.replace(/^ *\[\d+,\]/gm, '').replace(/(?<=[\d=][ ,;]{0,4})\\ *$/gm, '');
}

const GROUP = String.raw`\{(?:[^{}]|\{[^{}]*\})*\}`;
const SCAFFOLD = new RegExp(
  String.raw`\\begin\{(?:tabular[x*]?|array|longtable|blockarray|block)\}(?:\[\w\])?(?:${GROUP}){1,2}|\\(?:begin|end|cline|cmidrule(?:\(\w+\))?|label|caption|[vh]space|rowcolor|cellcolor)(?:\[[^\]]{0,40}\])?${GROUP}(?:\[[!\w]+\])?|(?<!\\)%.*|\\(?:left|right)[[\]().]|\\[[\]]`,
  'g',
);

const latexCell = (cell: string): string =>
  cell
    .replace(/\\(?:times|checkmark|bullet|ast|surd)(?![a-z])/g, 'x')
    .replace(/\\(?:diagbox|backslashbox)\{([^{}]*)\}\{([^{}]*)\}/, '$1 / $2')
    .replace(/\\(?:multirow\{[^{}]*\}|rotatebox(?:\[[^\]]*\])?)\{[^{}]*\}/g, '')
    .replace(/\\([&%_#$])|\\[a-zA-Z]+|\\.|[{}$_]/g, '$1')
    .replace(/[\s~]+/g, ' ')
    .trim();

function latexRows(text: string): Rows | undefined {
  if (!/&[^]*\\\\/.test(text.slice(0, 5000)) || !/\\begin\{|\\\\\s*(\\[a-z]+ *)*$/m.test(text))
    return undefined;
  return text
    .replace(/\\end\{(tabular|array|\w?matrix)\}/g, '\\\\ \\\\')
    .replace(/^(\\\[)?[^&\\\n]{0,40}=\s*(?=\\(begin|left))/gm, '')
    .replace(SCAFFOLD, '')
    .replace(
      /\\multicolumn\{(\d\d?)\}\{[^{}]*\}([^&\n]*?)(?=&|\\\\)/g,
      (_, span: string, cell: string) => cell + '&'.repeat(Math.max(0, Number(span) - 1)),
    )
    .split(/\\\\(?:\[\w+\])?/)
    .map((row) => row.split(/(?<!\\)&/).map(latexCell));
}

const TOKEN = /[[\]{}();\n]|"[^"\n]*"|'[^'\n]*'|[#%].*|\/\/.*|\.\.\..*\n?|[^\s,[\]{}();]+/g;
const VALUE = /^(-?\d+\.?\d*(e[+-]?\d+)?L?|true|false|["'].*["'])$/i;
const valueOf = (token: string): string =>
  /^["']/.test(token) ? token.slice(1, -1) : token.replace(/(?<=\d)[.L]$/, '');

/** The rows between the bracket at `start` and its partner, if nothing but values stands there. */
function bracketed(text: string, start: number): { rows: Rows; end: number } | undefined {
  const rows: Rows = [[]];
  let depth = 0;
  TOKEN.lastIndex = start;
  for (let match; (match = TOKEN.exec(text));) {
    const [token] = match;
    if ('[{('.includes(token)) depth++;
    else if (']})'.includes(token)) {
      if (--depth === 0) return { rows: rows.filter(({ length }) => length > 0), end: TOKEN.lastIndex };
      rows.push([]);
    } else if (token === ';' || (token === '\n' && depth === 1)) rows.push([]);
    else if (VALUE.test(token)) rows.at(-1)!.push(valueOf(token));
    else if (!/^([#%\n]|\/\/|\.\.\.|c$)/.test(token)) return undefined;
  }
  return undefined;
}

/** R's `matrix(c(…), nrow = 3)` fills its columns first, unless it is told `byrow`. */
function shaped(values: readonly string[], settings: string): Rows | undefined {
  const given = (name: string) => Number(new RegExp(`${name} *= *(\\d+)`).exec(settings)?.[1]);
  const height = given('nrow') || values.length / given('ncol') || Number(/^\s*, *(\d+)/.exec(settings)?.[1]);
  const width = values.length / height;
  if (!Number.isInteger(height) || !Number.isInteger(width)) return undefined;
  const isByRow = /byrow *= *T/.test(settings);
  return range(height).map((row) =>
    range(width).map((column) => values[isByRow ? row * width + column : column * height + row]!),
  );
}

/** A line up to the bracket that opens a matrix: `A = np.array([`, `m <- rbind(`, `int a[3][4] = {` or just `[`. */
const OPENING =
  /^[ \t]*(?:([^\n=,;\t"]{1,60}?)(?:=|<-|:)\s*)?(?:(?:[\w.]{1,30}\( *){0,2}[[{]|matrix\(\s*c\(|rbind\()/gm;
const MAX_OPENINGS = 6000;

function bracketRows(text: string): Rows | undefined {
  const rows: Rows = [];
  const keep = (other: string) =>
    rows.push(...other.split('\n').flatMap((line) => (/[\p{L}\d]/u.test(line) ? [[line.trim()]] : [])));
  let [end, found, isMatrix] = [0, 0, false];
  for (const match of [...text.matchAll(OPENING)].slice(0, MAX_OPENINGS)) {
    const group = match.index >= end && bracketed(text, match.index + match[0].length - 1);
    if (!group) continue;
    const isR = match[0].includes('matrix(') && match[0].endsWith('c(');
    const tail = (isR ? /^[^)]*\).*/ : /^.*/).exec(text.slice(group.end, group.end + 500))?.[0] ?? '';
    const own = isR ? shaped(group.rows.flat(), tail) : group.rows;
    // A row to a line, each in its own brackets, may carry its name before it.
    const isRow = own?.length === 1 && own[0]!.length > 1 && own[0]!.every(isBinaryMark);
    if (!own || (own.length < 2 && !isRow)) continue;
    keep(text.slice(end, match.index));
    if (isRow) rows.push(match[1] ? [match[1].trim(), ...own[0]!] : own[0]!);
    else rows.push(...(rows.length > 0 ? [[]] : []), ...own, []);
    [end, found, isMatrix] = [group.end + tail.length, found + 1, isMatrix || !isRow];
  }
  const isList = found > 1 && rows.some((row) => row.includes('0'));
  if (!isMatrix && !isList) return undefined;
  keep(text.slice(end));
  return rows;
}

/** Undefined if the text is no such code. */
export const codeRows = (text: string): Rows | undefined =>
  text.length > MAX_LENGTH ? undefined : (latexRows(text) ?? bracketRows(text.replace(/\r\n?/g, '\n')));
