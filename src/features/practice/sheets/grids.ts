import { range } from '../../../core/arrays';
import { capitalise } from '../../../core/format';
import { cornersOf } from '../../../core/practice/cellsTask';
import type { Exercise } from '../../../core/practice/exercise';
import { PASS_WORDS } from '../../../core/practice/passLines';
import { otherAxis, type Axis } from '../../../core/roc/rankOrder';
import type { Figure, Frame } from '../../../figures/kit/figure';
import { hairline } from '../../../figures/kit/paint';
import { inset, type Shape } from '../../../figures/kit/shapes';
import type { Grid } from '../../../figures/matrix/grid';
import { matrixFigure } from '../../../figures/matrix/matrixFigure';
import type { MatrixScene } from '../../../figures/matrix/scene';
import { cellsScene, passScene } from '../scenes';

/** Keeps room for a label that is written by hand. */
const BLANK_LABEL = '\u2003';

function drawValueBoxes(axis: Axis, { area, rows, columns, gap }: Grid, frame: Frame): Shape<never>[] {
  const isRows = axis === 'machines';
  return range((isRows ? rows : columns).end).map((line) => {
    const box = isRows
      ? { x: area.x + area.width + gap / 2, y: rows.at(line), width: rows.noteRoom + gap, height: rows.step }
      : {
          x: columns.at(line),
          y: area.y + area.height + gap / 3,
          width: columns.step,
          height: rows.step,
        };
    const look = { stroke: frame.theme.edge, strokeWidth: hairline(frame), radius: gap / 3 };
    return { type: 'rect', key: `value box ${line}`, ...inset(box, gap / 6), ...look };
  });
}

/** The student copies the matrix in, so that no grid gives away the one before it. */
const emptied = (scene: MatrixScene): MatrixScene => ({
  ...scene,
  rows: scene.rows.map((row) => ({ ...row, label: BLANK_LABEL })),
  columns: scene.columns.map((column) => ({ ...column, label: BLANK_LABEL, ones: [] })),
});

/** One grid for each pass of rank order clustering. The last also holds the cells. */
export function passGrids({ level, problem: { plant }, trace }: Exercise, isKey: boolean): Figure[] {
  return trace.passes.map((pass, index) => {
    const [values, sorted] = [pass.axis, otherAxis(pass.axis)].map((axis) => PASS_WORDS[axis].line);
    const ending = isKey && !pass.moved ? ': nothing moves' : '';
    const title = `${index === 0 ? 'As given' : `${capitalise(sorted!)}s sorted`}, with ${values} values${ending}`;
    const scene = passScene(plant, pass, { title, showsValues: isKey, showsWeights: isKey || level === 1 });
    if (!isKey)
      return matrixFigure({
        ...(index === 0 ? scene : emptied(scene)),
        decorate: (grid, frame) => drawValueBoxes(pass.axis, grid, frame),
      });
    if (pass.moved) return matrixFigure(scene);
    const { boxes } = cellsScene(plant, trace.order, cornersOf(plant, trace.order), title);
    return matrixFigure({ ...scene, boxes: boxes!.map((box) => ({ ...box, name: undefined })) });
  });
}
