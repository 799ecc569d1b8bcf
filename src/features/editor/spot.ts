import { formatNumber } from '../../core/format';
import type { Plant } from '../../core/model/plant';
import type { Axis } from '../../core/roc/rankOrder';
import type { Place } from '../../figures/matrix/scene';

/** A place by machine and part index, whichever is the row. -1 is the names, and one past the last part the prices. */
export type Spot = Readonly<Record<Axis, number>>;

export const spotOf = ({ row, column }: Place, rowAxis: Axis): Spot =>
  rowAxis === 'machines' ? { machines: row, parts: column } : { machines: column, parts: row };

export const placeOf = ({ machines, parts }: Spot, rowAxis: Axis): Place =>
  rowAxis === 'machines' ? { row: machines, column: parts } : { row: parts, column: machines };

/** What lies at a spot: an operation's square, a price, or the name of a machine or a part. */
export function kindAt(plant: Plant, spot: Spot): 'square' | 'price' | Axis | undefined {
  const [machine, part] = [plant.machines[spot.machines], plant.parts[spot.parts]];
  if (machine) return part ? 'square' : spot.parts < 0 ? 'machines' : 'price';
  return part && spot.machines < 0 ? 'parts' : undefined;
}

export const isNeededAt = (plant: Plant, spot: Spot): boolean =>
  plant.parts[spot.parts]?.needs.includes(spot.machines) ?? false;

/** What a screen reader says at a spot. */
export function describeSpot(plant: Plant, spot: Spot): string {
  const [machine, part] = [plant.machines[spot.machines], plant.parts[spot.parts]];
  switch (kindAt(plant, spot)) {
    case 'square':
      return `Part ${part!.label} ${isNeededAt(plant, spot) ? 'needs' : 'does not need'} machine ${machine!.label}`;
    case 'price':
      return `Price of machine ${machine!.label}: ${formatNumber(machine!.price)}`;
    case 'machines':
      return `Machine ${machine!.label}`;
    default:
      return `Part ${part?.label}`;
  }
}
