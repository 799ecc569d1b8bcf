import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadSolver } from '../../../src/cli/loadSolver';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { arrange } from '../../../src/core/model/arrange';
import { rocLayout } from '../../../src/core/model/layout';
import { DEFAULT_WEIGHTS } from '../../../src/core/model/problem';
import { listPlans } from '../../../src/core/plans/plan';
import { searchPlans } from '../../../src/core/plans/searchPlans';
import { exactSolve } from '../../../src/core/whatif/solving';
import { exportableTables } from '../../../src/features/export/exportableTables';
import { planReport, workedSolution } from '../../../src/features/handout/solution';
import { createDocument } from '../../../src/io/document/plantDocument';
import { writeWorkbook } from '../../../src/io/export/workbook';
import { readFiles } from '../../../src/io/import/readFiles';
import { loadSource } from '../../../src/io/import/source';
import { AWKWARD_LABELS } from '../../support/documents';
import { workedProblem } from '../../support/plants';
import { anyProductionPlant, productionPlant } from '../../support/production';

const inBlocks = (plant) => arrange({ plant, weights: DEFAULT_WEIGHTS }, rocLayout(plant));

const sheetsOf = (arrangement, plans) =>
  exportableTables(createDocument('Shop', arrangement.problem.plant), {
    layout: { arrangement, status: 'proven optimal', plans },
    runs: [],
  }).map(({ name, build }) => ({ name, ...build() }));

async function open(sheets) {
  const blob = await writeWorkbook(sheets, { header: '#eeeeee', faint: '#999999', tints: ['#ddeeff'] });
  const source = await loadSource(new Uint8Array(await blob.arrayBuffer()));
  const { plant, reports } = readFiles([{ name: 'Shop.xlsx', source }]);
  return { plant, ...reports[0] };
}

describe('the gear shop in two cells, with a lathe too few, a saw too many and a shared furnace', async () => {
  const given = productionPlant('gear-shop', ['Furnace']);
  const owned = { Lathe: 2, Saw: 4 };
  const machines = given.machines.map((machine) => ({
    ...machine,
    owned: owned[machine.label] ?? machine.owned,
  }));
  const problem = { plant: { ...given, machines, currency: '€' }, weights: DEFAULT_WEIGHTS };
  const found = await runToEnd(searchPlans(problem, exactSolve(loadSolver)));
  const plans = listPlans(problem, found, [], found.stretches[1].layout);
  const { arrangement } = plans.present;
  const rows = Object.fromEntries(sheetsOf(arrangement, plans).map(({ name, rows }) => [name, rows]));

  test('the shopping list keeps capacity apart from the cells', () => {
    expect(rows['Shopping list']).toEqual([
      [
        'Machine',
        'Copies needed',
        'Owned',
        'For capacity',
        'For the cells',
        'To buy',
        'Price each (€)',
        'To pay for capacity (€)',
        'To pay for the cells (€)',
        'To pay (€)',
      ],
      ['Lathe', 3, 2, 1, 0, 1, 95_000, 95_000, 0, 95_000],
      ['Drill', 2, 1, 0, 1, 1, 22_000, 0, 22_000, 22_000],
      ['Total', null, null, 1, 1, 2, null, 95_000, 22_000, 117_000],
    ]);
    const summary = Object.fromEntries(rows.Summary);
    expect(summary).toMatchObject({ Currency: '€', Period: 'year', 'Price of all to buy': 117_000 });
    expect(summary.Plan).toMatch(/^Plan B makes \d cells with 1 duplicate, for €22,000/);
    expect(rows.Plans.filter((row) => row[1] === 'yes').map((row) => row.slice(6, 9))).toEqual([
      [22_000, 95_000, 117_000],
    ]);
  });

  test('the loads add up to the routes, and the costs to the total', () => {
    const [header, ...loads] = rows.Loads;
    const hours = given.parts.flatMap(({ steps, demand, batch }) =>
      steps.map(({ time, setup }) => (demand * (time + setup / batch)) / 60),
    );
    const total = (numbers) => numbers.reduce((a, b) => a + b);
    expect(header[2]).toBe('Load (h a year)');
    expect(total(loads.map((row) => row[2]))).toBeCloseTo(total(hours), 0);
    expect(loads.at(-1).slice(0, 2)).toEqual(['Shared', 'Furnace']);
    const costs = rows['Cost breakdown'].slice(1).map((row) => row.at(-1));
    expect(total(costs.slice(0, -1))).toBe(costs.at(-1));
    expect(total(rows['Layout matrix'].slice(1).map((row) => row.at(-1)))).toBe(
      arrangement.price - arrangement.sparePrice,
    );
  });

  test('the handout leads with the plan, and its worked steps count capacity too', () => {
    const options = { status: 'proven optimal', first: 'machines', rowAxis: 'machines', plans };
    const chapters = planReport(arrangement, options);
    expect(chapters.map(({ title }) => title)).toEqual([
      'The plan',
      'The shopping list',
      'The cells',
      'The loads',
      'The cost',
    ]);
    expect(chapters[0].paragraphs[1]).toBe(
      'Every plan, and one shop too, must also buy 1 machine for capacity, for €95,000.',
    );
    expect(chapters[1].table.rows.map((row) => [row[0], row[2]])).toEqual([
      ['For capacity', '€95,000'],
      ['Lathe', '1 × 95,000 = €95,000'],
      ['For the cells', '€22,000'],
      ['Drill', '1 × 22,000 = €22,000'],
      ['Total', '€117,000'],
    ]);
    expect(chapters[4].table.rows.slice(-3).map(([name]) => name)).toEqual(['Shared', 'Spare', 'Total']);
    expect(
      workedSolution(arrangement, options)
        .map(({ title }) => title)
        .slice(3),
    ).toEqual(['The cells', 'The loads', 'The shopping list', 'The result']);
  });
});

test('a classroom plant has the same sheets as ever', () =>
  expect(sheetsOf(inBlocks(workedProblem('nine-parts').plant)).map(({ name }) => name)).toEqual([
    'Plant',
    'Summary',
    'Cells',
    'Cost breakdown',
    'Shopping list',
    'Layout matrix',
    'Ordered matrix',
  ]));

test('the workbook opens again as the same plant, whatever its names', async () => {
  const words = [
    ...AWKWARD_LABELS,
    'Total',
    'price',
    'part',
    'yes',
    'Shared',
    'hours',
    'owned',
    'machine',
    'lathe',
    'Lathe',
    ' Lathe',
    '7',
    '007',
    '1e3',
    '_x0041_',
    'a\nb',
    '?',
    'Saw/Mill',
    'A or B',
  ];
  const name = fc.oneof(fc.constantFrom(...words), fc.string({ minLength: 1, unit: 'grapheme' }));
  const names = fc.uniqueArray(name, { minLength: 7, maxLength: 7 });
  const units = fc.record(
    { period: name, currency: name, utilisation: fc.constantFrom(88.2, 1, 100) },
    { requiredKeys: [] },
  );
  const routes = fc.array(fc.constantFrom('ordered', 'ordered', 'unordered', 'none'), {
    minLength: 7,
    maxLength: 7,
  });
  // A missing value and its default are the same plant.
  const facts = ({ machines, parts, utilisation, period, currency }) => ({
    machines: machines.map(({ label, price, owned, hours, shared = false }) => ({
      label,
      price,
      owned,
      hours,
      shared,
    })),
    parts: parts.map(({ label, needs, steps, unordered, demand, batch }) => ({
      ...{ label, needs, demand, batch },
      steps: (steps ?? needs.map((machine) => ({ machine }))).map(({ machine, time = 0, setup = 0 }) => [
        machine,
        time,
        setup,
      ]),
      isOrdered: needs.length > 1 && steps !== undefined && !unordered,
    })),
    ...{ utilisation, period, currency },
  });
  await fc.assert(
    fc.asyncProperty(
      anyProductionPlant(),
      names,
      names,
      units,
      routes,
      async (given, machines, parts, units, routes) => {
        const plant = {
          ...given,
          ...units,
          machines: given.machines.map((machine, at) => ({ ...machine, label: machines[at] })),
          parts: given.parts.map((part, at) => ({
            ...part,
            label: parts[at],
            ...{ unordered: { unordered: true }, none: { steps: undefined } }[routes[at]],
          })),
        };
        const opened = await open(sheetsOf(inBlocks(plant)));
        expect(opened.fault).toBeUndefined();
        expect(facts(opened.plant)).toEqual(facts(plant));
        expect(opened.notices.filter(({ isDoubt }) => isDoubt)).toEqual([]);
      },
    ),
    { numRuns: 40 },
  );
});

test('a utilisation that was edited to nonsense is refused with its row', async () => {
  const sheets = sheetsOf(inBlocks({ ...productionPlant('twelve'), utilisation: 90 }));
  sheets.find(({ name }) => name === 'Units').rows[1][1] = 190;
  expect((await open(sheets)).fault).toMatch(
    /row 2: the highest utilisation, in percent, must be at most 100/,
  );
});

test('a workbook that was edited is read with its edits, and two prices for one machine are a doubt', async () => {
  const sheets = sheetsOf(inBlocks(productionPlant('twelve')));
  const rowsOf = (wanted) => sheets.find(({ name }) => name === wanted).rows;
  rowsOf('Routes')[1][3] = '12 min';
  rowsOf('Machines')[1][1] += 1;
  const { plant, notices } = await open(sheets);
  expect(plant.parts[0].steps[0].time).toBe(12);
  expect(notices.filter(({ isDoubt }) => isDoubt).map(({ text }) => text)).toEqual([
    expect.stringContaining('two prices'),
  ]);
  rowsOf('Routes')[1][3] = -1;
  expect((await open(sheets)).fault).toMatch(/Routes.*negative.*row 2/);
});
