import { formatCount, plural } from '../../core/format';
import { MAX_COUNT, NOUN } from '../../core/model/edit';
import type { Axis } from '../../core/roc/rankOrder';
import { MAX_BYTES, tooLarge } from '../document/faults';
import { columnName } from './places';
import type { Line } from './reading';
import { keyOf, namesTotal } from './words';

/** The largest plant, with as much again around it. A small file can still claim far more. */
export const MAX_CELLS = 2 * MAX_COUNT.machines * MAX_COUNT.parts;

const MAX_ASIDES = 30;

export function checkBytes(bytes: number): void {
  if (bytes > MAX_BYTES) throw tooLarge('This file');
}

/** More machines, parts or cells than a plant may have. */
export class SizeError extends Error {
  /** Only the start of the file was read. */
  isFromStart = false;
}

export const tooWide = (size: string): SizeError =>
  new SizeError(
    `This table is too large: it has ${size}, and the limit is ${formatCount(MAX_COUNT.machines)} machines and ${formatCount(MAX_COUNT.parts)} parts.`,
  );

export function checkCells(cells: number): void {
  if (cells > MAX_CELLS) throw tooWide(`more than ${formatCount(MAX_CELLS)} cells`);
}

/** Refuses at once a matrix that would fit neither way round, even without its totals and notes. */
export function checkShape(rows: number, columns: number): void {
  if (Math.max(rows, columns) > MAX_COUNT.parts + MAX_ASIDES)
    throw tooWide(`${plural(rows, 'row')} of ${plural(columns, 'column')}`);
}

export function checkCount(axis: Axis, count: number): void {
  if (count === 0) throw new Error(`This table has no ${axis}.`);
  if (count > MAX_COUNT[axis])
    throw new SizeError(
      `This plant has ${plural(count, NOUN[axis])}; the limit is ${formatCount(MAX_COUNT[axis])}.`,
    );
}

/** Refuses a long table as soon as a column holds more names than a plant has parts. */
export function checkNames(lines: readonly Line[], column: number): void {
  const most = MAX_COUNT.parts + MAX_ASIDES;
  if (lines.length <= most) return;
  const [names, keys] = [new Set<string>(), new Set<string>()];
  for (const { cells } of lines) {
    const name = cells[column] ?? '';
    if (names.size < names.add(name).size && !namesTotal(name) && keys.add(keyOf(name)).size > most)
      throw tooWide(`more than ${formatCount(MAX_COUNT.parts)} names in ${columnName(column)}`);
  }
}
