import type { Axis, Order } from '../../core/model/plant';
import type { MatrixPlant } from '../../core/model/sharedApart';
import { otherAxis } from '../../core/roc/rankOrder';
import { smallestTextIn, type Frame } from '../kit/figure';
import type { Box, Shape } from '../kit/shapes';
import { widest } from '../kit/text';

/** In text sizes: longer names would take the room of the matrix itself. */
const MAX_LENGTH = 3.5;
const LEADING = 1.2;

/** The labels of a small matrix: the `margin` that they need, and whether all of them `fitIn` beside it. */
export function thumbnailLabels(plant: MatrixPlant, rowAxis: Axis, frame: Frame) {
  const size = Math.max(smallestTextIn(frame), frame.fontSize * 0.72);
  const gap = size * 0.4;
  const labelsAlong = (axis: Axis, order: readonly number[] = [...plant[axis].keys()]) =>
    [...order.map((item) => plant[axis][item]!), ...((axis === 'machines' && plant.sharedLines) || [])].map(
      ({ label }) => label,
    );
  const columnAxis = otherAxis(rowAxis);
  const [rows, columns] = [labelsAlong(rowAxis), labelsAlong(columnAxis)];
  const [rowLength, columnLength] = [widest(rows, size), widest(columns, size)];
  const isTurned = columnLength > size * LEADING;
  const text = { type: 'text', size, fill: frame.theme.muted } as const;
  return {
    margin: { left: rowLength + gap, top: (isTurned ? columnLength : size) + gap },
    fitIn: ({ width, height }: Pick<Box, 'width' | 'height'>) =>
      Math.max(rowLength, columnLength) <= size * MAX_LENGTH &&
      Math.min(width / columns.length, height / rows.length) >= size * LEADING,
    draw: (key: string, order: Order, { x, y, width, height }: Box): Shape<never>[] => [
      ...labelsAlong(rowAxis, order[rowAxis]).map((label, row): Shape<never> => ({
        ...text,
        key: `${key} row ${row}`,
        text: label,
        x: x - gap,
        y: y + ((row + 0.5) * height) / rows.length,
        anchor: 'end',
      })),
      ...labelsAlong(columnAxis, order[columnAxis]).map((label, column): Shape<never> => ({
        ...text,
        key: `${key} column ${column}`,
        text: label,
        x: x + ((column + 0.5) * width) / columns.length,
        ...(isTurned ? { y: y - gap, angle: -90 } : { y: y - gap - size / 2, anchor: 'middle' }),
      })),
    ],
  };
}
