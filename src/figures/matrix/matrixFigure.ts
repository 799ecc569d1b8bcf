import { clamp } from '../../core/arrays';
import { listOf } from '../../core/format';
import type { Target } from '../../core/model/target';
import type { Figure, Frame, MatrixEntries, Probe, Table } from '../kit/figure';
import { hairline } from '../kit/paint';
import { isHighlightedBy } from '../kit/probe';
import { contains, inset, type Box, type Point, type Shape } from '../kit/shapes';
import { drawBoxNames } from './boxNames';
import { cellViewAt, offersCells } from './cellView';
import { COMFORTABLE_STEP } from './fit';
import { lacksLabels, type Band, type Grid } from './grid';
import { layOutMatrix } from './layOutMatrix';
import { drawLabels } from './labels';
import { drawBands, drawBoxes, drawGridLines, drawOperations } from './marks';
import { oriented, withMachinePlaces } from './orientation';
import { machineAndPart, type MatrixScene, type Place } from './scene';
import { withSharedBand } from './sharedBand';

/** The matrix with its labels and notes. */
const reachOf = ({ area, rows, columns, gap }: Grid): Box =>
  inset(
    area,
    -columns.labelRoom - gap * 2,
    -rows.noteRoom - gap * 2,
    -columns.noteRoom - gap * 2,
    -rows.labelRoom - gap * 2,
  );

function probe(scene: MatrixScene, grid: Grid, point: Point): Probe<Place> | undefined {
  if (!contains(reachOf(grid), point)) return undefined;
  const lineAt = (band: Band, count: number, position: number, start: number, length: number) => {
    if (position < start) return -1;
    return position >= start + length ? count : clamp(Math.floor(band.lineAt(position)), 0, count);
  };
  const { area } = grid;
  const row = lineAt(grid.rows, scene.rows.length, point.y, area.y, area.height);
  const column = lineAt(grid.columns, scene.columns.length, point.x, area.x, area.width);
  const [machine, part] = machineAndPart(scene, row, column);
  const box = scene.boxes?.findLast(({ area, tip }) => tip && contains(grid.boxOf(area), point));
  const names = [machine && `Machine ${machine.label}`, part && `Part ${part.label}`]
    .filter(Boolean)
    .join(' · ');
  const isHardToRead =
    [grid.rows, grid.columns].some((band) => band.hasKeys || lacksLabels(band)) || names.length > 32;
  return {
    value: { row, column },
    target: { machines: machine && [machine.id], parts: part && [part.id] },
    tip:
      [isHardToRead && names, machine && (part ? box?.tip : machine.tip)].filter(Boolean).join('\n') ||
      undefined,
  };
}

function locate(scene: MatrixScene, grid: Grid, { row, column }: Place): Box | undefined {
  const { area } = grid;
  const reach = reachOf(grid);
  const span = (line: number, count: number, band: Band, axis: 'x' | 'y', length: 'width' | 'height') => {
    if (line < 0) return [reach[axis], area[axis] - reach[axis]];
    const end = area[axis] + area[length];
    if (line >= count) return [end, reach[axis] + reach[length] - end];
    return line >= band.first && line < band.end ? [band.at(line), band.step] : undefined;
  };
  const across = span(column, scene.columns.length, grid.columns, 'x', 'width');
  const down = span(row, scene.rows.length, grid.rows, 'y', 'height');
  return across && down && { x: across[0]!, y: down[0]!, width: across[1]!, height: down[1]! };
}

function highlight(scene: MatrixScene, grid: Grid, frame: Frame, target: Target): Shape[] {
  const { fill } = frame.theme.accent;
  const box = target.isCell && scene.boxes?.find((candidate) => isHighlightedBy(target, candidate.target));
  if (box) {
    const look = { stroke: fill, strokeWidth: hairline(frame) * 3.5, clipped: true };
    return [{ type: 'rect', key: 'cell', ...grid.boxOf(box.area), ...look }];
  }
  const [machines, parts] = [new Set(target.machines), new Set(target.parts)];
  const [rows, columns] = scene.isTransposed ? [parts, machines] : [machines, parts];
  const lit = {
    ...scene,
    rows: scene.rows.map((row) => ({ ...row, isLit: rows.has(row.id) })),
    columns: scene.columns.map((column) => ({ ...column, isLit: columns.has(column.id) })),
  };
  return drawBands(lit, grid, frame).map((band) => ({ ...band, opacity: 0.09 }));
}

function tableOf(scene: MatrixScene, entries?: MatrixEntries): Table {
  const { rows, columns, rowNotes, columnNotes, boxes = [], isTransposed } = scene;
  const cells = rows.map(() => columns.map(() => entries?.empty ?? ''));
  const textAt = (row: number, column: number) => {
    const [machine, part] = machineAndPart(scene, row, column);
    return entries?.textOf(machine!.id, part!.id) ?? '1';
  };
  columns.forEach(({ ones }, column) => ones.forEach((row) => (cells[row]![column] = textAt(row, column))));
  const blocks = boxes.filter(({ name }) => name).map(({ area }) => area);
  const nameAt = (row: number) =>
    boxes.find(({ name, area }) => name && row >= area.row && row < area.row + area.rows)?.name;
  const notes = rows.map(({ note }, row) => note ?? nameAt(row) ?? '');
  const withNote = (entries: string[], note: string) => (notes.some(Boolean) ? [...entries, note] : entries);
  const body = rows.map(({ label }, row) => withNote([label, ...cells[row]!], notes[row]!));
  if (columns.some(({ note }) => note))
    body.push(withNote([columnNotes?.title ?? 'Note', ...columns.map(({ note }) => note ?? '')], ''));
  return {
    columns: withNote(
      [isTransposed ? 'Part' : 'Machine', ...columns.map(({ label }) => label)],
      rowNotes?.title ?? 'Cell',
    ),
    rows: body,
    rules: {
      rows: [...blocks.flatMap(({ row, rows }) => [row, row + rows]), rows.length],
      columns: [0, ...blocks.map(({ column, columns }) => column + columns), columns.length].map(
        (column) => column + 1,
      ),
    },
  };
}

const figureAsWritten = (scene: MatrixScene): Figure<Place> => ({
  kind: 'matrix',
  title: scene.title,
  legend: scene.legend,
  draw(frame) {
    const grid = layOutMatrix(scene, frame);
    const { area } = grid;
    const maxScale = (count: number, length: number) => (frame.fontSize * COMFORTABLE_STEP * count) / length;
    const zoom = {
      area,
      maxScale: {
        x: maxScale(scene.columns.length, area.width),
        y: maxScale(scene.rows.length, area.height),
      },
    };
    const names = drawBoxNames(scene, grid, frame);
    const isZoomable = Math.max(zoom.maxScale.x, zoom.maxScale.y) > 1.3;
    const lacking = [
      lacksLabels(grid.rows) && 'every row’s label',
      lacksLabels(grid.columns) && 'every column’s label',
      !names.areAllNamed && 'every cell’s name',
    ].filter((what) => what !== false);
    return {
      leftOut: listOf(lacking) || undefined,
      shapes: [
        ...drawGridLines(grid, frame),
        ...[drawBoxes, drawBands, drawOperations, drawLabels].flatMap((draw) => draw(scene, grid, frame)),
        ...names.shapes,
        ...(scene.decorate?.(grid, frame) ?? []),
      ],
      probe: (point) => probe(scene, grid, point),
      locate: (place) => locate(scene, grid, place),
      highlight: (target) => highlight(scene, grid, frame, target),
      zoom: isZoomable ? zoom : undefined,
      viewAt:
        isZoomable && offersCells(scene, frame)
          ? (point) => cellViewAt(scene, grid, frame.camera, zoom.maxScale, point)
          : undefined,
    };
  },
  table: (entries) => tableOf(scene, entries),
});

/** Follows the scene's orientation. The places that it tells are always those of the scene that it was given. */
export const matrixFigure = (scene: MatrixScene): Figure<Place> =>
  scene.rowAxis === 'parts'
    ? withMachinePlaces(figureAsWritten(withSharedBand(oriented(scene, 'parts'))))
    : figureAsWritten(withSharedBand(scene));
