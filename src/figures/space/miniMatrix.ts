import type { Cell } from '../../core/model/cost';
import type { Plant } from '../../core/model/plant';
import type { Frame } from '../kit/figure';
import { hairline } from '../kit/paint';
import { round, type Box, type Shape } from '../kit/shapes';
import { swatchOf } from '../kit/theme';

/** The side of a square, where there is all the height that it needs. */
export const miniStep = ({ fontSize }: Frame, width: number, parts: number): number =>
  Math.min(width / parts, fontSize * 1.8);

/** A layout's blocks with no labels, hanging from the top middle of `box`. `mostRows` gives several one scale. */
export function drawMiniMatrix(
  frame: Frame,
  key: string,
  plant: Plant,
  cells: readonly Cell[],
  box: Box,
  mostRows: number,
): Shape<never>[] {
  const fitting = miniStep(frame, box.width, plant.parts.length);
  const down = Math.min(fitting, box.height / Math.max(1, mostRows));
  // Rows may be flatter than columns are wide, or a tall matrix would shrink to a sliver.
  const across = Math.min(fitting, Math.max(down * 2.5, fitting / 2));
  let [x, y] = [box.x + (box.width - across * plant.parts.length) / 2, box.y];
  return cells.flatMap(({ machines, parts }, index): Shape<never>[] => {
    const { fill, tint } = swatchOf(frame.theme, index);
    const rowOf = new Map(machines.map((machine, row) => [machine, row]));
    const block = { x, y, width: parts.length * across, height: machines.length * down };
    const side = `h${round(across * 0.7)}v${round(down * 0.7)}h${round(across * -0.7)}z`;
    const d = parts.flatMap((part, column) =>
      plant.parts[part]!.needs.map(
        (machine) =>
          `M${round(x + (column + 0.15) * across)} ${round(y + (rowOf.get(machine)! + 0.15) * down)}${side}`,
      ),
    );
    x += block.width;
    y += block.height;
    return [
      {
        type: 'rect',
        key: `${key} cell ${index}`,
        ...block,
        fill: tint,
        stroke: fill,
        strokeWidth: hairline(frame) * 0.7,
      },
      { type: 'path', key: `${key} cell ${index}`, d: d.join(''), fill },
    ];
  });
}
