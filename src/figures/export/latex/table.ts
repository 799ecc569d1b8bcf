import { sum } from '../../../core/arrays';
import { listOf } from '../../../core/format';
import type { Table } from '../../kit/figure';
import { layOutTable, type Page, type TableLayout } from './pieces';
import { escapeLatex, needsOf, plainLine, TABLE_FONT, type Font, type Needs } from './text';

const RULE = '  \\hline';

function alignmentOf({ rows }: Table, column: number): string {
  const entries = rows.map((row) => row[column] ?? '');
  if (column > 0 && entries.every((entry) => entry.length <= 1)) return 'c';
  return column > 0 && entries.every((entry) => /^[−+#]?\p{Sc}?[\d.,]*%?$/u.test(entry)) ? 'r' : 'l';
}

function tabularsOf(table: Table, { headings, body, pieces }: TableLayout, isUnicode: boolean): string[] {
  const { rules } = table;
  const alignments = table.columns.map((_, column) => alignmentOf(table, column));
  const stacked = (lines: readonly string[], baseline: string, alignment: string) => {
    const text = lines.map((line) => escapeLatex(line, isUnicode)).join(' \\\\ ');
    return lines.length > 1 ? `\\begin{tabular}[${baseline}]{@{}${alignment}@{}}${text}\\end{tabular}` : text;
  };
  const heading = (column: number) => {
    const { lines, isTurned } = headings[column]!;
    return isTurned
      ? `\\rotatebox{90}{${stacked(lines, 'c', 'l')}\\,}`
      : stacked(lines, 'b', alignments[column]!);
  };
  return pieces.map(({ rows, columns }) => {
    const line = (entryIn: (column: number) => string) => `  ${columns.map(entryIn).join(' & ')} \\\\`;
    const layout = columns.map(
      (column, place) => (rules?.columns.includes(place === 1 ? 1 : column) ? '|' : '') + alignments[column],
    );
    return [
      `\\begin{tabular}{${layout.join('')}}`,
      ...[RULE, line(heading), RULE],
      ...rows.flatMap((row, place) => [
        ...(place > 0 && rules?.rows.includes(row) ? [RULE] : []),
        line((column) => stacked(body[row]![column]!, 't', alignments[column]!)),
      ]),
      RULE,
      '\\end{tabular}',
    ].join('\n');
  });
}

/** The lines of the preamble, and a comment that names the engine, the packages and the fonts. */
function requirementsOf({ isUnicode, needsT1, fonts }: Needs, hasTurnedHeadings: boolean) {
  const packages = [needsT1 && 'fontenc', isUnicode && 'fontspec', hasTurnedHeadings && 'graphicx'].filter(
    (name) => name !== false,
  );
  const used: Omit<Font, 'run'>[] = isUnicode ? [TABLE_FONT, ...fonts] : [];
  const families = [...new Set(used.map(({ family }) => family))];
  return {
    comments: [
      `% !TeX program = ${isUnicode ? 'xelatex' : 'pdflatex'}`,
      `% Engine: ${isUnicode ? 'XeLaTeX' : 'pdfLaTeX'}. Packages: ${listOf(packages) || 'none'}.${isUnicode ? ` Fonts: ${listOf(families)}.` : ''}`,
    ],
    preamble: [
      ...packages.map((name) => `\\usepackage${name === 'fontenc' ? '[T1]' : ''}{${name}}`),
      ...used.map(
        ({ command, family, options }) =>
          `\\newfontfamily${command}{${family}}${options ? `[${options}]` : ''}`,
      ),
      ...(fonts.some(({ isRightToLeft }) => isRightToLeft) ? ['\\TeXXeTstate=1'] : []),
    ],
  };
}

export interface TitledTable {
  readonly title: string;
  readonly table: Table;
}

/** LaTeX can hold back only so many floats. */
const FLOATS_AT_ONCE = 12;

/** Each piece is a float of its own, and all have one number. */
function floatsOf(tabulars: readonly string[], look: string, caption: string, spans = false): string[] {
  const float = spans ? 'table*' : 'table';
  return tabulars.map((tabular, piece) =>
    [
      `\\begin{${float}}[tp]`,
      piece === 0 ? `\\caption[]{${caption}}` : '\\addtocounter{table}{-1}\\caption[]{(continued)}',
      `\\smallskip\\centering${look}`,
      tabular,
      `\\end{${float}}${(piece + 1) % FLOATS_AT_ONCE === 0 ? '\\clearpage' : ''}`,
    ].join('\n'),
  );
}

/** Tight columns are given what the page can spare, up to the usual distance. */
function loosening({ spare }: TableLayout): string {
  const extra = Math.min(0.3, Math.floor(spare * 10) / 20);
  return extra > 0 ? `\\addtolength{\\tabcolsep}{${extra}em}` : '';
}

function adviceOn(page: Page, pieces: number): string[] {
  if (page === 'journal')
    return ['% It makes its own floats, for a paper in two columns, so keep it out of a float.'];
  return pieces > 1
    ? [`% The table is in ${pieces} pieces that each fit a page, so keep it out of a float.`]
    : [];
}

/** Tables as one file that both compiles by itself and can be `\input`. For a journal they are floats with captions. */
export function latexOf(tables: readonly TitledTable[], page: Page = 'plain'): string {
  const showsTitles = page === 'journal' || tables.length > 1;
  const needs = needsOf(
    tables.flatMap(({ title, table }) => [showsTitles ? title : '', ...table.columns, ...table.rows.flat()]),
  );
  const layouts = tables.map(({ table }) => layOutTable(table, page));
  const { comments, preamble } = requirementsOf(
    needs,
    layouts.some(({ headings }) => headings.some(({ isTurned }) => isTurned)),
  );
  const font = needs.isUnicode ? TABLE_FONT.command : '';
  const bodies = tables.flatMap(({ title, table }, index) => {
    const layout = layouts[index]!;
    const { type, spans } = layout.setting;
    const tabulars = tabularsOf(table, layout, needs.isUnicode);
    const caption = `${font && `${font} `}${escapeLatex(title, needs.isUnicode)}`;
    if (page === 'journal') return floatsOf(tabulars, font + type + loosening(layout), caption, spans);
    const heading = showsTitles ? `\\bigskip\\noindent{${caption}}\\par\\nopagebreak\\smallskip\n` : '';
    return `${heading}{${font}${type}\\noindent\n${tabulars.join('\n\\par\\bigskip\\noindent\n')}\n\\par}`;
  });
  return [
    ...tables.map(({ title }) => `% ${plainLine(title)}`),
    ...comments,
    preamble.length > 0
      ? '% Compile this file by itself, or \\input it after copying the indented lines below into your preamble.'
      : '% Compile this file by itself, or \\input it.',
    ...adviceOn(page, sum(layouts.map(({ pieces }) => pieces.length))),
    // LaTeX sets \@nodocument to \relax once a document has begun.
    '\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\aftertable{}\\else',
    `\\documentclass${page === 'journal' ? '[twocolumn]' : ''}{article}`,
    ...preamble.map((line) => `  ${line}`),
    '\\begin{document}\\def\\aftertable{\\end{document}}\\fi',
    '',
    ...bodies,
    '\\aftertable\n',
  ].join('\n');
}

export const latexBlob = (tables: readonly TitledTable[], page: Page): Blob =>
  new Blob([latexOf(tables, page)], { type: 'application/x-tex' });
