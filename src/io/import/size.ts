import { formatCount, plural } from '../../core/format';
import { MOST, NOUN } from '../../core/model/edit';
import type { Axis } from '../../core/roc/rankOrder';
import { MOST_BYTES, tooLarge } from '../document/faults';

/** The largest plant, with as much again around it. A small file can still claim far more. */
const MOST_CELLS = 2 * MOST.machines * MOST.parts;

export function checkBytes(bytes: number): void {
  if (bytes > MOST_BYTES) throw tooLarge('This file');
}

export function checkCells(cells: number): void {
  if (cells > MOST_CELLS)
    throw new Error(
      `This table is too large: it spans more than ${formatCount(MOST_CELLS)} cells, and a plant has at most ` +
        `${formatCount(MOST.machines)} machines and ${formatCount(MOST.parts)} parts.`,
    );
}

export function checkCount(axis: Axis, count: number): void {
  if (count === 0) throw new Error(`This table has no ${axis}.`);
  if (count > MOST[axis])
    throw new Error(`This plant has ${plural(count, NOUN[axis])}; the limit is ${formatCount(MOST[axis])}.`);
}
