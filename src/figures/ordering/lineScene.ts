import { NOUN } from '../../core/model/edit';
import { rowAxisOf, type Order, type Plant } from '../../core/model/plant';
import type { Axis } from '../../core/roc/rankOrder';
import type { Step } from '../kit/figure';
import { matrixFigure } from '../matrix/matrixFigure';
import { oriented } from '../matrix/orientation';
import type { Gutter, MatrixLine, MatrixScene, Place } from '../matrix/scene';

export const lineOf = (axis: Axis, rowAxis: Axis): string => (axis === rowAxis ? 'row' : 'column');

/** What the user calls a machine's line of this plant, and a part's. */
export const machineLine = (plant: Plant): string => lineOf('machines', rowAxisOf(plant));
export const partLine = (plant: Plant): string => lineOf('parts', rowAxisOf(plant));

/** "machine 5" or "part B". */
export const nameOf = (plant: Plant, axis: Axis, item: number): string =>
  `${NOUN[axis]} ${plant[axis][item]!.label}`;

/** Changes the machines' or the parts' lines of a scene. `change` is given each line's place. */
export function withLines(
  scene: MatrixScene,
  axis: Axis,
  change: (place: number) => Partial<MatrixLine>,
  gutter?: Gutter,
): MatrixScene {
  const changed = <Line extends MatrixLine>(lines: readonly Line[]) =>
    lines.map((line, place) => ({ ...line, ...change(place) }));
  return axis === 'machines'
    ? { ...scene, rows: changed(scene.rows), rowNotes: gutter }
    : { ...scene, columns: changed(scene.columns), columnNotes: gutter };
}

/** Keeps room for notes as long as `reserve` on both sides, so that the matrix holds still from step to step. */
export function steadyStep(
  sentence: string,
  scene: MatrixScene,
  rowAxis: Axis,
  reserve: Record<Axis, string>,
): Step<Place> {
  const rowNotes = { ...scene.rowNotes, reserve: reserve.machines };
  const columnNotes = { ...scene.columnNotes, reserve: reserve.parts };
  return { sentence, figure: matrixFigure(oriented({ ...scene, rowNotes, columnNotes }, rowAxis)) };
}

/** The first line that a sort brings forward, and the line whose place it takes. */
export function firstMove(axis: Axis, before: Order, after: Order): { riser: number; passed: number } {
  const place = after[axis].findIndex((line, at) => line !== before[axis][at]);
  return { riser: after[axis][place]!, passed: before[axis][place]! };
}

/** "machine 5 moves above machine 2" */
export const overtaking = (plant: Plant, axis: Axis, rowAxis: Axis, riser: number, passed: number): string =>
  `${nameOf(plant, axis, riser)} moves ${axis === rowAxis ? 'above' : 'left of'} ${nameOf(plant, axis, passed)}`;
