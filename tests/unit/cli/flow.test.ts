import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { flow } from '../../../src/cli/flow';
import { productionPath } from '../../support/production';

const folder = mkdtempSync(join(tmpdir(), 'cellwright-flow-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function fileOf(text) {
  const file = join(folder, 'chart.csv');
  writeFileSync(file, text);
  return file;
}

async function run(...words) {
  const [out] = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  await flow(words);
  return out.mock.lastCall[0];
}

const json = async (...words) => JSON.parse(await run(...words, '--json'));
const GEAR_SHOP = [productionPath('gear-shop.csv'), '--machines', productionPath('gear-shop.machines.csv')];
const SQUARE = 'From/To,1,2,3,4\n1,0,5,0,25\n2,30,0,0,15\n3,10,40,0,0\n4,10,0,0,0\n';

test.each([SQUARE, 'from,to,amount\n1,2,5\n1,4,20\n2,1,30\n2,4,15\n3,1,10\n3,2,40\n4,1,10\n1,4,5\n'])(
  'orders the chart %j',
  async (text) => {
    const { fromTo, lines } = await json(fileOf(text));
    const line = { order: ['3', '2', '1', '4'], inSequence: 95, bypassing: 25, backtracking: 15 };
    expect(lines).toEqual({ hollier1: line, hollier2: line, best: { ...line, proven: true } });
    expect(fromTo).toHaveLength(7);
    expect(fromTo).toContainEqual({ from: '1', to: '4', amount: 25 });
  },
);

test('prints the sums and the three percentages', async () => {
  const text = await run(fileOf(SQUARE));
  expect(text).toContain('3 (From 50, To 0) sends 10 to 1; 40 to 2');
  expect(text).toContain(
    'Best order: 3 > 2 > 1 > 4\n    95 in sequence (70.4%), 25 bypassing (18.5%), 15 backtracking (11.1%)',
  );
});

test('takes routes as one line, by demand or by batches', async () => {
  expect((await json(GEAR_SHOP[0])).fromTo).toContainEqual({ from: 'Drill', to: 'Mill', amount: 3500 });
  expect((await json(GEAR_SHOP[0], '--by', 'batches')).fromTo).toContainEqual({
    from: 'Drill',
    to: 'Mill',
    amount: 97,
  });
});

test('--cells gives a line for each cell of the best layout', async () => {
  const { cells } = await json(
    ...GEAR_SHOP,
    ...'--cells --alpha 1000 --beta 1000 --shared Furnace --shared Paint'.split(' '),
  );
  expect(cells).toHaveLength(4);
  expect(cells.find(({ parts }) => parts.includes('Oil pan')).lines.best.order).toEqual([
    'Laser',
    'Bender',
    'Welder',
    'Drill',
  ]);
});

test('says what is missing or wrong', async () => {
  await expect(run('tests/fixtures/plants/nine-parts.csv')).rejects.toThrow(/has no routes/);
  await expect(run(fileOf(SQUARE), '--cells')).rejects.toThrow(/no parts, so it has no cells/);
  await expect(run(fileOf('from,to,amount\nSaw,Mill,5\nMill,Saw,-2\n'))).rejects.toThrow(/from Mill to Saw/);
});

const DATA = process.env.CELLWRIGHT_DATA;

test.skipIf(!DATA)('a published routing sheet gives its authors’ amounts', async () => {
  const { fromTo } = await json(join(DATA, 'user-files/routing-sheet.csv'));
  expect(fromTo).toContainEqual({ from: 'A', to: 'B', amount: 1_780_000 });
  expect(fromTo).toContainEqual({ from: 'I', to: 'J', amount: 4_180_000 });
});
