import { cellName } from '../../core/model/cellNames';
import { costCell } from '../../core/model/cost';
import { type Order } from '../../core/model/plant';
import type { Problem } from '../../core/model/problem';
import { formatMoney } from '../../core/model/units';
import type { Division, SplitPlant } from '../../core/splitting/splitPlant';
import type { MatrixBox, MatrixScene } from '../matrix/scene';
import { cellBox, orderScene } from '../matrix/scenes';
import { explainCut } from './sentences';
import { drawCut, type ShownCut } from './shownCut';

export interface SceneContext {
  readonly problem: Problem;
}

const CELL_LEGEND = [
  { label: 'Operation', symbol: 'mark', colour: 'neutral' },
  { label: 'Cell', symbol: 'area', colour: 'neutral' },
] as const;

const CUT_LEGEND = [
  { label: 'Stays', symbol: 'mark', colour: 'neutral' },
  { label: 'Goes to the copy', symbol: 'dot', colour: 'accent' },
  { label: 'Still tied', symbol: 'line', colour: 'bad' },
] as const;

/** Keeps the matrix still while cell names, on its right, and the costs of cuts, at its machines, take turns. */
function guttersFor({ plant, cost }: SplitPlant): Pick<MatrixScene, 'rowNotes' | 'columnNotes'> {
  const digits = formatMoney(plant, cost).replace(/\d/g, '0');
  const names = { reserve: `Cell 00   ${digits}` };
  return plant.rowAxis === 'parts'
    ? { rowNotes: { reserve: digits }, columnNotes: names }
    : { rowNotes: names };
}

/** Each copy has its machine type's id, so that its row grows out of the original's. */
function plainScene({ problem }: SceneContext, state: SplitPlant, order: Order, title: string): MatrixScene {
  const made = problem.plant.machines.map(() => 0);
  const copies = state.types.map((type) => made[type]!++);
  const scene = orderScene(state.plant, order, title);
  const rows = order.machines.map((row, place) => ({
    ...scene.rows[place]!,
    id: problem.plant.machines[state.types[row]!]!.id,
    name: problem.plant.machines[state.types[row]!]!.label,
    copy: copies[row],
  }));
  return { ...scene, rows, ...guttersFor(state), legend: CELL_LEGEND };
}

function cellBoxes(
  { problem }: SceneContext,
  { plant, cells, layout, cellNumbers }: SplitPlant,
): MatrixBox[] {
  const divided = { ...problem, plant };
  return cells.map((area, index) => {
    const [cell, colour] = [costCell(divided, layout[index]!), cellNumbers[index]!];
    return cellBox(divided, { ...cell, name: cellName(colour), colour }, area);
  });
}

/** The blocks of a plant, each named and costed. `lit` are rows of the split plant. */
export function cellsScene(
  context: SceneContext,
  state: SplitPlant,
  title: string,
  lit: readonly number[] = [],
): MatrixScene {
  const scene = plainScene(context, state, state.order, title);
  const boxes = cellBoxes(context, state);
  const colours = boxes.flatMap(({ area, colour }) => Array<typeof colour>(area.columns).fill(colour));
  return {
    ...scene,
    boxes,
    rows: scene.rows.map((row, place) => ({ ...row, isLit: lit.includes(state.order.machines[place]!) })),
    columns: scene.columns.map((column, place) => ({ ...column, colour: colours[place] })),
  };
}

/** The label of each duplicate takes the colour of its cell, as in a layout. */
export function withColouredCopies(scene: MatrixScene): MatrixScene {
  const colours = scene.boxes!.flatMap(({ area, colour }) => Array<typeof colour>(area.rows).fill(colour));
  return {
    ...scene,
    rows: scene.rows.map((row, place) => (row.copy ? { ...row, colour: colours[place] } : row)),
  };
}

/** The operations of one row that go to the copy are round, so that they stand out without colour too. */
function markMoved(order: Order, row: number, parts: readonly number[]): MatrixScene['markLook'] {
  const [place, moved] = [order.machines.indexOf(row), new Set(parts)];
  return (at, column) =>
    at === place && moved.has(order.parts[column]!) ? { colour: 'accent', isRound: true } : undefined;
}

/** A cut being tried. `costs` are written beside the rows, by row of the split plant. */
export function cutScene(
  context: SceneContext,
  state: SplitPlant,
  title: string,
  cut: ShownCut | undefined,
  costs?: ReadonlyMap<number, number>,
): MatrixScene {
  const { order } = state;
  const scene = plainScene(context, state, order, title);
  const boxes = cellBoxes(context, state);
  const noteOf = (row: number) => {
    const cost = costs?.get(row);
    return cost === undefined
      ? {}
      : { note: formatMoney(state.plant, cost), noteTip: explainCut(state, row, cost) };
  };
  return {
    ...scene,
    boxes: costs ? boxes.map((box) => ({ ...box, name: undefined, note: undefined })) : boxes,
    rows: order.machines.map((row, place) => ({
      ...scene.rows[place]!,
      isLit: row === cut?.row,
      ...noteOf(row),
    })),
    rowNotes: { ...scene.rowNotes, title: costs && 'Cheapest cut' },
    legend: cut ? CUT_LEGEND : CELL_LEGEND,
    markLook: cut && markMoved(order, cut.row, cut.moved),
    decorate: cut && ((grid, frame) => drawCut(state, cut, grid, frame)),
  };
}

/** The copy just below its original, before the matrix is reordered. */
export function dividedScene(
  context: SceneContext,
  { split, row, copy, divided, after }: Division,
  title: string,
): MatrixScene {
  const scene = plainScene(context, after, divided, title);
  return {
    ...scene,
    rows: scene.rows.map((line, place) => ({
      ...line,
      isLit: [row, copy].includes(divided.machines[place]!),
    })),
    legend: CUT_LEGEND.slice(0, 2),
    markLook: markMoved(divided, copy, split.parts),
  };
}
