// Cuts a table into pieces that fit a page, since TeX lets a `tabular` run off it. Lengths are in em.
import { max } from 'd3';
import { range, sum } from '../../../core/arrays';
import type { Table } from '../../kit/figure';
import { plainLine, WIDE_LETTERS } from './text';

/** The text block of the `article` class at 10, 11 and 12 pt, a column's padding and the width at which an entry wraps, by size of type. */
const PAGES = {
  normalsize: { width: 32.5, lines: 36, padding: 1.2, entryWidth: 17 },
  footnotesize: { width: 38.5, lines: 42, padding: 0.52, entryWidth: 17 },
  scriptsize: { width: 42, lines: 52, padding: 0.52, entryWidth: 11 },
};
type TypeSize = keyof typeof PAGES;
const LINE_HEIGHT = 1.2;
const MIN_HEADING_WIDTH = 5;
/** Headings are turned on their side where more than this many are much wider than their entries. */
const MAX_LEVEL_HEADINGS = 8;

const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/[.,:;!'il]/, 0.28],
  [/[ j-]/, 0.34],
  [/[()frstI]/, 0.4],
  [/[cez]/, 0.45],
  [/[\d/*ago]/, 0.5],
  [/[bdhknpquvxyJS]/, 0.56],
  [/[BCEFLPTZ]/, 0.72],
  [new RegExp(`[MW%@—…ЖШЩЮМФ${WIDE_LETTERS}]`, 'u'), 1.03],
  [/(?![mwжшщюфы])[\p{Ll}\p{Lo}]/u, 0.6],
  [/\p{Extended_Pictographic}/u, 5],
];

/** At least the width in TeX's usual fonts. */
const widthOf = (text: string): number =>
  sum([...text].map((letter) => WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? 0.8));

/** Breaks between words, and within one only where it is wider than a line. */
function linesOf(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const words = text
    .split(/(?<= )/)
    .flatMap((word) => (widthOf(word.trim()) > width ? word.match(/.\p{M}*/gu)! : word));
  const lines = [''];
  for (const word of words) {
    if (widthOf((lines.at(-1) + word).trim()) > width) lines.push(word);
    else lines[lines.length - 1] += word;
  }
  return lines.map((line) => line.trim());
}

/** Consecutive indices in as few, and as even, runs as fit the room. A run ends at a rule where one is near. */
function runsOf(sizes: readonly number[], room: number, rules: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (let start = 0; start < sizes.length;) {
    const rest = sum(sizes.slice(start));
    const share = Math.min(room, (rest / Math.ceil(rest / room)) * 1.15);
    let [end, used] = [start + 1, sizes[start]!];
    while (end < sizes.length && used + sizes[end]! <= share) used += sizes[end++]!;
    const near = start + (end - start) * 0.75;
    if (end < sizes.length) end = max(rules.filter((rule) => rule >= near && rule <= end)) ?? end;
    runs.push(range(end - start).map((index) => start + index));
    start = end;
  }
  return runs.length > 0 ? runs : [[]];
}

export interface TableLayout {
  readonly size: TypeSize;
  /** Each entry as its lines. */
  readonly headings: readonly { readonly lines: readonly string[]; readonly isTurned: boolean }[];
  readonly body: readonly (readonly (readonly string[])[])[];
  /** Every piece has the headings and the first column. */
  readonly pieces: readonly { readonly rows: readonly number[]; readonly columns: readonly number[] }[];
}

function layOutIn({ columns, rows, rules }: Table, size: TypeSize): TableLayout {
  const { width, lines, padding, entryWidth } = PAGES[size];
  const isSmall = size !== 'normalsize';
  const wrapped = (text: string, room = entryWidth) => linesOf(plainLine(text), room);
  const body = rows.map((row) => columns.map((_, column) => wrapped(row[column] ?? '')));
  const widest = (texts: readonly string[]) => max(texts, widthOf) ?? 0;
  const entryWidths = columns.map((_, column) => max(body, (row) => widest(row[column]!)) ?? 0);
  const isTooLong = (heading: string, column: number) =>
    widthOf(heading) > Math.max(entryWidths[column]!, 1) * 1.4;
  const turnsHeadings = isSmall && columns.filter(isTooLong).length > MAX_LEVEL_HEADINGS;
  const headings = columns.map((heading, column) => {
    const own = entryWidths[column]!;
    const isTurned = turnsHeadings && column > 0 && own < MIN_HEADING_WIDTH;
    const room = Math.min(entryWidth, Math.max(own, MIN_HEADING_WIDTH, widest(heading.split(' '))));
    return { isTurned, lines: isSmall && !isTurned ? wrapped(heading, room) : wrapped(heading) };
  });
  const [first = 0, ...others] = headings.map(
    ({ lines, isTurned }, column) =>
      padding + Math.max(entryWidths[column]!, isTurned ? lines.length * LINE_HEIGHT : widest(lines)),
  );
  const head = max(headings, ({ lines, isTurned }) =>
    isTurned ? widest(lines) / LINE_HEIGHT : lines.length,
  );
  const across = runsOf(others, width - first, rules?.columns.map((rule) => rule - 1) ?? []);
  const heights = body.map((row) => max(row, ({ length }) => length) ?? 1);
  const down = runsOf(heights, Math.max(1, lines - (head ?? 0)), rules?.rows ?? []);
  const pieces = across.flatMap((run) =>
    down.map((rows) => ({ rows, columns: [0, ...run.map((column) => column + 1)] })),
  );
  return { size, headings, body, pieces };
}

/** In the largest type in which it fits across the page. If none does, it is cut, and small type is small enough. */
export function layOutTable(table: Table): TableLayout {
  for (const size of Object.keys(PAGES) as TypeSize[]) {
    const layout = layOutIn(table, size);
    if (layout.pieces[0]!.columns.length >= table.columns.length) return layout;
  }
  return layOutIn(table, 'footnotesize');
}
