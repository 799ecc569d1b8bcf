// A click on a cell of a crowded matrix fills the view with it, so that its names have room.
import { clamp } from '../../core/arrays';
import { isZoomed } from '../kit/camera';
import { WHOLE_VIEW, type Camera, type Frame } from '../kit/figure';
import { contains, inset, type Point } from '../kit/shapes';
import { lacksLabels, type Grid } from './grid';
import type { MatrixScene } from './scene';

/** In lines: a little of the neighbours shows that the matrix goes on. */
const MARGIN = 0.4;

export const offersCells = ({ boxes = [] }: MatrixScene, { zoomsOnClick = false }: Frame): boolean =>
  zoomsOnClick && boxes.filter(({ name }) => name).length > 1;

function spanAround(first: number, count: number, total: number, maxScale: number): [number, number] {
  const span = clamp((count + 2 * MARGIN) / total, 1 / Math.max(1, maxScale), 1);
  const start = clamp((first + count / 2) / total - span / 2, 0, 1 - span);
  return [start, start + span];
}

/** The view of the cell whose block or name is at this point. From that view, a click leads back to the whole. */
export function cellViewAt(
  { boxes = [], rows, columns }: MatrixScene,
  grid: Grid,
  camera: Camera,
  maxScale: Point,
  point: Point,
): Camera | undefined {
  if (!isZoomed(camera) && ![grid.rows, grid.columns].some(lacksLabels)) return undefined;
  if (!contains(inset(grid.area, 0, -grid.rows.noteRoom - grid.gap * 2, 0, 0), point)) return undefined;
  const isAmongNames = point.x > grid.area.x + grid.area.width;
  const cell = boxes.find(({ name, area }) => {
    const block = grid.boxOf(area);
    return name && contains(isAmongNames ? { ...block, x: 0, width: Infinity } : block, point);
  });
  if (!cell) return undefined;
  const view: Camera = {
    x: spanAround(cell.area.column, cell.area.columns, columns.length, maxScale.x),
    y: spanAround(cell.area.row, cell.area.rows, rows.length, maxScale.y),
  };
  const isShown = (axis: 'x' | 'y') =>
    Math.abs(camera[axis][0] + camera[axis][1] - view[axis][0] - view[axis][1]) <
      (view[axis][1] - view[axis][0]) / 4 &&
    camera[axis][1] - camera[axis][0] < (view[axis][1] - view[axis][0]) * 1.25;
  return isZoomed(camera) && isShown('x') && isShown('y') ? WHOLE_VIEW : view;
}
