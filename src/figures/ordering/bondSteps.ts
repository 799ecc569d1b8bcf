import { sameOrder, sum } from '../../core/arrays';
import { capitalise, formatCount, plural } from '../../core/format';
import { givenOrder, type Order, type Plant } from '../../core/model/plant';
import { countBonds, gainOf, sequenceAfter, type BondTrace } from '../../core/ordering/bondEnergy';
import type { Axis } from '../../core/roc/rankOrder';
import type { Frame, Step, Steps } from '../kit/figure';
import { round, type Shape } from '../kit/shapes';
import type { Grid } from '../matrix/grid';
import { matrixFigure } from '../matrix/matrixFigure';
import { oriented } from '../matrix/orientation';
import type { MatrixScene, Place } from '../matrix/scene';
import { orderScene } from '../matrix/scenes';
import { lineOf, nameOf, withLines } from './lineScene';

/** In font sizes: between smaller squares there is no gap for a bond to bridge. */
const MIN_STEP = 0.35;

/** Bonds count only among the first so many lines of each axis. */
type Reach = Record<Axis, number>;

/** A short bar across the gap between two adjacent operations. */
function drawBonds(scene: MatrixScene, reach: Reach, { rows, columns }: Grid, frame: Frame): Shape<never>[] {
  const step = Math.min(rows.step, columns.step);
  if (step < frame.fontSize * MIN_STEP) return [];
  const [down, across] = scene.isTransposed ? [reach.parts, reach.machines] : [reach.machines, reach.parts];
  const bar = (row: number, column: number, height: number, width: number) =>
    `M${round(columns.at(column - width / 2))} ${round(rows.at(row - height / 2))}` +
    `l${round(columns.step * width)} ${round(rows.step * height)}`;
  let d = '';
  for (let column = columns.first; column < columns.end; column++) {
    const { ones } = scene.columns[column]!;
    const [own, next] = [new Set(ones), new Set(scene.columns[column + 1]?.ones)];
    for (const row of ones.filter((one) => one >= rows.first && one < rows.end)) {
      if (column + 1 < across && next.has(row)) d += bar(row + 0.5, column + 1, 0, 0.32);
      if (row + 1 < down && own.has(row + 1)) d += bar(row + 1, column + 0.5, 0.32, 0);
    }
  }
  // A new key for each order makes the bonds fade rather than slide from one pair to another.
  const key = `bonds ${[down, across, ...[...scene.rows, ...scene.columns].map(({ id }) => id)].join()}`;
  const look = { stroke: frame.theme.accent.fill, strokeWidth: step * 0.2, clipped: true };
  return d ? [{ type: 'path', key, d, ...look }] : [];
}

function bondStep(sentence: string, plain: MatrixScene, reach: Reach, rowAxis: Axis): Step<Place> {
  const scene = oriented(plain, rowAxis);
  const figure = matrixFigure({
    ...scene,
    legend: [{ label: 'Bond: two operations side by side', symbol: 'line', colour: 'accent' }],
    decorate: (grid, frame) => drawBonds(scene, reach, grid, frame),
  });
  return { sentence, figure };
}

function insertionSentence(plant: Plant, trace: BondTrace, axis: Axis, turn: number, rowAxis: Axis): string {
  const insertions = trace.insertions[axis];
  const insertion = insertions[turn]!;
  const { item, place, bondsBefore, bondsAfter, broken } = insertion;
  const name = nameOf(plant, axis, item);
  if (turn === 0)
    return `${axis === 'parts' ? 'Place' : 'Now place'} the ${lineOf(axis, rowAxis)}s one at a time, each where it adds most bonds, starting with ${name}.`;
  const sequence = sequenceAfter(insertions, turn + 1);
  const neighbour = (side: number) => nameOf(plant, axis, sequence[place + side]!);
  const [ahead, behind] = axis === rowAxis ? ['above', 'below'] : ['left of', 'right of'];
  const isBetween = place > 0 && place < turn;
  let where = place === 0 ? `${ahead} ${neighbour(1)}` : `${behind} ${neighbour(-1)}`;
  if (isBetween) where = `between ${neighbour(-1)} and ${neighbour(1)}`;
  const gain = gainOf(insertion);
  if (gain === 0)
    return `No ${lineOf(axis, rowAxis)} that waits can add a bond, so ${name} simply goes ${where}.`;
  const total = sum(insertions.slice(0, turn + 1).map(gainOf));
  const working = isBetween ? `${bondsBefore} + ${bondsAfter} − ${broken} = ` : '';
  return `${capitalise(name)} goes ${where}, where it adds most: ${working}${plural(gain, 'bond')}, making ${formatCount(total)} between ${lineOf(axis, rowAxis)}s.`;
}

function insertionStep(plant: Plant, trace: BondTrace, axis: Axis, turn: number, rowAxis: Axis): Step<Place> {
  const sequence = sequenceAfter(trace.insertions[axis], turn + 1);
  const order: Order = { ...(axis === 'parts' ? givenOrder(plant) : trace.inserted), [axis]: sequence };
  const title = `Bond energy: ${turn + 1} of ${plural(sequence.length, lineOf(axis, rowAxis))} placed`;
  const placed = { machines: plant.machines.length, parts: plant.parts.length, [axis]: turn + 1 };
  const area = { row: 0, column: 0, rows: placed.machines, columns: placed.parts };
  const scene = withLines(
    {
      ...orderScene(plant, order, title),
      boxes: [{ key: 'placed', area, colour: 'neutral', isTentative: true }],
    },
    axis,
    (place) => ({ isLit: place === trace.insertions[axis][turn]!.place }),
  );
  const reach = axis === 'parts' ? { ...placed, machines: 0 } : placed;
  return bondStep(insertionSentence(plant, trace, axis, turn, rowAxis), scene, reach, rowAxis);
}

/** One step for each part and each machine as it is inserted. */
export function bondSteps(plant: Plant, trace: BondTrace, rowAxis: Axis): Steps<Place> {
  const bondsIn = (order: Order) => countBonds(plant, order);
  const whole = (order: Order, title: string, sentence: string) =>
    bondStep(
      sentence,
      orderScene(plant, order, title),
      { machines: plant.machines.length, parts: plant.parts.length },
      rowAxis,
    );
  const given = givenOrder(plant);
  return [
    () =>
      whole(
        given,
        'The plant as given',
        `Two operations side by side make a bond, and the plant as given has ${plural(bondsIn(given), 'bond')}.`,
      ),
    ...(['parts', 'machines'] as const).flatMap((axis) =>
      trace.insertions[axis].map((_, turn) => () => insertionStep(plant, trace, axis, turn, rowAxis)),
    ),
    () => {
      const result = `${plural(bondsIn(trace.order), 'bond')}, against ${formatCount(bondsIn(given))} as given`;
      const sentence = sameOrder(trace.order.machines, trace.inserted.machines)
        ? `All are placed, with ${result}.`
        : `Turning or swapping whole runs of ${lineOf('machines', rowAxis)}s breaks no bond and brings the blocks to the diagonal: ${result}.`;
      return whole(trace.order, 'Ordered by bond energy', sentence);
    },
  ];
}
