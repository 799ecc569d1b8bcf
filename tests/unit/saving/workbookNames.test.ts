import fc from 'fast-check';
import readExcelFile from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { createPlant } from '../../../src/core/model/plant';
import { plantTable } from '../../../src/io/export/matrixTables';
import { writeWorkbook } from '../../../src/io/export/workbook';
import { readTable } from '../../../src/io/import/readTable';
import { loadSource } from '../../../src/io/import/source';
import { AWKWARD_LABELS } from '../../support/documents';

const COLOURS = { header: '#eeeeee', faint: '#999999', tints: ['#ddeeff'] };

async function expectToComeBack(labels) {
  const plant = createPlant(
    labels.map((label) => ({ label, price: 1.4 })),
    labels.map((label, index) => ({ label, needs: [index] })),
  );
  const blob = await writeWorkbook([{ name: 'Plant', ...plantTable(plant) }], COLOURS);
  const { sheets } = await loadSource(new Uint8Array(await blob.arrayBuffer()));
  const { machines, parts } = readTable(sheets).plant;
  for (const items of [machines, parts]) expect(items.map(({ label }) => label)).toEqual(labels);
}

test.each([
  [
    'text like an escape',
    ['Shaft_x1200_A', '_x005F_', '_x005F_x0041_', '_x0041_x0042_', '_xabcd_', '_x0041\u0001'],
  ],
  ['control characters', ['a\0b', 'a\u0001b', 'a\vb', 'a\u007Fb', 'a\u0085b', 'a\u009Fb', 'ab']],
  ['line ends and tabs', ['a\nb', 'a\rb', 'a\r\nb', 'a\tb', 'a\u2028b', 'a b']],
  ['spaces', [' a', 'a ', 'a', 'a  b', '\u00A0a', '\ta', 'a\n', ' ']],
  [
    'characters that XML shuns',
    ['a\uFFFDb', 'a\uFFFEb', 'a\uFDD0b', 'a\u{1FFFF}b', 'a\uD800b', 'a\uDC00b', '🔩'],
  ],
  [
    'text like a formula, a number or markup',
    [...AWKWARD_LABELS, "'=1", '1e3', 'TRUE', '#N/A', '&amp;', ']]>', 'a t="e"'],
  ],
  [
    'words that mean something to a reader',
    ['constructor', '__proto__', 'Total', 'price', 'machine', 'P1: M1'],
  ],
])('names come back from the workbook unchanged: %s', (_, labels) => expectToComeBack(labels));

test('any names come back from the workbook unchanged', () => {
  const unit = fc.oneof(
    fc.constantFrom('_', '_x', '005F', '00', '41', ' ', '\r', "'", '='),
    fc.string({ unit: 'binary', maxLength: 1, minLength: 1 }),
  );
  const labels = fc.uniqueArray(fc.string({ unit, minLength: 1 }), { minLength: 2 });
  return fc.assert(fc.asyncProperty(labels, expectToComeBack), { numRuns: 40 });
});

test('an empty text is an empty cell', async () => {
  const rows = [
    ['', 'b'],
    ['c', ''],
    ['e', 'f'],
  ];
  const blob = await writeWorkbook([{ name: 'Plant', rows }], COLOURS);
  const [{ data }] = await readExcelFile(blob);
  expect(data).toEqual(rows.map((row) => row.map((text) => text || null)));
});
