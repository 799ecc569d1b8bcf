import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry';
import { blankPlant } from '../../../src/core/model/edit';
import { createDocument, DEFAULT_VIEW } from '../../../src/io/document/plantDocument';
import { writeDocumentJson } from '../../../src/io/document/json';
import { workedPlant } from '../../support/plants';
import { productionPlant } from '../../support/production';
import { DOCUMENT_FOR_SOLVER } from '../../support/solver';

const NINE = 'tests/fixtures/plants/nine-parts.csv';
const FOURTEEN = 'tests/fixtures/plants/fourteen-parts.csv';

// Inside the checkout, whose package.json marks the bundle as a module.
mkdirSync('.cache', { recursive: true });
const folder = mkdtempSync('.cache/cli-');
beforeAll(
  () => build({ configFile: 'vite.cli.config.ts', logLevel: 'silent', build: { outDir: folder } }),
  120_000,
);
afterAll(() => rmSync(folder, { recursive: true }));

const run = (words, input = '') =>
  spawnSync(process.execPath, [join(folder, 'main.js'), ...words], { input, encoding: 'utf8' });

function solved(...words) {
  const { stdout, stderr, status } = run(['solve', '--json', ...words]);
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test('convert prints canonical CSV unchanged, and nothing else', () => {
  expect(run(['convert', NINE])).toMatchObject({ status: 0, stdout: readFileSync(NINE, 'utf8'), stderr: '' });
});

test('convert takes standard input, an orientation and prices, and warns on standard error', () => {
  const assumed = run(['convert', '-'], '1;;1\n;1;');
  expect(assumed.stdout).toBe('machine,A,B,C,price\n1,1,0,1,1\n2,0,1,0,1\n');
  expect(assumed.stderr).toMatch(/assumed to be a machine.*--parts-in-rows/);
  const prices = file('prices.csv', 'Machine;Price\n1;1,5\n2;20\n3;7\n9;1');
  const told = run(['convert', '-', '--parts-in-rows', '--prices', prices], '1;;1\n;1;');
  expect(told.stdout).toBe('machine,A,B,price\n1,1,0,1.5\n2,0,1,20\n3,1,0,7\n');
  expect(told.stderr).toMatch(/^\S*prices.csv: 1 row of the price list went unused.*9\.\n$/);
});

test('convert joins files, takes the roles of columns, and prints each form', () => {
  const sheet = file('export.csv', 'ARBPL;MATNR;VORNR;VGW02\nMill;501;20;90\nSaw;501;10;30\nSaw;502;10;60');
  const list = file('stations.csv', 'ARBPL;KAPAZ;Price\nSaw;1800;7\nMill;900;9');
  const roles = ['part=MATNR', 'step=C', 'machine=ARBPL', 'time=4', 'hours=KAPAZ'].flatMap((role) => [
    '--column',
    role,
  ]);
  const convert = (kind) =>
    run(['convert', sheet, list, ...roles, '--time-unit', 'seconds', '--as', kind]).stdout;
  const routing =
    'part,step,machine,time,setup,demand,batch\n501,1,Saw,0.5,,,\n501,2,Mill,1.5,,,\n502,1,Saw,1,,,\n';
  expect(convert('routing')).toBe(routing);
  const { stdout } = run(['convert', '-', '--as', 'machines'], convert('document'));
  expect(stdout).toBe('machine,price,owned,hours,shared\nSaw,7,,1800,no\nMill,9,,900,no\n');
  expect(run(['convert', sheet, '--column', 'piece=MATNR']).stderr).toMatch(/The roles are part, step/);
});

test('hours and owned machines count only with --machines', () => {
  const list = 'machine,price,owned,hours,shared\nSaw,10,3,1800,no';
  const [routes, machines] = [file('saw.csv', 'Part,Route\nA,Saw'), file('saws.csv', list)];
  const both = file('both.csv', `Part,Route\nA,Saw\n\n${list}`);
  expect(solved(routes, '--prices', machines).cost).toBe(12);
  expect(solved(both)).toMatchObject({ cost: 12, stderr: expect.stringContaining('See --machines') });
  expect(solved(routes, '--machines', machines).cost).toBe(32);
});

test('solve proves the cheapest layout and prints every field', () => {
  const result = solved(NINE);
  expect(result).toMatchObject({
    file: NINE,
    method: 'exact',
    cost: 135.8,
    proven: true,
    lowerBound: 135.8,
    oneShopCost: 176.2,
    rocCost: 176.2,
    rocOrder: { machines: [...'682153749'], parts: [...'AIFBECHGD'] },
    evaluations: 511,
    seconds: expect.any(Number),
    stderr: '',
  });
  expect(result.cells).toContainEqual({
    parts: ['B', 'F'],
    machines: ['2', '6', '7'],
    cost: 17,
    copies: { 2: 1, 6: 1, 7: 1 },
  });
  expect(run(['solve', NINE]).stdout).toMatch(
    /135\.8, proven optimal[^]*parts B, F; machines 2, 6, 7; cost 17/,
  );
});

test('the bundle loads the solver', () => {
  writeFileSync(join(folder, 'rules.json'), DOCUMENT_FOR_SOLVER);
  expect(solved(join(folder, 'rules.json'))).toMatchObject({ proven: true });
});

test('--subset-parts 0 proves a small plant by column generation', () => {
  expect(solved(FOURTEEN, '--subset-parts', '0')).toMatchObject({ cost: 295, proven: true });
});

test.each(METHODS.map(({ id }) => id))('%s gives cells that add up to its cost', (method) => {
  const { cost, cells } = solved(NINE, '--method', method);
  expect(cost).toBeGreaterThanOrEqual(135.8);
  expect(cells.reduce((sum, cell) => sum + cell.cost, 0)).toBeCloseTo(cost, 9);
  expect(cells.flatMap(({ parts }) => parts).sort()).toEqual([...'ABCDEFGHI']);
});

test('a seed and a number of draws fix a run, which claims no proof', () => {
  const draw = (seed) => solved(FOURTEEN, '--method', 'polarised', '--draws', '40', '--seed', seed);
  expect(draw('3')).toMatchObject({
    cells: draw('3').cells,
    evaluations: 40,
    proven: false,
    lowerBound: null,
  });
  expect(draw('4').cells).not.toEqual(draw('3').cells);
});

test('the reordering methods give their order, their grouping and its efficacy', () => {
  const key = (plant, ...words) => {
    const result = solved(`tests/fixtures/plants/${plant}.csv`, '--method', ...words);
    const { machines, parts } = result.order;
    expect(result.cells.flatMap((cell) => cell.machines).sort()).toEqual(machines.toSorted());
    expect(result.cells.flatMap((cell) => cell.parts).sort()).toEqual(parts.toSorted());
    return { ...result, order: `${machines.join('')} ${parts.join('')}` };
  };
  expect(key('nine-parts', 'roc', '--columns-first').order).toBe('812654937 ACEIHFBGD');
  expect(key('nine-parts', 'direct').order).toBe('194586237 CAGDHEIFB');
  const textbook = { efficacy: 17 / 23, exceptional: 2, voids: 4 };
  expect(key('bottleneck', 'direct')).toMatchObject({ order: '6237415 ICEBFGDHA', ...textbook });
  expect(key('bottleneck', 'bond')).toMatchObject(textbook);
  // Single linkage merges at 2/3, 2/3, 1/2, 1/2, 2/5 and 0.
  expect(key('bottleneck', 'similarity', '--cut', '0.45')).toMatchObject({ cut: 0.45, ...textbook });
  expect(key('bottleneck', 'similarity', '--cut', '0.3').cells).toHaveLength(2);
});

test('an answer key sorts and prints the file’s rows first', () => {
  const lines = readFileSync(NINE, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(',').slice(0, -1));
  const turned = lines[0].map((_, column) => lines.map((line) => line[column]).join()).join('\n');
  const path = file('turned.csv', turned.replace('machine', 'part'));
  const { stdout, stderr } = run(['solve', path, '--method', 'roc', '--linkage', 'single']);
  expect(stdout).toContain(
    'Parts in order: A, C, E, I, H, F, B, G, D\n  Machines in order: 8, 1, 2, 6, 5, 4, 9, 3, 7\n  Cell 1',
  );
  expect(stderr).toContain('roc does not use --linkage');
});

test('efficacy gives a grouping and its measures', () => {
  const { cells, efficacy, exceptional, voids } = solved(
    'tests/fixtures/plants/bottleneck.csv',
    '--method',
    'efficacy',
  );
  expect(efficacy).toBe((19 - exceptional) / (19 + voids));
  expect(efficacy).toBeGreaterThanOrEqual(17 / 23);
  expect(cells.flatMap(({ machines }) => machines).sort()).toEqual([...'1234567']);
});

test("a document's weights hold unless an option sets them", () => {
  const weights = { alpha: 0, beta: 0, growth: 'quadratic' };
  const document = { ...createDocument('Nine', workedPlant('nine-parts')), weights };
  const path = file('nine.json', writeDocumentJson({ document, view: DEFAULT_VIEW }));
  expect(solved(path).cost).toBe(14.2);
  expect(solved(path, '--alpha', '1', '--beta', '1,0').cost).toBe(135.8);
  expect(solved(NINE, '--growth', 'linear').cost).toBe(32.2);
});

test("solve honours a document's what-if prices and says so, and convert prints the typed ones", () => {
  const document = {
    ...createDocument('Split', workedPlant('one-split')),
    priceFactor: 2,
    trialPrices: { 2: 5 },
  };
  const path = file('split.json', writeDocumentJson({ document, view: DEFAULT_VIEW }));
  const { cost, stderr } = solved(path);
  expect(cost).toBe(29);
  expect(stderr).toContain('machine 3 at 10 (typed 1); all other prices ×2');
  expect(stderr).toContain('Every machine has the default price of 1.');
  expect(run(['convert', path]).stdout).toBe(readFileSync('tests/fixtures/plants/one-split.csv', 'utf8'));
});

test("solve honours a document's what-if demand and says so", () => {
  const plant = productionPlant('gear-shop');
  const doubled = { ...plant, parts: plant.parts.map((part) => ({ ...part, demand: part.demand * 2 })) };
  const [tried, typed] = [
    { ...createDocument('Gears', plant), demandFactor: 2 },
    createDocument('Gears', doubled),
  ].map((document) => solved(file('gears.json', writeDocumentJson({ document, view: DEFAULT_VIEW }))));
  expect([tried.cost, tried.toBuy]).toEqual([typed.cost, typed.toBuy]);
  expect(tried.stderr).toContain('what-if: all demand ×2.');
});

test('an empty plant is not proven optimal', () => {
  const document = createDocument('Empty', blankPlant(2, 3));
  const path = file('empty.json', writeDocumentJson({ document, view: DEFAULT_VIEW }));
  expect(solved(path)).toMatchObject({ proven: false, stderr: expect.stringContaining('no operations') });
});

test('the time limit keeps the best so far, unproven', () => {
  const result = solved(FOURTEEN, '--method', 'uniform', '--draws', '1e12', '--time-limit', '0.05');
  expect(result).toMatchObject({ proven: false, stderr: expect.stringMatching(/Stopped after 0.05 s/) });
  expect(result.cost).toBeLessThanOrEqual(result.rocCost);
});

test('a bad file does not cost a batch its other answers', () => {
  const { stdout, stderr, status } = run(['solve', '--json', NINE, 'absent.csv', FOURTEEN]);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).cost),
  ).toEqual([135.8, 295]);
  expect([status, stderr]).toEqual([1, 'cellwright: absent.csv: There is no such file.\n']);
});

test.each([
  [['sovle'], /no command "sovle"/],
  [['solve'], /at least one file/],
  [['solve', NINE, '--method', 'magic'], /--method must be exact, anneal, .* or efficacy/],
  [['solve', NINE, '--alpha', '-1'], /--alpha cannot be negative/],
  [['solve', NINE, '--alpha'], /--alpha needs a value/],
  [['solve', NINE, '--method', 'uniform', '--draws', '1.5'], /--draws must be a whole number/],
  [['convert', NINE, '--json'], /no option --json/],
  [['convert', NINE, '--parts-in-rows', '--machines-in-rows'], /not both/],
  [['convert', 'tests'], /folder/],
  [['convert', '-'], /empty/],
  [['--port', '70000'], /--port must be at most 65,535/],
])('%j is refused in one line', (words, cause) => {
  const { status, stdout, stderr } = run(words);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^cellwright: .*\n$/);
  expect(stderr).toMatch(cause);
});

test('help names every method', () => {
  const { stdout } = run(['--help']);
  for (const { id } of METHODS) expect(stdout).toContain(`\n  ${id} `);
});
