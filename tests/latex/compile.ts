// Compiles the LaTeX of every kind of figure, and of awkward tables, with a real TeX: `npm run test:latex [NAME…]`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { arrange } from '../../src/core/model/arrange';
import { rocLayout } from '../../src/core/model/layout';
import { exportableTables } from '../../src/features/export/exportableTables';
import { printedTable } from '../../src/features/export/printedTable';
import { latexOf } from '../../src/figures/export/latex/table';
import { matrixFigure } from '../../src/figures/matrix/matrixFigure';
import { layoutScene } from '../../src/figures/matrix/scenes';
import { readDocumentJson } from '../../src/io/document/json';
import { AWKWARD_TABLES } from '../support/latexTables';
import { productionPlant } from '../support/production';
import { GALLERY } from '../unit/figures/gallery';

const FOLDER = '.cache/latex';
const FAULT = /^(! .*|Overfull \\[hv]box.*|LaTeX Warning: Float too large.*|Missing character.*)$/m;

const LONG_NAMES = readDocumentJson(readFileSync('tests/fixtures/shops/long-names.json', 'utf8')).document;

function longNames(rowAxis) {
  const { plant, weights } = LONG_NAMES;
  const problem = { plant: { ...plant, rowAxis }, weights };
  return matrixFigure(layoutScene(arrange(problem, rocLayout(plant)), 'Long names')).table();
}

/** What the Export dialog offers for a plant. */
function resultsOf(name, document) {
  const { plant, weights } = document;
  const arrangement = arrange({ plant, weights }, rocLayout(plant));
  return exportableTables(document, { layout: { arrangement, status: 'made by hand' }, runs: [] }).map(
    (table) => [
      `${name}-${table.name.toLowerCase().replaceAll(' ', '-')}`,
      () => printedTable(table.build()),
    ],
  );
}

const TABLES = {
  ...Object.fromEntries(
    Object.entries(GALLERY).map(([name, make]) => [name, async () => (await make()).table()]),
  ),
  ...Object.fromEntries(Object.entries(AWKWARD_TABLES).map(([name, table]) => [name, () => table])),
  'long-names': () => longNames(undefined),
  'long-names-by-part': () => longNames('parts'),
  ...Object.fromEntries([
    ...resultsOf('long-names', LONG_NAMES),
    ...resultsOf('gear-shop', { ...LONG_NAMES, name: 'Gear shop', plant: productionPlant('gear-shop') }),
  ]),
};

let failures = 0;

function compile(name, source, engine) {
  writeFileSync(`${FOLDER}/${name}.tex`, source);
  const { error, status } = spawnSync(engine, ['-interaction=batchmode', '-halt-on-error', name], {
    cwd: FOLDER,
  });
  if (error)
    throw new Error(`This check needs ${engine}: see docs/developers/architecture.md.`, { cause: error });
  const fault =
    FAULT.exec(readFileSync(`${FOLDER}/${name}.log`, 'utf8'))?.[0] ?? (status ? 'failed' : undefined);
  if (fault) failures++;
  console.log(`${name} (${engine}): ${fault ?? 'ok'}`);
}

mkdirSync(FOLDER, { recursive: true });
const chosen = process.argv.slice(2);
const CLASS_OPTIONS = { plain: '12pt', journal: 'twocolumn' };
const papers = new Map();
for (const title of chosen.length > 0 ? chosen : Object.keys(TABLES)) {
  const table = await TABLES[title]();
  for (const page of Object.keys(CLASS_OPTIONS)) {
    const [name, source] = [`${title}-${page}`, latexOf([{ title, table }], page)];
    const engine = /^% !TeX program = (\w+)$/m.exec(source)[1];
    compile(name, source, engine);
    const key = `paper-${page}-${engine}`;
    const paper =
      papers.get(key) ?? papers.set(key, { page, engine, preamble: new Set(), inputs: [] }).get(key);
    for (const line of source.split('\\begin{document}')[0].match(/^ {2}.*/gm) ?? [])
      paper.preamble.add(line);
    paper.inputs.push(
      `\\section*{${title}}\\input{${name}}${page === 'journal' ? '\\clearpage' : '\\bigskip'}`,
    );
  }
}
// As an author would use them: in a paper of their own, with only the preamble that the files ask for.
for (const [name, { page, engine, preamble, inputs }] of papers) {
  const lines = [
    `\\documentclass[${CLASS_OPTIONS[page]}]{article}`,
    ...preamble,
    '\\begin{document}',
    ...inputs,
    '\\end{document}',
  ];
  compile(name, lines.join('\n'), engine);
}
console.log(`${failures} failed. The pages are in ${FOLDER}.`);
process.exitCode = failures > 0 ? 1 : 0;
