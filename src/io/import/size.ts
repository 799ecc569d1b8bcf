import { formatCount, plural } from '../../core/format';
import { MOST, NOUN } from '../../core/model/edit';
import type { Axis } from '../../core/roc/rankOrder';
import { MOST_BYTES, tooLarge } from '../document/faults';

/** The largest plant, with as much again around it. A small file can still claim far more. */
const MOST_CELLS = 2 * MOST.machines * MOST.parts;

const MOST_ASIDES = 30;

export function checkBytes(bytes: number): void {
  if (bytes > MOST_BYTES) throw tooLarge('This file');
}

const tooWide = (size: string) =>
  new Error(
    `This table is too large: it has ${size}, and the limit is ${formatCount(MOST.machines)} machines and ${formatCount(MOST.parts)} parts.`,
  );

export function checkCells(cells: number): void {
  if (cells > MOST_CELLS) throw tooWide(`more than ${formatCount(MOST_CELLS)} cells`);
}

/** Refuses at once a matrix that would fit neither way round, even without its totals and notes. */
export function checkShape(rows: number, columns: number): void {
  if (Math.max(rows, columns) > MOST.parts + MOST_ASIDES)
    throw tooWide(`${plural(rows, 'row')} of ${plural(columns, 'column')}`);
}

export function checkCount(axis: Axis, count: number): void {
  if (count === 0) throw new Error(`This table has no ${axis}.`);
  if (count > MOST[axis])
    throw new Error(`This plant has ${plural(count, NOUN[axis])}; the limit is ${formatCount(MOST[axis])}.`);
}
