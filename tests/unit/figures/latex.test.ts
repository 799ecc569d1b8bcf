import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { printedTable } from '../../../src/features/export/printedTable';
import { layOutTable } from '../../../src/figures/export/latex/pieces';
import { latexOf } from '../../../src/figures/export/latex/table';
import { escapeLatex } from '../../../src/figures/export/latex/text';
import { matrixFigure } from '../../../src/figures/matrix/matrixFigure';
import { layoutScene } from '../../../src/figures/matrix/scenes';
import { AWKWARD_TABLES } from '../../support/latexTables';
import { arranged } from './support';

test('a matrix is a LaTeX table with rules between its cells', () => {
  const figure = matrixFigure(layoutScene(arranged('one-split', 'AB|C'), 'Two\ncells'));
  expect(latexOf([{ title: figure.title, table: figure.table() }])).toBe(String.raw`% Two cells
% !TeX program = pdflatex
% Engine: pdfLaTeX. Packages: none.
% Compile this file by itself, or \input it.
\expandafter\ifx\csname @nodocument\endcsname\relax\def\aftertable{}\else
\documentclass{article}
\begin{document}\def\aftertable{\end{document}}\fi

{\noindent
\begin{tabular}{l|cc|c|l}
  \hline
  Machine & A & B & C & Cell \\
  \hline
  1 & 1 & 1 &  & Cell 1 \\
  2 & 1 & 1 &  & Cell 1 \\
  \hline
  1b &  &  & 1 & Cell 2 \\
  3 &  &  & 1 & Cell 2 \\
  \hline
\end{tabular}
\par}
\aftertable
`);
});

test.each([
  ['50% & #1_a $', String.raw`50\% \& \#1\_a \$`],
  ['\\input{x}', String.raw`\textbackslash{}input\{x\}`],
  ['[a]*', '{[}a{]}{*}'],
  ['α·2¹⁰ − Ω', String.raw`$\alpha$$\cdot$2$^{10}$ $-$ $\Omega$`],
  ['2ⁿ⁻¹ x₁₂', '2$^{n-1}$ x$_{12}$'],
  ['a--b', 'a-{}-b'],
  ['Größe\n\nŞ', 'Größe Ş'],
])('LaTeX gets %j as text', (label, escaped) => {
  expect(escapeLatex(label)).toBe(escaped);
});

test('no label leaves one of LaTeX’s special signs bare', () => {
  fc.assert(
    fc.property(fc.string(), (label) => {
      const bare = escapeLatex(label).replace(/\\text[a-z]+\{\}|\\[&%$#_{}]|\{[[\]*]?\}/g, '');
      expect(bare).not.toMatch(/[\\&%$#_{}~^<>|[\]*]/);
    }),
  );
});

test.each([
  ['symbols', 'pdfLaTeX. Packages: none.'],
  ['latin', 'pdfLaTeX. Packages: fontenc.'],
  ['wide', 'pdfLaTeX. Packages: graphicx.'],
  ['greek', 'XeLaTeX. Packages: fontspec. Fonts: FreeSerif.'],
  ['wide-cyrillic', 'XeLaTeX. Packages: fontspec and graphicx. Fonts: FreeSerif.'],
  ['cjk', 'XeLaTeX. Packages: fontspec. Fonts: FreeSerif and Noto Serif CJK SC.'],
])('the %s table names what it needs', (name, needs) => {
  expect(latexOf([{ title: name, table: AWKWARD_TABLES[name] }])).toContain(`\n% Engine: ${needs}\n`);
});

test('a right-to-left name takes its number with it, but not its copy mark', () => {
  expect(escapeLatex('מחרטה 2 (b)', true)).toBe('{\\tablehebrew\\leavevmode\\beginR מחרטה 2\\endR} (b)');
});

test('the pieces of a large table hold every entry once, each beside its name', () => {
  const { pieces } = layOutTable(AWKWARD_TABLES.wide);
  const places = pieces.flatMap(({ rows, columns }) =>
    rows.flatMap((row) => columns.slice(1).map((column) => row * 120 + column - 1)),
  );
  expect(places.sort((a, b) => a - b)).toEqual(range(60 * 120));
  for (const { rows, columns } of pieces) {
    expect(columns[0]).toBe(0);
    expect(columns.length).toBeLessThanOrEqual(21);
    expect(rows.length).toBeLessThanOrEqual(42);
  }
});

test('for a journal a table floats in one column if it fits, and else whole across both', () => {
  const latexFor = (table) => latexOf([{ title: '50% of 2ⁿ', table }], 'journal');
  expect(latexFor(AWKWARD_TABLES.symbols)).toContain('\\begin{table}[tp]\n\\caption[]{50\\% of 2$^{n}$}');
  expect(latexFor(AWKWARD_TABLES.journal).match(/\\begin\{table\*?\}/g)).toEqual(['\\begin{table*}']);
  const cut = latexFor(AWKWARD_TABLES.wide);
  expect(cut.match(/\(continued\)/g)).toHaveLength(cut.match(/\\begin\{table\*\}/g).length - 1);
});

test('a caption in another script asks for its engine too', () => {
  expect(latexOf([{ title: 'Станки', table: AWKWARD_TABLES.tall }], 'journal')).toContain('XeLaTeX');
});

test('a result’s long list runs on in further rows, and its numbers are written as on screen', () => {
  const parts = range(200).map((part) => `Part ${part}`);
  const { columns, rows } = printedTable({
    rows: [
      ['Cell', 'Parts', 'Cost'],
      ['Cell 1', parts.join(', '), 1234567.5],
    ],
  });
  expect(columns).toEqual(['Cell', 'Parts', 'Cost']);
  expect(rows.map(([name, , cost]) => [name, cost]).slice(0, 2)).toEqual([
    ['Cell 1', '1,234,567.5'],
    ['', ''],
  ]);
  expect(rows.map((row) => row[1]).join(' ')).toBe(parts.join(', '));
});

test('a long name wraps and loses no letter', () => {
  const [lines] = layOutTable(AWKWARD_TABLES.unbroken).body[0];
  expect(lines.length).toBeGreaterThan(4);
  expect(lines.join('')).toBe('W'.repeat(90));
});
