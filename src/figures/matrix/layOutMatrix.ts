import { clamp } from '../../core/arrays';
import type { Axis } from '../../core/model/plant';
import { isPrinted, type Frame } from '../kit/figure';
import { keyList } from '../kit/names';
import { inset } from '../kit/shapes';
import { fit } from './fit';
import { lacksLabels, type Band, type Grid, type LabelLayout } from './grid';
import { keysOf } from './labelKeys';
import { axisOf, SIDES, type Gutter, type MatrixLine, type MatrixScene, type Side } from './scene';

/** The share of the frame's height that the list of keys may take. */
const MAX_KEY_LIST = 0.55;
/** With a label for fewer parts than one in this many, the labels tell little. */
const SPARSE_PARTS = 3;

function bandOf(
  { labels, hasKeys }: Pick<Band, 'labels' | 'hasKeys'>,
  [start, length]: readonly [number, number],
  [from, to]: readonly [number, number],
  labelLayout: LabelLayout,
): Band {
  const count = labels.length;
  const step = length / (Math.max(1, count) * (to - from));
  const { textSize, tiers } = labelLayout;
  return {
    ...labelLayout,
    labels,
    hasKeys,
    at: (line) => start + (line - from * count) * step,
    lineAt: (position) => (position - start) / step + from * count,
    step,
    first: Math.floor(from * count + 1e-9),
    end: Math.min(count, Math.ceil(to * count - 1e-9)),
    every: step * tiers >= textSize * 0.98 ? 1 : Math.ceil((textSize * 1.2) / step),
  };
}

/** The fit with keys for the names of these axes, and no labels at all for the `unnamed`. */
function fitWith(scene: MatrixScene, outer: Frame, keyed: readonly Axis[], unnamed: readonly Axis[]) {
  const { names, labelOf } = keysOf(scene, keyed);
  const list = keyList(outer, [...names.values()], outer.height * MAX_KEY_LIST, [...names.keys()]);
  if (names.size > 0 && !list) return undefined;
  // The list stands at the machines' labels if those are on top, which leaves the foot to their notes or their tree.
  const room = list ? list.height + (scene.isTransposed ? outer.fontSize / 2 : 0) : 0;
  const frame = { ...outer, ...(scene.isTransposed ? inset(outer, room, 0, 0) : inset(outer, 0, 0, room)) };
  const namingOf = (side: Side) => ({
    hasKeys: keyed.includes(axisOf(scene, side)),
    labels: scene[side].map((line: MatrixLine) =>
      unnamed.includes(axisOf(scene, side)) ? '' : labelOf(line, side),
    ),
  });
  const naming = { rows: namingOf('rows'), columns: namingOf('columns') };
  return { ...fit(scene, naming.rows.labels, naming.columns.labels, frame), frame, naming, list, room };
}

/** Whole names where they fit, else keys and their list, else none: the parts go without before the machines do. */
function bestFit(scene: MatrixScene, frame: Frame, unnamed: readonly Axis[], keyed: readonly Axis[]) {
  for (;;) {
    const fitted = fitWith(scene, frame, keyed, unnamed);
    const crowded = fitted
      ? SIDES.filter((side) => !fitted.areWhole[side]).map((side) => axisOf(scene, side))
      : keyed;
    if (fitted && crowded.length === 0) return fitted;
    const axis = crowded.includes('parts') ? 'parts' : 'machines';
    if (keyed.includes(axis)) unnamed = [...unnamed, axis];
    keyed = (['machines', 'parts'] as const).filter(
      (other) => (other === axis || keyed.includes(other)) && !unnamed.includes(other),
    );
  }
}

function gridOf(
  scene: MatrixScene,
  outer: Frame,
  unnamed: readonly Axis[],
  keyed: readonly Axis[] = [],
): Grid {
  const { margins, steps, across, down, frame, naming, list, room, style } = bestFit(
    scene,
    outer,
    unnamed,
    keyed,
  );
  const width = steps[0] * Math.max(1, scene.columns.length);
  const height = steps[1] * Math.max(1, scene.rows.length);
  // The squares themselves are centred where there is room, so that notes can come and go without moving them.
  const x = frame.x + clamp((frame.width - width) / 2, margins.left, frame.width - width - margins.right);
  const y = frame.y + margins.top + Math.max(0, frame.height - margins.top - margins.bottom - height) / 2;
  const rows = bandOf(naming.rows, [y, height], frame.camera.y, down);
  const columns = bandOf(naming.columns, [x, width], frame.camera.x, across);
  return {
    ...style,
    area: { x, y, width, height },
    rows,
    columns,
    keyList: list?.draw(scene.isTransposed ? y - margins.top - room : y + height + margins.bottom) ?? [],
    boxOf: (area) => ({
      x: columns.at(area.column),
      y: rows.at(area.row),
      width: area.columns * columns.step,
      height: area.rows * rows.step,
    }),
  };
}

/**
 * Paper cannot be zoomed. Where every line then has its label, the room that is kept for other steps' notes goes to
 * the columns, and next long names give way to keys.
 */
function tighterGrid(scene: MatrixScene, frame: Frame): Grid | undefined {
  // What a scene draws by itself may stand in that room.
  const hasSpareRoom = !scene.decorate && !!(scene.rowNotes?.reserve || scene.columnNotes?.reserve);
  const unreserved = (gutter?: Gutter) => ({ ...gutter, reserve: undefined });
  const lean = hasSpareRoom
    ? { ...scene, rowNotes: unreserved(scene.rowNotes), columnNotes: unreserved(scene.columnNotes) }
    : scene;
  const keyings: Axis[][] = [[axisOf(scene, 'rows')], ['machines', 'parts']];
  for (const keyed of hasSpareRoom ? [[], ...keyings] : keyings) {
    const grid = gridOf(lean, frame, [], keyed);
    if (!SIDES.some((side) => lacksLabels(grid[side]))) return grid;
  }
  return undefined;
}

/** The labels of a few parts give up their room where that lets more machines be named. */
export function layOutMatrix(scene: MatrixScene, frame: Frame): Grid {
  const grid = gridOf(scene, frame, []);
  const tighter =
    isPrinted(frame) && !scene.isMachinesOnly && grid.columns.every > 1 && tighterGrid(scene, frame);
  if (tighter) return tighter;
  const [machines, parts] = scene.isTransposed ? (['columns', 'rows'] as const) : SIDES;
  if (scene.isMachinesOnly || grid[machines].every === 1 || grid[parts].every < SPARSE_PARTS) return grid;
  const bare = gridOf(scene, frame, ['parts']);
  return bare[machines].every < grid[machines].every ? bare : grid;
}
