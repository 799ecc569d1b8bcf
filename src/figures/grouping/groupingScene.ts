import { formatCount, plural } from '../../core/format';
import { cornersOf } from '../../core/grouping/editGrouping';
import { membershipOf, nameOfCell, numberOfCell, orderOf, type Grouping } from '../../core/grouping/grouping';
import { measureGrouping } from '../../core/grouping/measures';
import type { Plant } from '../../core/model/plant';
import { cellTarget } from '../../core/model/target';
import type { Axis } from '../../core/roc/rankOrder';
import type { Frame, LegendItem } from '../kit/figure';
import { hairline, trianglePath } from '../kit/paint';
import type { Shape } from '../kit/shapes';
import type { Grid } from '../matrix/grid';
import { oriented } from '../matrix/orientation';
import type { MatrixBox, MatrixScene } from '../matrix/scene';
import { orderScene } from '../matrix/scenes';

/** In font sizes: in smaller squares a ring could not be told from an operation. */
const MIN_VOID_STEP = 0.55;
const MAX_VOIDS = 2500;

function cellBoxes(plant: Plant, grouping: Grouping): MatrixBox[] {
  const corners = cornersOf(grouping);
  return grouping.map((cell, index) => {
    const [rows, columns] = [cell.machines.length, cell.parts.length];
    const [name, colour] = [nameOfCell(grouping, index), numberOfCell(grouping, index)];
    return {
      key: `cell ${colour}`,
      area: { row: corners[index]!.machines, column: corners[index]!.parts, rows, columns },
      colour,
      name,
      tip: `${name}: ${plural(rows, 'machine')} and ${plural(columns, 'part')}`,
      target: cellTarget(plant, cell),
    };
  });
}

function drawVoids({ boxes = [], columns: lines }: MatrixScene, { rows, columns }: Grid, frame: Frame) {
  const step = Math.min(rows.step, columns.step);
  if (step < frame.fontSize * MIN_VOID_STEP || frame.entries?.empty) return [];
  const look = {
    radius: step * 0.12,
    stroke: frame.theme.muted,
    strokeWidth: hairline(frame),
    clipped: true,
  };
  const rings: Shape<never>[] = [];
  for (const { area } of boxes) {
    const [right, bottom] = [
      Math.min(columns.end, area.column + area.columns),
      Math.min(rows.end, area.row + area.rows),
    ];
    for (let column = Math.max(columns.first, area.column); column < right; column++) {
      const ones = new Set(lines[column]!.ones);
      for (let row = Math.max(rows.first, area.row); row < bottom; row++) {
        if (ones.has(row)) continue;
        const [x, y] = [columns.at(column + 0.5), rows.at(row + 0.5)];
        rings.push({ type: 'circle', key: `void ${row}:${column}`, x, y, ...look });
      }
    }
  }
  return rings.length > MAX_VOIDS ? [] : rings;
}

/** A triangle at the far end of each bottleneck machine's line, pointing along it. */
function drawBottlenecks(scene: MatrixScene, places: readonly number[], grid: Grid, frame: Frame) {
  const { area } = grid;
  const [band, lines] = scene.isTransposed ? [grid.columns, scene.columns] : [grid.rows, scene.rows];
  const size = Math.min(frame.fontSize * 0.5, band.step * 0.9);
  return places
    .filter((place) => place >= band.first && place < band.end)
    .map((place): Shape<never> => {
      const along = band.at(place + 0.5);
      const d = scene.isTransposed
        ? trianglePath({ x: along, y: area.y + area.height + size * 0.6 }, size, 'up')
        : trianglePath({ x: area.x + area.width + size * 0.55, y: along }, size, 'left');
      return { type: 'path', key: `bottleneck ${lines[place]!.id}`, d, fill: frame.theme.bad.fill };
    });
}

/** Cells down the diagonal. Exceptional operations, voids and bottleneck machines each have a shape of their own. */
export function groupingScene(plant: Plant, grouping: Grouping, title: string, rowAxis: Axis): MatrixScene {
  const order = orderOf(grouping);
  const cellOf = membershipOf(grouping);
  const { exceptional, voids, bottlenecks } = measureGrouping(plant, grouping);
  const plain = orderScene(plant, order, title);
  const isBottleneck = (place: number) => bottlenecks.includes(order.machines[place]!);
  const scene = oriented(
    {
      ...plain,
      rows: plain.rows.map((row, place) => (isBottleneck(place) ? { ...row, colour: 'bad' } : row)),
      columns: plain.columns.map((column, place) => ({
        ...column,
        colour: numberOfCell(grouping, cellOf.parts[order.parts[place]!]!),
      })),
      boxes: cellBoxes(plant, grouping),
    },
    rowAxis,
  );
  const isOutside = (machine: number, part: number) =>
    cellOf.machines[order.machines[machine]!] !== cellOf.parts[order.parts[part]!];
  // The legend always has all three, so that the matrix holds still under a drag.
  const legend: LegendItem[] = [
    { label: `Exceptional operation (${formatCount(exceptional)})`, symbol: 'dot', colour: 'bad' },
    { label: `Void (${formatCount(voids)})`, symbol: 'ring', colour: 'neutral' },
    { label: `Bottleneck machine (${bottlenecks.length})`, symbol: 'triangle', colour: 'bad' },
  ];
  return {
    ...scene,
    legend,
    rowNotes: { reserve: 'Cell 00' },
    columnNotes: scene.isTransposed ? { reserve: '0' } : undefined,
    markLook: (row, column) =>
      (scene.isTransposed ? isOutside(column, row) : isOutside(row, column))
        ? { colour: 'bad', isRound: true }
        : undefined,
    decorate: (grid, frame) => [
      ...drawVoids(scene, grid, frame),
      ...drawBottlenecks(scene, [...order.machines.keys()].filter(isBottleneck), grid, frame),
    ],
  };
}
