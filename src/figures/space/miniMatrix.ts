import { sum } from '../../core/arrays';
import type { Cell } from '../../core/model/cost';
import type { Plant } from '../../core/model/plant';
import type { Frame } from '../kit/figure';
import { hairline } from '../kit/paint';
import { round, type Box, type Shape } from '../kit/shapes';
import { swatchOf } from '../kit/theme';

/** `fitting` is the side of a square, where there is all the height that it needs. */
function measure({ fontSize }: Frame, plant: Plant, width: number, machines: number) {
  const parts = plant.parts.length;
  const [rows, columns] = plant.rowAxis === 'parts' ? [parts, machines] : [machines, parts];
  return { rows, fitting: Math.min(width / Math.max(1, columns), fontSize * 1.8) };
}

export function miniHeight(frame: Frame, plant: Plant, width: number, maxMachines: number): number {
  const { rows, fitting } = measure(frame, plant, width, maxMachines);
  return rows * fitting;
}

/** A layout's blocks with no labels, hanging from the top middle of `box`. `maxMachines` gives several one scale. */
export function drawMiniMatrix(
  frame: Frame,
  key: string,
  plant: Plant,
  cells: readonly Cell[],
  box: Box,
  maxMachines: number,
): Shape<never>[] {
  const isTransposed = plant.rowAxis === 'parts';
  const { rows, fitting } = measure(frame, plant, box.width, maxMachines);
  const down = Math.min(fitting, box.height / Math.max(1, rows));
  // Rows may be flatter than columns are wide, or a tall matrix would shrink to a sliver.
  const across = Math.min(fitting, Math.max(down * 2.5, fitting / 2));
  const offset = (machines: number, parts: number) =>
    isTransposed ? { x: machines * across, y: parts * down } : { x: parts * across, y: machines * down };
  const whole = offset(sum(cells.map(({ machines }) => machines.length)), plant.parts.length);
  let [x, y] = [box.x + (box.width - whole.x) / 2, box.y];
  return cells.flatMap(({ machines, parts }, index): Shape<never>[] => {
    const { fill, tint } = swatchOf(frame.theme, index);
    const placeOf = new Map(machines.map((machine, place) => [machine, place]));
    const { x: width, y: height } = offset(machines.length, parts.length);
    const block = { x, y, width, height };
    const side = `h${round(across * 0.7)}v${round(down * 0.7)}h${round(across * -0.7)}z`;
    const d = parts.flatMap((part, place) =>
      plant.parts[part]!.needs.map((machine) => {
        const corner = offset(placeOf.get(machine)! + 0.15, place + 0.15);
        return `M${round(x + corner.x)} ${round(y + corner.y)}${side}`;
      }),
    );
    x += width;
    y += height;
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
