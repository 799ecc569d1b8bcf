// Cuts a table into pieces that fit a page, since TeX lets a `tabular` run off it. Lengths are in em.
import { max } from 'd3';
import { range, sum } from '../../../core/arrays';
import type { Table } from '../../kit/figure';
import { plainLine, WIDE_LETTERS } from './text';

/** A size of type, and the room that a table has in it. */
export interface Setting {
  /** The commands that select it. */
  readonly type: string;
  readonly width: number;
  readonly lines: number;
  /** Of a column. */
  readonly padding: number;
  /** An entry wraps at this. */
  readonly entryWidth: number;
  /** The width of a heading of one line on its side, where that is less than a line's height. */
  readonly turnedLine?: number;
  /** It stands across both columns of a journal's page. */
  readonly spans?: boolean;
}

const small = (type: string, padding: number) => ({
  type: `${type}\\setlength{\\tabcolsep}{${padding / 2}em}`,
  padding: padding + 0.02,
});

/** Width and size are in points. TeX's small type is wider for its size, by `stretch`. */
const journalSetting = (width: number, size: 7 | 8, entryWidth: number): Setting => {
  const [stretch, padding] = size === 8 ? [1.07, 0.7] : [1.14, 0.3];
  return {
    ...small(`\\fontsize{${size}}{${size + 1.5}}\\selectfont`, padding),
    padding: padding / stretch + 0.02,
    width: width / size / stretch,
    lines: Math.floor(JOURNAL_HEIGHT / (size + 1.5)),
    entryWidth,
    turnedLine: 1 / stretch,
    spans: width > JOURNAL_COLUMN,
  };
};

/** In points, for `article` in two columns, which is smaller than the journals' own classes. The height leaves room for a caption. */
const [JOURNAL_COLUMN, JOURNAL_PAGE, JOURNAL_HEIGHT] = [229, 469, 460];

/** The settings to try, in order, and the place of the one in which to cut a table that fits none. */
const PAGES = {
  // The text block of `article` at 10, 11 and 12 pt.
  plain: {
    settings: [
      { type: '', width: 32.5, lines: 36, padding: 1.2, entryWidth: 17 },
      { ...small('\\footnotesize', 0.5), width: 38.5, lines: 42, entryWidth: 17 },
      { ...small('\\scriptsize', 0.5), width: 42, lines: 52, entryWidth: 11 },
    ],
    cutIn: 1,
  },
  journal: {
    settings: [
      journalSetting(JOURNAL_COLUMN, 8, 17),
      journalSetting(JOURNAL_COLUMN, 7, 17),
      journalSetting(JOURNAL_PAGE, 8, 22),
      journalSetting(JOURNAL_PAGE, 7, 17),
    ],
    cutIn: 3,
  },
};
export type Page = keyof typeof PAGES;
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
  readonly setting: Setting;
  /** The width that is left over for each column. Below 0 the table is cut. */
  readonly spare: number;
  /** Each entry as its lines. */
  readonly headings: readonly { readonly lines: readonly string[]; readonly isTurned: boolean }[];
  readonly body: readonly (readonly (readonly string[])[])[];
  /** Every piece has the headings and the first column. */
  readonly pieces: readonly { readonly rows: readonly number[]; readonly columns: readonly number[] }[];
}

function layOutIn({ columns, rows, rules }: Table, setting: Setting): TableLayout {
  const { width, lines, padding, entryWidth, turnedLine = LINE_HEIGHT } = setting;
  const turnedWidth = ({ length }: readonly string[]) => (length > 1 ? length * LINE_HEIGHT : turnedLine);
  const isSmall = setting.type !== '';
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
      padding + Math.max(entryWidths[column]!, isTurned ? turnedWidth(lines) : widest(lines)),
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
  return { setting, headings, body, pieces, spare: (width - first - sum(others)) / headings.length };
}

/** In the first setting in which it fits across the page. If none does, it is cut. */
export function layOutTable(table: Table, page: Page = 'plain'): TableLayout {
  const { settings, cutIn } = PAGES[page];
  for (const setting of settings) {
    const layout = layOutIn(table, setting);
    if (layout.spare >= 0) return layout;
  }
  return layOutIn(table, settings[cutIn]!);
}
