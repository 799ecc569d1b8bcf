import { formatCount, plural } from '../../core/format';
import { MAX_COUNT, NOUN } from '../../core/model/edit';
import type { Axis } from '../../core/roc/rankOrder';
import { MAX_BYTES, tooLarge } from '../document/faults';

/** The largest plant, with as much again around it. A small file can still claim far more. */
const MAX_CELLS = 2 * MAX_COUNT.machines * MAX_COUNT.parts;

const MAX_ASIDES = 30;

export function checkBytes(bytes: number): void {
  if (bytes > MAX_BYTES) throw tooLarge('This file');
}

const tooWide = (size: string) =>
  new Error(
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
    throw new Error(
      `This plant has ${plural(count, NOUN[axis])}; the limit is ${formatCount(MAX_COUNT[axis])}.`,
    );
}
