import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { createPlant } from '../../../src/core/model/plant';
import { rocOrder } from '../../../src/core/roc/rankOrder';
import { separatorFor, toCsv } from '../../../src/io/export/csv';
import { groupingCellsTable, groupingMeasuresTable } from '../../../src/io/export/groupingTables';
import { cellsTable, costTable, shoppingTable, summaryTable } from '../../../src/io/export/layoutTables';
import { layoutMatrixTable, orderedTable, plantTable } from '../../../src/io/export/matrixTables';
import { raceTable } from '../../../src/io/export/raceTable';
import { listRows } from '../../../src/io/export/table';
import { writeWorkbook } from '../../../src/io/export/workbook';
import { fileName } from '../../../src/ui/download';
import { AWKWARD_LABELS } from '../../support/documents';
import { layoutFromText, workedPlant } from '../../support/plants';
import { arranged } from '../figures/support';

const LOOK = { header: '#eeeeee', faint: '#999999', tints: ['#ddeeff'] };

test('CSV has a byte-order mark, Windows line ends and no formula', () => {
  const rows = [['=1+1', '<b>', 'a,b', 1.5, null]];
  expect(toCsv(rows)).toBe(`\uFEFF'=1+1,<b>,"a,b",1.5,\r\n`);
  expect(toCsv(rows, 'semicolon')).toBe(`\uFEFF'=1+1;<b>;"a,b";1,5;\r\n`);
  expect(['en-GB', 'de', 'tr'].map(separatorFor)).toEqual(['comma', 'semicolon', 'semicolon']);
});

test('the tables of a layout give its cells, costs and purchases', () => {
  const layout = arranged('one-split', 'AB|C');
  expect(layoutMatrixTable(layout)).toMatchObject({
    rows: [
      ['machine', 'A', 'B', 'C', 'price'],
      ['1', 1, 1, 0, 1],
      ['2', 1, 1, 0, 1],
      ['1b', 0, 0, 1, 1],
      ['3', 0, 0, 1, 1],
    ],
    areas: [
      { rows: [1, 3], columns: [1, 3] },
      { rows: [3, 5], columns: [3, 4] },
    ],
  });
  expect(cellsTable(layout).rows.slice(1)).toEqual([
    ['Cell 1', 'A, B', '1, 2'],
    ['Cell 2', 'C', '1b, 3'],
  ]);
  expect(costTable(layout).rows.slice(1)).toEqual([
    ['Cell 1', 2, 2, 2, 4, 4, 10],
    ['Cell 2', 2, 1, 2, 4, 1, 7],
    ['Total', 4, 3, 4, 8, 5, 17],
  ]);
  expect(shoppingTable(layout).rows.slice(1)).toEqual([
    ['1', 2, 1, 1, 1],
    ['Total', null, 1, null, 1],
  ]);
});

test('the summary has no rounding noise, and lists only the limits that are set', () => {
  const layout = arranged('nine-parts', 'ACE|HI|BF|G|D');
  const arrangement = { ...layout, problem: { ...layout.problem, limits: { budget: 0, copies: { 5: 2 } } } };
  const summary = Object.fromEntries(summaryTable('Nine', { arrangement, status: 'made by hand' }).rows);
  expect(summary).toMatchObject({ Cost: 140.4, 'One-shop cost': 176.2, 'Saving on one shop': 35.8 });
  expect(Object.keys(summary).filter((item) => /Most|Budget|bound/.test(item))).toEqual([
    'Budget for duplicates',
    'Most copies of machine 6',
  ]);
});

test('the ordered matrix keeps every operation with its machine and part', () => {
  const plant = workedPlant('nine-parts');
  const { rows } = orderedTable(plant, rocOrder(plant));
  expect(rows.slice(0, 3).map((row) => row.join(' '))).toEqual([
    'machine A I F B E C H G D price',
    '6 1 1 1 1 0 0 0 0 0 1.5',
    '8 1 1 0 0 1 1 1 0 0 1.7',
  ]);
});

test('a grouping comes with its measures and its exceptional operations', () => {
  const plant = workedPlant('bottleneck');
  const families = layoutFromText(plant, 'AH|BDFG|CEI');
  const grouping = [
    [0, 4],
    [3, 6],
    [1, 2, 5],
  ].map((machines, cell) => ({ machines, parts: families[cell] }));
  expect(groupingCellsTable(plant, grouping).rows[2]).toEqual([
    'Cell 2',
    'B, D, F, G',
    '4, 7',
    'B → 1, D → 1',
  ]);
  const values = groupingMeasuresTable(plant, grouping, 'by hand').rows.map((row) => row[2]);
  expect(values.slice(2)).toEqual([
    ...[17 / 23, 0.8095, 0.881].map((share) => expect.closeTo(share, 4)),
    19,
    2,
    4,
    21,
    63,
  ]);
});

test('a list too long for a spreadsheet cell runs on in further rows', () => {
  const labels = Array.from({ length: 5000 }, (_, index) => `Bracket ${index}`);
  const texts = listRows('Cell 1', labels, ['Saw']).map((row) => row[1]);
  expect(Math.max(...texts.map(({ length }) => length))).toBeLessThanOrEqual(32_767);
  expect(texts.join(', ')).toBe(labels.join(', '));
});

test('a workbook holds labels as text and numbers as numbers', async () => {
  const labels = [...AWKWARD_LABELS, 'constructor', '__proto__'];
  const table = plantTable(
    createPlant(
      labels.map((label) => ({ label, price: 1.4 })),
      labels.map((label, index) => ({ label, needs: [index] })),
    ),
  );
  const blob = await writeWorkbook([{ name: 'Plant', ...table }], LOOK);
  expect(await readExcelFile(blob)).toEqual([{ sheet: 'Plant', data: table.rows }]);
  const files = unzipSync(new Uint8Array(await blob.arrayBuffer()));
  expect(strFromU8(files['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
});

test('a file name is safe, and a long one keeps its end', () => {
  expect(fileName('../Werk Süd: <b> cells', 'csv')).toBe('werk-süd-b-cells.csv');
  expect(fileName('???', 'json')).toBe('plant.json');
  expect(fileName(`${'x'.repeat(300)} cells`, 'csv')).toMatch(/^[x-]{74}-cells\.csv$/);
});

test('race curves list each improvement and the end of each run once', () => {
  const at = (evaluations, cost, seconds) => ({ report: { evaluations, cost }, seconds });
  const milestones = [at(0, 176.2, 0), at(40, 135.79999999999998, 0.01234567)];
  const { rows } = raceTable([
    { method: 'anneal', seed: 7, milestones, ...at(900, 135.8, 0.5) },
    { method: 'exhaustive', seed: 1, milestones, ...milestones[1] },
    { method: 'uniform', seed: 1, milestones: [] },
  ]);
  expect(rows.slice(1).map((row) => row.slice(1))).toEqual([
    [7, 0, 0, 176.2],
    [7, 40, 0.0123, 135.8],
    [7, 900, 0.5, 135.8],
    [null, 0, 0, 176.2],
    [null, 40, 0.0123, 135.8],
  ]);
});
