import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPlant, usersOfMachines } from '../../../src/core/model/plant';
import { canonicalRows, toCanonicalCsv } from '../../../src/io/canonicalCsv';
import { toCsv } from '../../../src/io/export/csv';
import { plantTable } from '../../../src/io/export/matrixTables';
import { writeWorkbook } from '../../../src/io/export/workbook';
import { runs } from '../../support/runs';
import { expectRefusal } from './refusal';
import { blobBytes, read } from './support';

const TRAPS = [
  '=1+1',
  '<b>',
  'Total',
  'price',
  'machine',
  'Part',
  '007',
  '1.0',
  '1',
  '0',
  'x',
  '-',
  '# 1',
  'a,b',
  'a;b',
  '"',
  "'",
  'Step 1',
  'Step 2',
  'Route',
  'P1',
  'M1',
  'A: B',
  'sep=;',
  '---',
  'Notes',
  'a\r\nb',
  '齿轮',
  'constructor',
];

const anyLabel = fc.oneof(fc.constantFrom(...TRAPS), fc.string({ minLength: 1, maxLength: 5 }));
const anyPrice = fc.oneof(
  fc.constantFrom(0, 1, 1.234, 150.001, 0.1 + 0.2, 1e-7, 1e12),
  fc.nat(99_999).map((count) => count / 1000),
);

const plantsOf = (machineLabels, partLabels, price) =>
  fc
    .tuple(machineLabels, partLabels)
    .chain(([machines, parts]) =>
      fc
        .tuple(
          fc.tuple(...machines.map((label) => fc.record({ label: fc.constant(label), price }))),
          fc.tuple(
            ...parts.map((label) =>
              fc.record({ label: fc.constant(label), needs: fc.subarray([...machines.keys()]) }),
            ),
          ),
        )
        .map(([machines, parts]) => createPlant(machines, parts)),
    );

const labels = fc.uniqueArray(anyLabel, { minLength: 1, maxLength: 5 });
const oddPlant = plantsOf(labels, labels, anyPrice);

test.each([
  ['canonical CSV', toCanonicalCsv, 1500],
  ['CSV for Excel', (plant) => toCsv(canonicalRows(plant)), 500],
  ['CSV with semicolons', (plant) => toCsv(canonicalRows(plant), 'semicolon'), 1500],
  [
    'a workbook',
    async (plant) => {
      const sheets = ['Plant', 'Ordered'].map((name) => ({ name, ...plantTable(plant) }));
      return blobBytes(await writeWorkbook(sheets, { header: '#eeeeee', faint: '#999999', tints: [] }));
    },
    100,
  ],
])('%s comes back identically, with no doubt', async (_, write, numRuns) => {
  const comesBack = async (plant) => {
    const reading = await read(await write(plant));
    expect([reading.plant, reading.doubts]).toEqual([plant, []]);
  };
  await fc.assert(fc.asyncProperty(oddPlant, comesBack), { numRuns: runs(numRuns) });
});

const namesFrom = (...kinds) =>
  fc
    .tuple(fc.constantFrom(...kinds), fc.integer({ min: 2, max: 8 }))
    .map(([kind, count]) =>
      Array.from({ length: count }, (_, index) =>
        Array.isArray(kind) ? kind[index] : `${kind}${index + 1}`,
      ),
    );
const LETTERS = [...'ABCDEFGH'];
const usualPlant = plantsOf(
  namesFrom('M', '', LETTERS, ['Saw', 'Fräse', 'Lathe', 'Drill', 'Press', 'Oven', 'Mill', 'Grinder']),
  namesFrom('P', '', LETTERS, ['Gear', 'Cam', 'Shaft', 'Böhrer', 'Pin', 'Lid', 'Axle', 'Hub']),
  fc.constantFrom(1, 2.5, 40, 150000),
).filter(
  (plant) =>
    plant.parts.every(({ needs }) => needs.length > 0) &&
    usersOfMachines(plant).every(({ length }) => length > 0),
);

const routeOf = (plant, { needs }) => needs.map((machine) => plant.machines[machine].label);
const turned = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const matrixOf = (plant, corner, yes, no) => [
  [corner, ...plant.parts.map(({ label }) => label)],
  ...plant.machines.map(({ label }, machine) => [
    label,
    ...plant.parts.map(({ needs }) => (needs.includes(machine) ? (yes ?? needs.indexOf(machine) + 1) : no)),
  ]),
];
const priceOf = (plant, row) => (row === 0 ? 'Price' : plant.machines[row - 1].price);
const pairsOf = (plant) =>
  plant.parts.flatMap((part) => routeOf(plant, part).map((machine) => [part.label, machine]));
const stepsOf = (plant) => plant.parts.map((part) => [part.label, ...routeOf(plant, part)]);
const joinedBy = (plant, mark) => plant.parts.map((part) => [part.label, routeOf(plant, part).join(mark)]);

/** Headings say what these are, so each must come back. */
const HEADED = {
  matrix: (plant) => matrixOf(plant, 'Machine', 1, 0),
  crosses: (plant) => matrixOf(plant, 'MACHINES', 'x', ''),
  turned: (plant) => turned(matrixOf(plant, 'Part', 1, '')),
  steps: (plant) => turned(matrixOf(plant, 'Part', undefined, 0)),
  priced: (plant) => matrixOf(plant, 'Machine', 1, 0).map((row, at) => [...row, priceOf(plant, at)]),
  pricedRow: (plant) =>
    turned(matrixOf(plant, 'part', 'TRUE', 'FALSE').map((row, at) => [...row, priceOf(plant, at)])),
  totals: (plant) => [
    ...matrixOf(plant, 'Machine', 1, 0),
    ['Total', ...plant.parts.map(({ needs }) => needs.length)],
  ],
  routes: (plant) => [['Part', 'Route'], ...joinedBy(plant, '-')],
  arrows: (plant) => [['Product', 'Sequence'], ...joinedBy(plant, ' → ')],
  columns: (plant) => [['Part', ...plant.machines.map((_, step) => `Step ${step + 1}`)], ...stepsOf(plant)],
  pairs: (plant) => [['Part', 'Machine'], ...pairsOf(plant)],
};

/** These may be doubted or refused, but never misread in silence. */
const BARE = {
  matrix: (plant) => matrixOf(plant, '', 1, 0),
  turned: (plant) => turned(matrixOf(plant, '', 'x', '')),
  steps: (plant) => turned(matrixOf(plant, '', undefined, '')),
  routes: (plant) => joinedBy(plant, '-'),
  colons: (plant) => joinedBy(plant, ' > ').map((row) => [row.join(': ')]),
  columns: stepsOf,
  pairs: pairsOf,
};

const SAVED = {
  plain: (rows) => rows,
  title: (rows) => [['Workshop north'], [], ...rows],
  details: (rows) => [['Exported', '2024-03-01'], ['By', 'Planning'], [], ...rows],
  gap: (rows) => rows.toSpliced(2, 0, []),
  offset: (rows) => [[], ...rows.map((row) => ['', ...row])],
  spaces: (rows) => rows.map((row) => row.map((cell) => ` ${cell} `)),
  second: (rows) => [...rows, [], ['Shift', 'Hours', 'Staff'], ['Early', 8, 12], ['Late', 7.5, 9]],
};

const keyIn = (choices) => fc.constantFrom(...Object.keys(choices));
const anyText = (forms) =>
  fc
    .tuple(usualPlant, keyIn(forms), keyIn(SAVED), fc.constantFrom(',', ';', '\t'), fc.boolean())
    .map(([plant, form, saved, separator, isPadded]) => {
      const rows = SAVED[saved](forms[form](plant));
      const width = Math.max(...rows.map(({ length }) => length));
      const lines = rows.map((row) =>
        Array.from({ length: isPadded ? width : row.length }, (_, at) => row[at]).join(separator),
      );
      return {
        text: lines.join('\n'),
        operations: operationsOf(plant),
        prices: form.startsWith('priced') && plant.machines.map(({ price }) => price),
      };
    });

const operationsOf = (plant) => pairsOf(plant).map(String).sort().join(' ');

test('a headed table gives its plant, however it is saved', async () => {
  const isRead = async ({ text, operations, prices }) => {
    const reading = await read(text);
    expect(operationsOf(reading.plant)).toBe(operations);
    expect(reading.said).not.toMatch(/No part needs|no operation for/);
    if (prices) expect(reading.prices).toEqual(prices);
  };
  await fc.assert(fc.asyncProperty(fc.noShrink(anyText(HEADED)), isRead), { numRuns: runs(2000) });
});

test('a table without headings is never misread in silence', async () => {
  const counts = { sure: 0, refused: 0 };
  const isNotMisread = async ({ text, operations }) => {
    const reading = await read(text).catch(expectRefusal);
    if (!reading) counts.refused++;
    else if (reading.doubts.length === 0) {
      counts.sure++;
      expect(operationsOf(reading.plant)).toBe(operations);
    }
  };
  await fc.assert(fc.asyncProperty(fc.noShrink(anyText(BARE)), isNotMisread), { numRuns: runs(2000) });
  // A reader that refused or doubted everything would misread nothing.
  expect(counts.refused).toBeLessThan(runs(200));
  expect(counts.sure).toBeGreaterThan(runs(400));
});
