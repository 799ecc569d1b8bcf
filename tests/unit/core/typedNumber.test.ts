import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseRange, writeRange } from '../../../src/core/clipboardRange';
import { formatNumber } from '../../../src/core/format';
import { isUnfinishedNumber, readTypedNumber } from '../../../src/core/typedNumber';
import { shortcutKey } from '../../../src/ui/keys';

const RULE = { min: 0, max: 1e12 };
const read = (text, mark, rule = RULE) => readTypedNumber(text, 'Price', rule, mark);

test.each([
  ['1,250,000', 1_250_000],
  ['1.250.000', 1_250_000],
  ['1,250.5', 1250.5],
  ['1.250,5', 1250.5],
  ['950 000', 950_000],
  ['1\u202f250,50\u00a0€', 1250.5],
  ['CHF 1’250.-', 1250],
  ['$12', 12],
  ['R$ 1.200,00', 1200],
  ['12 EUR', 12],
  ['₹12,34,567', 1_234_567],
  ['1.5M', 1_500_000],
  ['1,1 Mio. €', 1_100_000],
  ['€2.01k', 2010],
  ['0,125', 0.125],
  ['.5', 0.5],
  ['1e-7', 1e-7],
  ['１２．５', 12.5],
  ['١٢٫٥', 12.5],
])('%s is %d in every locale', (text, value) => {
  for (const mark of ['.', ',']) expect(read(text, mark)).toEqual({ value });
});

test.each([
  ['1.400', '.', 1.4, 'Read as 1.4, not 1400.'],
  ['1.400', ',', 1400, 'Read as 1400, not 1,4.'],
  ['1,400', '.', 1400, 'Read as 1400, not 1.4.'],
  ['1,400', ',', 1.4, 'Read as 1,4, not 1400.'],
  ['950,000', ',', 950_000, 'Read as 950000, not 950.'],
])('%s with the decimal mark "%s" is %d, and says so', (text, mark, value, note) => {
  expect(read(text, mark)).toEqual({ value, note });
});

test('a count has no decimals, and is not made small to fit its limit', () => {
  const rule = { min: 1, max: 5000, whole: true };
  expect(read('1.400', '.', rule).value).toBe(1400);
  expect(read('1,400', ',', rule).value).toBe(1400);
  expect(read('6,000', '.', rule).fault).toBe('Price must be at most 5,000. Read as 6000, not 6.');
});

test.each([
  '12abc',
  '1,2,3',
  '1.2.3',
  '12 5',
  '1,23,4',
  '1,234.567,8',
  '1kk',
  '€',
  '.',
  '10²',
  '--1',
  '12\n150',
  '1e',
])('%j is no number', (text) => {
  for (const mark of ['.', ',']) expect(read(text, mark)).toEqual({ fault: 'Price must be a number.' });
});

test('without a locale, a small m is not taken for millions', () => {
  expect(read('5m')).toEqual({ fault: 'Price must be a number.' });
});

test('what the app and the locale print is read back, and no prefix of it is called wrong', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 1e12 }), (cents) => {
      const value = cents / 100;
      const spellings = [
        [formatNumber(value), '.'],
        [value.toLocaleString('en-IN'), '.'],
        [value.toLocaleString('de-CH'), '.'],
        [value.toLocaleString('de'), ','],
        [value.toLocaleString('fr', { style: 'currency', currency: 'EUR' }), ','],
      ];
      for (const [text, mark] of spellings) {
        expect(read(text, mark).value).toBe(value);
        for (let length = 0; length < text.length; length++) {
          const prefix = text.slice(0, length);
          expect('value' in read(prefix, mark) || isUnfinishedNumber(prefix), prefix).toBe(true);
        }
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a range is read as spreadsheets copy it, and written so that no text becomes a formula', () => {
  expect(parseRange('12\r\n\r\n300\r\n')).toEqual([['12'], [''], ['300']]);
  expect(parseRange('"Saw\nbig"\t1\nMill')).toEqual([
    ['Saw big', '1'],
    ['Mill', ''],
  ]);
  expect(parseRange('"A" frame\n6" lathe')).toEqual([['"A" frame'], ['6" lathe']]);
  const cells = [['=SUM(A1)', '6" lathe', '-1,5']];
  expect(writeRange(cells)).toBe(`"'=SUM(A1)"\t"6"" lathe"\t-1,5`);
  expect(parseRange(writeRange(cells))).toEqual(cells);
});

test.each([
  ['я', 'KeyZ', 'z'],
  ['Ζ', 'KeyZ', 'z'],
  ['פ', 'KeyP', 'p'],
  ['۱', 'Digit1', '1'],
  ['z', 'KeyY', 'z'],
  ['à', 'Digit0', 'à'],
  ['PageUp', 'PageUp', 'PageUp'],
])('the key %s at %s is the shortcut %s', (key, code, name) => {
  expect(shortcutKey({ key, code })).toBe(name);
});
