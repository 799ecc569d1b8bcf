import { listOf, plural } from '../../core/format';
import { NOUN } from '../../core/model/edit';
import type { Order, Plant } from '../../core/model/plant';
import { firstPlaces, type DirectPass, type DirectTrace } from '../../core/ordering/directClustering';
import { linesOf } from '../../core/ordering/lines';
import { otherAxis, type Axis } from '../../core/roc/rankOrder';
import type { Step, Steps } from '../kit/figure';
import { givenStep } from '../matrix/rocSteps';
import type { Place } from '../matrix/scene';
import { orderScene } from '../matrix/scenes';
import { firstMove, lineOf, nameOf, overtaking, steadyStep, withLines } from './lineScene';

const NO_OPERATION = '–';

/** What the pass sorts by, for each line by its index in the plant. */
function keysOf(plant: Plant, { axis, by, before }: DirectPass): string[] {
  const lines = linesOf(plant, axis);
  if (by === 'count') return lines.map(({ length }) => String(length));
  const crossing = before[otherAxis(axis)];
  return firstPlaces(lines, crossing).map((place) =>
    place < crossing.length ? String(place + 1) : NO_OPERATION,
  );
}

function stepsOfPass(plant: Plant, pass: DirectPass, number: number, rowAxis: Axis): Steps<Place> {
  const { axis, by, before, after, moved } = pass;
  const [line, crossing] = [lineOf(axis, rowAxis), lineOf(otherAxis(axis), rowAxis)];
  const keys = keysOf(plant, pass);
  const step = (sentence: string, order: Order, lit?: number): Step<Place> => {
    const title = `Direct clustering, pass ${number}: ${line}s${order === before ? '' : ' sorted'}`;
    const scene = withLines(
      orderScene(plant, order, title),
      axis,
      (place) => ({ note: keys[order[axis][place]!], isLit: order[axis][place] === lit }),
      { title: by === 'count' ? 'Count' : 'First', isStrong: true },
    );
    const reserve = { machines: String(plant.parts.length), parts: String(plant.machines.length) };
    return steadyStep(sentence, scene, rowAxis, reserve);
  };
  const what = by === 'count' ? 'counts of operations' : `places of the first operations`;
  if (!moved) {
    const values = listOf(
      before[axis].map((item) => keys[item]!),
      9,
    );
    return [() => step(`The ${what} are already in order (${values}), so no ${line} moves.`, before)];
  }

  const { riser, passed } = firstMove(axis, before, after);
  const [name, key, passedKey] = [nameOf(plant, axis, riser), keys[riser]!, keys[passed]!];
  const reading =
    by === 'count'
      ? `Count the operations of each ${NOUN[axis]}: ${name} has ${plural(Number(key), 'operation')}.`
      : `Find the first operation in each ${line}: ${name} has it in ${crossing} ${key}.`;
  const rule = by === 'first' ? 'earliest' : axis === 'parts' ? 'most operations' : 'fewest operations';
  let reason = `${key} ${Number(key) > Number(passedKey) ? '>' : '<'} ${passedKey}`;
  if (key === passedKey) reason = `both have ${key} and the later one wins a tie`;
  if (passedKey === NO_OPERATION) reason = `that has no operation`;
  const sorting = `Sort the ${line}s, ${rule} first: ${overtaking(plant, axis, rowAxis, riser, passed)}, since ${reason}.`;
  return [() => step(reading, before, riser), () => step(sorting, after, riser)];
}

/** Two steps a pass: the keys appear, then the lines move. */
export const directSteps = (plant: Plant, { passes }: DirectTrace, rowAxis: Axis): Steps<Place> => [
  () => givenStep(plant, rowAxis),
  ...passes.flatMap((pass, index) => stepsOfPass(plant, pass, index + 1, rowAxis)),
];
