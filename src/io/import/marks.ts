import { ascending } from '../../core/arrays';

const YES = ['1', 'x', '×', '✓', '✔', '☑', '✅', '√', '●', '•', '■', '*', 'y', 'yes', 'true'];
const NO = ['', '0', '-', '–', '—', '.', '·', '☐', '□', 'n', 'no', 'false'];
const LOCAL_YES = ['wahr', 'vrai', 'verdadero', 'verdadeiro', 'vero', 'ja', 'oui'];
const LOCAL_NO = ['falsch', 'faux', 'falso', 'nein', 'non'];

const MARKS = new Map([
  ...[...YES, ...LOCAL_YES].map((mark) => [mark, 1] as const),
  ...[...NO, ...LOCAL_NO].map((mark) => [mark, 0] as const),
]);

/** What a cell of a matrix holds: 0 for no operation, 1 for a mark, another number as it is, and otherwise NaN. */
export function markValue(cell: string): number {
  if (cell === '0' || cell === '') return 0;
  if (cell === '1') return 1;
  const text = cell
    .normalize('NFKC')
    .replace(/\uFE0F|\p{Cf}/gu, '')
    .toLowerCase();
  if (/^\d+([.,]\d+)?(e[+-]?\d+)?$/.test(text)) return Number(text.replace(',', '.'));
  // A machine that is visited twice has two step numbers.
  if (/^\d\d?( ?[,;/&] ?\d\d?){1,3}$/.test(text)) return Math.max(...text.split(/\D+/).map(Number));
  return MARKS.get(text) ?? NaN;
}

export const isBinary = (value: number): boolean => value === 0 || value === 1;
export const isMark = (cell: string): boolean => !Number.isNaN(markValue(cell));
export const isBinaryMark = (cell: string): boolean => isBinary(markValue(cell));

/** Whether the numbers double or halve from 1, as the weights of rank order clustering do. */
export const isPowersOfTwo = (values: readonly number[]): boolean =>
  values.length > 2 &&
  [1, 2].some((least) =>
    [values, values.toReversed()].some((line) => line.every((value, at) => value === least * 2 ** at)),
  );

/** Whether the numbers other than 0 are 1, 2, 3 … or 10, 20, 30 … in some order. */
export function isSequence(values: readonly number[]): boolean {
  const steps = values.filter((value) => value !== 0).sort(ascending);
  return steps.every((step, index) => step === (index + 1) * (steps[0] === 10 ? 10 : 1));
}
