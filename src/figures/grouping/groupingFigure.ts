import { listOf, named, plural } from '../../core/format';
import { cornersOf, type Corner } from '../../core/grouping/editGrouping';
import { formatMeasure, formulasOf } from '../../core/grouping/formulas';
import { membershipOf, nameOfCell, numberOfCell, orderOf, type Grouping } from '../../core/grouping/grouping';
import {
  exceptionalOperations,
  measureGrouping,
  type GroupingMeasures,
  type Operation,
} from '../../core/grouping/measures';
import { labelsOf, type Plant } from '../../core/model/plant';
import { otherAxis, type Axis } from '../../core/roc/rankOrder';
import type { Figure, Frame, Probe, Step, MatrixEntries, Table } from '../kit/figure';
import { contains, inset, type Box, type Point } from '../kit/shapes';
import type { Grid } from '../matrix/grid';
import { layOutMatrix } from '../matrix/layOutMatrix';
import { matrixFigure } from '../matrix/matrixFigure';
import type { Place } from '../matrix/scene';
import { withSharedBand } from '../matrix/sharedBand';
import { groupingScene } from './groupingScene';

/** What a press can take hold of: a dendrogram's cut, a boundary to move along some axes, or a machine or part. */
type DragHandle =
  | 'cut'
  | { readonly boundary: number; readonly axes: readonly Axis[] }
  | { readonly axis: Axis; readonly item: number };

export interface GroupingHit extends Place {
  /** How far along the machines and the parts the pointer is, with fractions. */
  readonly along?: Corner;
  readonly handle?: DragHandle;
  /** On a dendrogram: the similarity under the pointer. */
  readonly similarity?: number;
}

// In font sizes.
const CORNER_REACH = 1.1;
const EDGE_REACH = 0.4;

function boundaryAt(
  corners: readonly Corner[],
  along: Corner,
  steps: Corner,
  { fontSize }: Frame,
): DragHandle | undefined {
  const away = (boundary: number, axis: Axis) =>
    Math.abs(along[axis] - corners[boundary]![axis]) * steps[axis];
  const distance = (boundary: number) => Math.hypot(away(boundary, 'machines'), away(boundary, 'parts'));
  const inner = [...corners.keys()].slice(1, -1).sort((a, b) => distance(a) - distance(b));
  if (inner.length > 0 && distance(inner[0]!) < fontSize * CORNER_REACH)
    return { boundary: inner[0]!, axes: ['machines', 'parts'] };
  for (const boundary of inner)
    for (const axis of ['machines', 'parts'] as const) {
      const other = otherAxis(axis);
      const isBeside =
        along[other] >= corners[boundary - 1]![other] && along[other] <= corners[boundary + 1]![other];
      if (isBeside && away(boundary, axis) < Math.min(fontSize * EDGE_REACH, steps[axis] / 3))
        return { boundary, axes: [axis] };
    }
  return undefined;
}

const operationName = (plant: Plant, { machine, part }: Operation): string =>
  `part ${plant.parts[part]!.label} on machine ${plant.machines[machine]!.label}`;

function tableOf(plant: Plant, grouping: Grouping, rowAxis: Axis, entries?: MatrixEntries): Table {
  const [order, cellOf, columnAxis] = [orderOf(grouping), membershipOf(grouping), otherAxis(rowAxis)];
  const corners = cornersOf(grouping);
  const entry = (machine: number, part: number) => {
    const isInside = cellOf.machines[machine] === cellOf.parts[part];
    const { id, needs } = plant.parts[part]!;
    if (!needs.includes(machine)) return entries?.empty ?? (isInside ? '0' : '');
    return `${entries?.textOf(plant.machines[machine]!.id, id) ?? 1}${isInside ? '' : '*'}`;
  };
  const cellName = (axis: Axis, item: number) => nameOfCell(grouping, cellOf[axis][item]!);
  return {
    columns: [
      `${rowAxis === 'machines' ? 'Machine' : 'Part'} (* exceptional${entries ? '' : ', 0 void'})`,
      ...labelsOf(plant[columnAxis], order[columnAxis]),
      'Cell',
    ],
    rows: [
      ...order[rowAxis].map((row) => [
        plant[rowAxis][row]!.label,
        ...order[columnAxis].map((column) =>
          rowAxis === 'machines' ? entry(row, column) : entry(column, row),
        ),
        cellName(rowAxis, row),
      ]),
      ['Cell', ...order[columnAxis].map((column) => cellName(columnAxis, column)), ''],
    ],
    rules: {
      rows: corners.map((corner) => corner[rowAxis]),
      columns: corners.map((corner) => corner[columnAxis] + 1),
    },
  };
}

/** The grouping's matrix, which tells what lies under the pointer and locates the corners of its cells. */
export function groupingFigure(
  plant: Plant,
  grouping: Grouping,
  title: string,
  rowAxis: Axis,
): Figure<GroupingHit> {
  const scene = groupingScene(plant, grouping, title, rowAxis);
  const matrix = matrixFigure(scene);
  const [order, cellOf, corners] = [orderOf(grouping), membershipOf(grouping), cornersOf(grouping)];
  const byAxis = (down: number, across: number): Corner =>
    rowAxis === 'machines' ? { machines: down, parts: across } : { machines: across, parts: down };

  function remarkOn(machine?: number, part?: number): string | undefined {
    if (machine === undefined || part === undefined) return undefined;
    const [from, to] = [cellOf.parts[part]!, cellOf.machines[machine]!].map(
      (cell) => numberOfCell(grouping, cell) + 1,
    );
    const [who, what] = [`part ${plant.parts[part]!.label}`, `machine ${plant.machines[machine]!.label}`];
    if (!plant.parts[part]!.needs.includes(machine))
      return from === to ? `Void: ${who} does not need ${what} of its cell` : undefined;
    return from === to ? undefined : `Exceptional: ${who} travels from cell ${from} to ${what} in cell ${to}`;
  }

  function probe(grid: Grid, frame: Frame, point: Point, plain?: Probe<Place>): Probe<GroupingHit> {
    const along = byAxis(grid.rows.lineAt(point.y), grid.columns.lineAt(point.x));
    const { row, column } = plain?.value ?? { row: -1, column: -1 };
    const place = byAxis(row, column);
    const [machine, part] = [order.machines[place.machines], order.parts[place.parts]];
    const boundary = plain && boundaryAt(corners, along, byAxis(grid.rows.step, grid.columns.step), frame);
    let handle = boundary;
    if (!handle && place.parts < 0 && machine !== undefined) handle = { axis: 'machines', item: machine };
    if (!handle && place.machines < 0 && part !== undefined) handle = { axis: 'parts', item: part };
    const value = { row, column, along, handle };
    return boundary ? { value } : { ...plain, value, tip: remarkOn(machine, part) ?? plain?.tip };
  }

  function locateCorner({ rows, columns, area }: Grid, corner: Corner): Box | undefined {
    const point = { x: columns.at(corner[otherAxis(rowAxis)]), y: rows.at(corner[rowAxis]) };
    return contains(inset(area, -1), point) ? { ...point, width: 0, height: 0 } : undefined;
  }

  return {
    ...matrix,
    draw(frame) {
      const [drawing, grid] = [matrix.draw(frame), layOutMatrix(withSharedBand(scene), frame)];
      return {
        ...drawing,
        probe: (point) => probe(grid, frame, point, drawing.probe?.(point)),
        locate: (hit) => (hit.along ? locateCorner(grid, hit.along) : drawing.locate?.(hit)),
      };
    },
    table: (entries) => tableOf(plant, grouping, rowAxis, entries),
  };
}

/** Longer names would crowd the figure out, and the panel lists them anyway. */
const MAX_ASIDE_LENGTH = 80;

/** The most telling of: the exceptional operations, their machines, or how many those are. */
function describeExceptions(
  plant: Plant,
  grouping: Grouping,
  { exceptional, bottlenecks }: GroupingMeasures,
): string {
  const asides = [
    exceptional <= 2 &&
      listOf(exceptionalOperations(plant, grouping).map((operation) => operationName(plant, operation))),
    bottlenecks.length <= 4 && `on ${named('machine', labelsOf(plant.machines, bottlenecks))}`,
  ];
  return (
    asides.find((aside) => aside && aside.length <= MAX_ASIDE_LENGTH) ||
    `on ${plural(bottlenecks.length, 'machine')}`
  );
}

/** `lead` says where the cells come from, and runs on into "3 cells". */
function groupingSentence(plant: Plant, grouping: Grouping, lead: string): string {
  const measures = measureGrouping(plant, grouping);
  const { exceptional, voids } = measures;
  const exceptions =
    exceptional === 0
      ? 'no exceptional operation'
      : `${plural(exceptional, 'exceptional operation')} (${describeExceptions(plant, grouping, measures)})`;
  const { filled, value } = formulasOf(measures).efficacy;
  return (
    `${lead} ${plural(grouping.length, 'cell')} with ${exceptions} and ${voids === 0 ? 'no void' : plural(voids, 'void')}: ` +
    `efficacy ${filled} = ${formatMeasure(value)}.`
  );
}

export interface NamedGrouping {
  readonly grouping: Grouping;
  /** The method's name, or "Made by hand". */
  readonly madeBy: string;
}

export const groupingStep = (
  plant: Plant,
  { grouping, madeBy }: NamedGrouping,
  lead: string,
  rowAxis: Axis,
): Step<GroupingHit> => ({
  sentence: groupingSentence(plant, grouping, lead),
  figure: groupingFigure(plant, grouping, `${madeBy}: cells and exceptions`, rowAxis),
});
