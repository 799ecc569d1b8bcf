import { formatNumber, keptInOrder } from '../../core/format';
import type { Plant } from '../../core/model/plant';
import type { Axis } from '../../core/roc/rankOrder';
import type { Place } from '../../figures/matrix/scene';

/** A place by machine and part index, whichever is the row. -1 is the names, and one past the last part the prices. */
export type Position = Readonly<Record<Axis, number>>;

export const positionOf = ({ row, column }: Place, rowAxis: Axis): Position =>
  rowAxis === 'machines' ? { machines: row, parts: column } : { machines: column, parts: row };

export const placeOf = ({ machines, parts }: Position, rowAxis: Axis): Place =>
  rowAxis === 'machines' ? { row: machines, column: parts } : { row: parts, column: machines };

/** What lies at a position: an operation's square, a price, or the name of a machine or a part. */
export function kindAt(plant: Plant, position: Position): 'square' | 'price' | Axis | undefined {
  const [machine, part] = [plant.machines[position.machines], plant.parts[position.parts]];
  if (machine) return part ? 'square' : position.parts < 0 ? 'machines' : 'price';
  return part && position.machines < 0 ? 'parts' : undefined;
}

export const isNeededAt = (plant: Plant, position: Position): boolean =>
  plant.parts[position.parts]?.needs.includes(position.machines) ?? false;

/** What a screen reader says at a position. */
export function describePosition(plant: Plant, position: Position): string {
  const [machine, part] = [plant.machines[position.machines], plant.parts[position.parts]];
  switch (kindAt(plant, position)) {
    case 'square':
      return `Part ${part!.label} ${isNeededAt(plant, position) ? 'needs' : 'does not need'} machine ${machine!.label}`;
    case 'price':
      return `Price of machine ${keptInOrder(machine!.label)}: ${formatNumber(machine!.price)}`;
    case 'machines':
      return `Machine ${machine!.label}`;
    default:
      return `Part ${part?.label}`;
  }
}

/** A rectangle of cells, by its first and last position on each axis. */
export interface Selection {
  readonly first: Position;
  readonly last: Position;
}

export const selectionBetween = (a: Position, b: Position): Selection => ({
  first: { machines: Math.min(a.machines, b.machines), parts: Math.min(a.parts, b.parts) },
  last: { machines: Math.max(a.machines, b.machines), parts: Math.max(a.parts, b.parts) },
});

export const sizeOf = ({ first, last }: Selection, axis: Axis): number => last[axis] - first[axis] + 1;

export const isRange = (selection: Selection): boolean =>
  sizeOf(selection, 'machines') * sizeOf(selection, 'parts') > 1;

export const holdsSquares = (plant: Plant, { first, last }: Selection): boolean =>
  last.machines >= 0 && last.parts >= 0 && first.parts < plant.parts.length;
