import type { Axis } from '../../core/model/plant';
import type { Area } from '../../core/roc/findCells';
import type { Figure } from '../kit/figure';
import type { MatrixScene, Place } from './scene';

const transposeArea = ({ row, column, rows, columns }: Area): Area => ({
  row: column,
  column: row,
  rows: columns,
  columns: rows,
});

const transposePlace = ({ row, column }: Place): Place => ({ row: column, column: row });

/** The scene as it is drawn with `rowAxis` down the page. Its `markLook` and `decorate` still see machines as rows. */
export function oriented(scene: MatrixScene, rowAxis: Axis): MatrixScene {
  if (rowAxis === 'machines') return { ...scene, rowAxis: undefined };
  const { markLook, decorate } = scene;
  const columns = scene.rows.map((row) => ({ ...row, ones: [] as number[] }));
  scene.columns.forEach(({ ones }, part) => ones.forEach((machine) => columns[machine]!.ones.push(part)));
  return {
    title: scene.title,
    legend: scene.legend,
    sharedLines: scene.sharedLines,
    isTransposed: true,
    rows: scene.columns,
    columns,
    boxes: scene.boxes?.map((box) => ({ ...box, area: transposeArea(box.area) })),
    rowNotes: scene.columnNotes,
    columnNotes: scene.rowNotes,
    markLook: markLook && ((row, column) => markLook(column, row)),
    decorate:
      decorate &&
      ((grid, frame) => decorate({ ...grid, boxOf: (area) => grid.boxOf(transposeArea(area)) }, frame)),
  };
}

/** A transposed figure that tells and takes places as the scene was written, with machines as rows. */
export const withMachinePlaces = (figure: Figure<Place>): Figure<Place> => ({
  ...figure,
  draw(frame) {
    const drawing = figure.draw(frame);
    return {
      ...drawing,
      probe(point) {
        const found = drawing.probe?.(point);
        return found && { ...found, value: found.value && transposePlace(found.value) };
      },
      locate: (place) => drawing.locate?.(transposePlace(place)),
    };
  },
});
