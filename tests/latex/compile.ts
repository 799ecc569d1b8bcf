// Compiles the LaTeX of every kind of figure, and of awkward tables, with a real TeX: `npm run test:latex [NAME…]`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { arrange } from '../../src/core/model/arrange';
import { rocLayout } from '../../src/core/model/layout';
import { latexOf } from '../../src/figures/export/latex/table';
import { matrixFigure } from '../../src/figures/matrix/matrixFigure';
import { layoutScene } from '../../src/figures/matrix/scenes';
import { readDocumentJson } from '../../src/io/document/json';
import { AWKWARD_TABLES } from '../support/latexTables';
import { GALLERY } from '../unit/figures/gallery';

const FOLDER = '.cache/latex';
const FAULT = /^(! .*|Overfull \\[hv]box.*|Missing character.*)$/m;

function longNames(rowAxis) {
  const { plant, weights } = readDocumentJson(
    readFileSync('tests/fixtures/shops/long-names.json', 'utf8'),
  ).document;
  const problem = { plant: { ...plant, rowAxis }, weights };
  return matrixFigure(layoutScene(arrange(problem, rocLayout(plant)), 'Long names')).table();
}

const TABLES = {
  ...Object.fromEntries(
    Object.entries(GALLERY).map(([name, make]) => [name, async () => (await make()).table()]),
  ),
  ...Object.fromEntries(Object.entries(AWKWARD_TABLES).map(([name, table]) => [name, () => table])),
  'long-names': () => longNames(undefined),
  'long-names-by-part': () => longNames('parts'),
};

let failures = 0;

function compile(name, source, engine) {
  writeFileSync(`${FOLDER}/${name}.tex`, source);
  const { error, status } = spawnSync(engine, ['-interaction=batchmode', '-halt-on-error', name], {
    cwd: FOLDER,
  });
  if (error) throw new Error(`This check needs ${engine}: see docs/reference/figures.md.`, { cause: error });
  const fault =
    FAULT.exec(readFileSync(`${FOLDER}/${name}.log`, 'utf8'))?.[0] ?? (status ? 'failed' : undefined);
  if (fault) failures++;
  console.log(`${name} (${engine}): ${fault ?? 'ok'}`);
}

mkdirSync(FOLDER, { recursive: true });
const chosen = process.argv.slice(2);
const papers = new Map();
for (const name of chosen.length > 0 ? chosen : Object.keys(TABLES)) {
  const source = latexOf(name, await TABLES[name]());
  const engine = /^% !TeX program = (\w+)$/m.exec(source)[1];
  compile(name, source, engine);
  const paper = papers.get(engine) ?? papers.set(engine, { preamble: new Set(), inputs: [] }).get(engine);
  for (const line of source.split('\\begin{document}')[0].match(/^ {2}.*/gm) ?? []) paper.preamble.add(line);
  paper.inputs.push(`\\section*{${name}}\\input{${name}}\\bigskip`);
}
// As an author would use them: in a paper of their own, with only the preamble that the files ask for.
for (const [engine, { preamble, inputs }] of papers) {
  const lines = [
    '\\documentclass[12pt]{article}',
    ...preamble,
    '\\begin{document}',
    ...inputs,
    '\\end{document}',
  ];
  compile(`paper-${engine}`, lines.join('\n'), engine);
}
console.log(`${failures} failed. The pages are in ${FOLDER}.`);
process.exitCode = failures > 0 ? 1 : 0;
