import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { PRODUCTION_CASES, wordsOf } from '../../../bench/productionReference';
import { solve } from '../../../src/cli/solve';

afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

async function run(...words) {
  const [out, error] = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  await solve(words);
  const [stdout, stderr] = [out, error].map((spy) => spy.mock.calls.join('\n'));
  vi.restoreAllMocks();
  return { stdout, stderr, status: process.exitCode ?? 0 };
}

const solved = async (...words) => JSON.parse((await run(...words, '--json')).stdout);
const casesThatAre = (standing) => PRODUCTION_CASES.filter((known) => known.standing === standing);
const GEAR_SHOP = wordsOf(PRODUCTION_CASES[0]).slice(0, 3);
const NINE = 'tests/fixtures/plants/nine-parts.csv';

test.each(casesThatAre('optimal'))('proves $plant with $options', async (known) => {
  const { cost, duplicatesPrice, oneShopCost, oneShopCopies, toBuy } = known;
  expect(await solved(...wordsOf(known))).toMatchObject({
    cost,
    duplicatesPrice,
    oneShopCost,
    oneShopCopies,
    toBuy,
    proven: true,
  });
});

// How near the best known they come is the benchmark's to measure.
test.each(casesThatAre('best known'))('bounds $plant with $options', async (known) => {
  const result = await solved(...wordsOf(known), '--time-limit', '0.2');
  expect(result).toMatchObject({ oneShopCost: known.oneShopCost, oneShopCopies: known.oneShopCopies });
  expect(result.lowerBound ?? 0).toBeLessThanOrEqual(known.cost);
});

test('refuses rules that nothing satisfies, and names those that clash', async () => {
  const { stdout, stderr, status } = await run(...wordsOf(casesThatAre('impossible')[0]));
  expect([stdout, status]).toEqual(['', 1]);
  expect(stderr).toMatch(/No layout fits.*“at most 2 cells” and “at most 5 parts in a cell” clash/);
});

test("a cell's machines, copies and cost leave out shared machines", async () => {
  const { cells } = await solved(
    ...GEAR_SHOP,
    '--alpha',
    '1000',
    '--beta',
    '1000',
    '--shared',
    'Furnace',
    '--shared',
    'Paint',
  );
  expect(cells.find(({ parts }) => parts.includes('Gearbox case'))).toEqual({
    parts: ['Gearbox case', 'End cover', 'Valve body'],
    machines: ['Mill', 'Drill'],
    copies: { Mill: 2, Drill: 1 },
    cost: 275_000,
  });
});

test('the rules work on a plain matrix', async () => {
  const { cells, proven } = await solved(NINE, '--together', 'A,D', '--apart', 'A,C', '--most-cells', '3');
  const { parts } = cells.find((cell) => cell.parts.includes('A'));
  expect([proven, cells.length <= 3, parts.includes('D'), parts.includes('C')]).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test.each([
  [['--together', 'Input shaft,Shaft'], '--together names “Shaft”, which is not one of the parts'],
  [['--apart', 'Pinion'], '--apart needs two or more different parts'],
  [['--shared', 'Oven'], '--shared names “Oven”, which is not one of the machines'],
  [['--method', 'greedy'], 'Greedy cannot solve this plant'],
])('refuses %j', async (words, message) => {
  const { stderr, status } = await run(...GEAR_SHOP, ...words);
  expect([stderr, status]).toEqual([expect.stringContaining(message), 1]);
});

test.skipIf(!process.env.CELLWRIGHT_DATA)(
  "one shop's machines for a published routing sheet are as published",
  async () => {
    const [routing, machines] = ['csv', 'machines.csv'].map((end) =>
      join(process.env.CELLWRIGHT_DATA, `user-files/routing-sheet.${end}`),
    );
    const result = await solved(routing, '--machines', machines, '--utilisation', '88.2');
    expect(Object.values(result.oneShopCopies).join(' ')).toBe('12 36 10 50 23 27 10 34 31 55 8 35 55');
    expect(result).toMatchObject({
      cost: 134_390_297,
      oneShopCost: 134_390_569,
      duplicatesPrice: 0,
      proven: true,
    });
  },
);

test('a cost of a trillion is printed with its cents', async () => {
  const file = 'tests/fixtures/shops/one-huge-price.csv';
  expect(await solved(file)).toMatchObject({ cost: 1e12 + 516.98, proven: true });
  expect((await run(file)).stdout).toContain('1,000,000,000,516.98, proven optimal');
});
