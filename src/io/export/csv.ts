import { csvField } from '../canonicalCsv';

/** Text stays text and numbers stay numbers, in CSV and in a workbook. Null is an empty cell. */
export type Value = string | number | null;
export type Rows = readonly (readonly Value[])[];

/** Excel reads `1.5,2` where decimals have a point, and `1,5;2` where they have a comma. */
export type Separator = 'comma' | 'semicolon';

export const separatorFor = (locale?: string): Separator =>
  (1.5).toLocaleString(locale).includes(',') ? 'semicolon' : 'comma';

/** Without it, Excel garbles every letter outside ASCII. */
const BYTE_ORDER_MARK = '\uFEFF';

export function toCsv(rows: Rows, separator: Separator = 'comma'): string {
  const isComma = separator === 'comma';
  const field = (value: Value) =>
    typeof value === 'number' && !isComma ? String(value).replace('.', ',') : csvField(value ?? '');
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(field).join(isComma ? ',' : ';')}\r\n`).join('');
}

export const csvBlob = (rows: Rows, separator?: Separator): Blob =>
  new Blob([toCsv(rows, separator)], { type: 'text/csv;charset=utf-8' });
