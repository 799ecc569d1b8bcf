import { usersOfMachines, type Plant } from '../model/plant';
import { otherAxis, type Axis } from '../roc/rankOrder';

/** For each row or column, the columns or rows in which it has a 1. */
export const linesOf = (plant: Plant, axis: Axis): readonly (readonly number[])[] =>
  axis === 'machines' ? usersOfMachines(plant) : plant.parts.map(({ needs }) => needs);

/** Gives, for a row or column, the number of 1s that it has in common with each of the others. */
export function overlapCounter(plant: Plant, axis: Axis): (line: number) => Int32Array {
  const lines = linesOf(plant, axis);
  const crossings = linesOf(plant, otherAxis(axis));
  return (line) => {
    const overlaps = new Int32Array(lines.length);
    for (const crossing of lines[line]!) for (const other of crossings[crossing]!) overlaps[other]!++;
    return overlaps;
  };
}
