import { sum } from '../../arrays';
import type { Item } from './presolve';
import type { MasterSolution } from './master';

const WHOLE_WITHIN = 1e-6;

/** The distance to the nearest whole number, with the solver's noise counted as none. */
export function fractionOf(amount: number): number {
  const distance = Math.abs(amount - Math.round(amount));
  return distance < WHOLE_WITHIN ? 0 : distance;
}

export const isWhole = ({ uses }: MasterSolution): boolean =>
  uses.every(({ amount }) => fractionOf(amount) === 0);

/** A family for each part: the most used columns take their lots first. A whole solution loses nothing by it. */
export function roundToLayout(items: readonly Item[], { uses }: MasterSolution): Int32Array {
  const assignment = new Int32Array(sum(items.map(({ lots, size }) => lots.length * size)));
  const placed = new Int32Array(items.length);
  const turns = uses.flatMap(({ column, amount }) =>
    Array.from({ length: Math.ceil(amount - WHOLE_WITHIN) }, (_, turn) => ({
      column,
      weight: amount - turn,
    })),
  );
  for (const { column } of turns.sort((a, b) => b.weight - a.weight)) {
    let family: number | undefined;
    for (const item of column.items)
      for (const part of items[item]!.lots[placed[item]!++] ?? []) assignment[part] = family ??= part;
  }
  items.forEach(({ lots }, item) => {
    for (const lot of lots.slice(placed[item])) for (const part of lot) assignment[part] = lot[0]!;
  });
  return assignment;
}
