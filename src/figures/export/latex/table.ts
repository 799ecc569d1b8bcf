import { listOf } from '../../../core/format';
import type { Table } from '../../kit/figure';
import { layOutTable, type TableLayout } from './pieces';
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

/** A table as one file that both compiles by itself and can be `\input`. */
export function latexOf(title: string, table: Table): string {
  const needs = needsOf([table.columns, ...table.rows].flat());
  const layout = layOutTable(table);
  const { comments, preamble } = requirementsOf(
    needs,
    layout.headings.some(({ isTurned }) => isTurned),
  );
  const tabulars = tabularsOf(table, layout, needs.isUnicode);
  const look = [
    needs.isUnicode ? TABLE_FONT.command : '',
    layout.size === 'normalsize' ? '' : `\\${layout.size}\\setlength{\\tabcolsep}{0.25em}`,
  ].join('');
  return [
    `% ${plainLine(title)}`,
    ...comments,
    preamble.length > 0
      ? '% Compile this file by itself, or \\input it after copying the indented lines below into your preamble.'
      : '% Compile this file by itself, or \\input it.',
    ...(tabulars.length > 1
      ? [`% The table is in ${tabulars.length} pieces that each fit a page, so keep it out of a float.`]
      : []),
    // LaTeX sets \@nodocument to \relax once a document has begun.
    '\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\aftertable{}\\else',
    '\\documentclass{article}',
    ...preamble.map((line) => `  ${line}`),
    '\\begin{document}\\def\\aftertable{\\end{document}}\\fi',
    '',
    `{${look}\\noindent`,
    tabulars.join('\n\\par\\bigskip\\noindent\n'),
    '\\par}',
    '\\aftertable\n',
  ].join('\n');
}
