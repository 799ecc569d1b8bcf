import { formatNumber } from '../../core/format';
import { cellName } from '../../core/model/cellNames';
import type { Order, Plant } from '../../core/model/plant';
import { areasOf, type Corner } from '../../core/practice/cellsTask';
import { linesIn, weightsIn } from '../../core/practice/passLines';
import type { Area } from '../../core/roc/findCells';
import type { RocPass } from '../../core/roc/rankOrder';
import type { Frame } from '../../figures/kit/figure';
import type { Shape } from '../../figures/kit/shapes';
import { swatchOf } from '../../figures/kit/theme';
import type { Grid } from '../../figures/matrix/grid';
import type { MatrixLine, MatrixScene } from '../../figures/matrix/scene';
import { orderScene } from '../../figures/matrix/scenes';

/** Room for a field beside the rows, kept in every pass so that the matrix holds still. */
const ROW_PLACEHOLDER = '00000';

interface PassLook {
  readonly title: string;
  /** The lines in the order shown, each by its place before the pass. */
  readonly places?: readonly number[];
  readonly showsValues: boolean;
  readonly showsWeights: boolean;
  /** Adds to the line that is shown at a place. */
  readonly lookAt?: (place: number) => Partial<MatrixLine>;
}

export function passScene(plant: Plant, pass: RocPass, look: PassLook): MatrixScene {
  const { axis, before } = pass;
  const [lines, weights] = [linesIn(plant, pass), weightsIn(pass)];
  const { title, places = [...lines.keys()], showsValues, showsWeights, lookAt } = look;
  const scene = orderScene(plant, { ...before, [axis]: places.map((place) => before[axis][place]!) }, title);
  const sorted = <Line extends MatrixLine>(line: Line, place: number) => ({
    ...line,
    note: showsValues ? String(lines[places[place]!]!.value) : undefined,
    ...lookAt?.(place),
  });
  const crossing = <Line extends MatrixLine>(line: Line, place: number) => ({
    ...line,
    note: showsWeights ? String(weights[place]) : undefined,
  });
  const gutters = [{ title: 'Value', isStrong: true }, { title: showsWeights ? 'Binary weight' : undefined }];
  const isRows = axis === 'machines';
  return {
    title,
    rows: scene.rows.map(isRows ? sorted : crossing),
    columns: scene.columns.map(isRows ? crossing : sorted),
    rowNotes: { ...gutters[isRows ? 0 : 1], reserve: ROW_PLACEHOLDER },
    columnNotes: { ...gutters[isRows ? 1 : 0], reserve: '0' },
  };
}

export function cellsScene(
  plant: Plant,
  order: Order,
  corners: readonly Corner[],
  title: string,
): MatrixScene {
  const scene = orderScene(plant, order, title);
  const areas = areasOf(corners);
  const cellOf = areas.flatMap(({ columns }, cell) => Array<number>(columns).fill(cell));
  return {
    ...scene,
    columns: scene.columns.map((column, place) => ({ ...column, colour: cellOf[place] })),
    boxes: areas.map((area, cell) => ({ key: `cell ${cell}`, area, colour: cell, name: cellName(cell) })),
    rowNotes: { reserve: 'Cell 0    ' },
    columnNotes: { reserve: '0' },
  };
}

/** On the side of the block that has more empty columns. */
function nameBeside(area: Area, cell: number, width: number, grid: Grid, { theme }: Frame): Shape<never> {
  const box = grid.boxOf(area);
  const isRight = width - area.column - area.columns >= area.column;
  return {
    type: 'text',
    key: `cell ${cell} name`,
    text: cellName(cell),
    x: isRight ? box.x + box.width + grid.gap : box.x - grid.gap,
    y: grid.rows.at(area.row + Math.floor((area.rows - 1) / 2) + 0.5),
    anchor: isRight ? 'start' : 'end',
    size: grid.rows.textSize,
    bold: true,
    fill: swatchOf(theme, cell).ink,
  };
}

/** Writes each machine's price beside its row. The names of cells make way, into the matrix. */
export function withPrices(plant: Plant, scene: MatrixScene): MatrixScene {
  const boxes = scene.boxes ?? [];
  return {
    ...scene,
    rows: scene.rows.map((row) => ({ ...row, note: formatNumber(plant.machines[row.id]!.price) })),
    rowNotes: { ...scene.rowNotes, title: 'Price' },
    boxes: boxes.map((box) => ({ ...box, name: undefined })),
    decorate: (grid, frame) =>
      boxes.map(({ area }, cell) => nameBeside(area, cell, scene.columns.length, grid, frame)),
  };
}
