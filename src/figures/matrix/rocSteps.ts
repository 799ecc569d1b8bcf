import { formatCount, listOf, named, plural, superscript } from '../../core/format';

import { cellName } from '../../core/model/cellNames';
import {
  countOperations,
  givenOrder,
  labelsOf,
  rowAxisOf,
  type Order,
  type Plant,
} from '../../core/model/plant';
import { commonWord, type MatrixPlant } from '../../core/model/sharedApart';
import type { Layout } from '../../core/model/problem';
import { blockNumbers } from '../../core/roc/blockNumbers';
import { findCells, machinesIn, partsIn, type Area, type GrowthStep } from '../../core/roc/findCells';
import {
  binaryValue,
  byFallingValue,
  otherAxis,
  placesOfOnes,
  type Axis,
  type RocPass,
  type RocTrace,
} from '../../core/roc/rankOrder';
import type { Step, Steps } from '../kit/figure';
import { firstMove, lineOf, nameOf, overtaking, steadyStep, withLines } from '../ordering/lineScene';
import type { MatrixBox, MatrixScene, Place } from './scene';
import { orderScene } from './scenes';

/** Beyond this many bits a value is too long to read, and its rank stands in for it. */
const MAX_BITS = 30;
/** Beyond this, a weight is written as a power. */
const MAX_PLAIN_POWER = 13;
const MAX_TERMS = 6;

const weightText = (power: number, width: number) =>
  width - 1 <= MAX_PLAIN_POWER ? String(2 ** power) : `2${superscript(power)}`;

function stepOf(plant: Plant, rowAxis: Axis, sentence: string, scene: MatrixScene): Step<Place> {
  const longest = (bits: number, lines: number) =>
    '0'.repeat(
      Math.max(
        bits > MAX_BITS ? String(lines).length + 1 : String(2 ** bits).length,
        Math.min(4, weightText(lines - 1, lines).length),
      ),
    );
  const [machines, parts] = [plant.machines.length, plant.parts.length];
  return steadyStep(sentence, scene, rowAxis, {
    machines: longest(parts, machines),
    parts: longest(machines, parts),
  });
}

/** What is written beside each line in a pass, by its index in the plant. */
function valuesOf(plant: Plant, { axis, before, after }: RocPass) {
  const width = plant[otherAxis(axis)].length;
  const ones = placesOfOnes(plant, before, axis);
  const isRanked = width > MAX_BITS;
  const texts = isRanked ? [] : ones.map((places) => String(binaryValue(places, width)));
  if (isRanked)
    after[axis].forEach((line, place, lines) => {
      const isTied = place > 0 && byFallingValue(ones[lines[place - 1]!]!, ones[line]!) === 0;
      texts[line] = isTied ? texts[lines[place - 1]!]! : `#${place + 1}`;
    });
  return { ones, width, isRanked, texts };
}

function passScene(plant: Plant, pass: RocPass, order: Order, title: string, lit?: number): MatrixScene {
  const { texts, width, isRanked } = valuesOf(plant, pass);
  const { axis } = pass;
  const valued = withLines(
    orderScene(plant, order, title),
    axis,
    (place) => ({ note: texts[order[axis][place]!], isLit: order[axis][place] === lit }),
    { title: isRanked ? 'Rank' : 'Value', isStrong: true },
  );
  const weight = (place: number) => ({ note: weightText(width - 1 - place, width) });
  return withLines(valued, otherAxis(axis), weight, { title: 'Binary weight' });
}

function valueStep(plant: Plant, rowAxis: Axis, pass: RocPass, title: string): Step<Place> {
  const { axis, before, after, moved } = pass;
  const { ones, width, isRanked, texts } = valuesOf(plant, pass);
  if (!moved) {
    const values = isRanked
      ? ''
      : ` (${listOf(
          before[axis].map((line) => texts[line]!),
          9,
        )})`;
    return stepOf(
      plant,
      rowAxis,
      `The ${lineOf(axis, rowAxis)} values already fall in order${values}, so no ${lineOf(axis, rowAxis)} moves.`,
      passScene(plant, pass, before, title),
    );
  }
  const line = firstMove(axis, before, after).riser;
  const name = nameOf(plant, axis, line);
  const terms = ones[line]!.map((place) => weightText(width - 1 - place, width));
  const sum = terms.length > MAX_TERMS ? [...terms.slice(0, MAX_TERMS - 2), '…', terms.at(-1)] : terms;
  const result = isRanked ? `, which ranks ${texts[line]}` : terms.length > 1 ? ` = ${texts[line]}` : '';
  const sentence = `Read each ${lineOf(axis, rowAxis)} as a binary number: ${name} is worth ${sum.join(' + ')}${result}.`;
  return stepOf(plant, rowAxis, sentence, passScene(plant, pass, before, title, line));
}

function moveStep(plant: Plant, rowAxis: Axis, pass: RocPass, title: string): Step<Place> {
  const { axis, before, after } = pass;
  const { isRanked, texts } = valuesOf(plant, pass);
  const { riser, passed } = firstMove(axis, before, after);
  const [a, b] = [texts[riser], texts[passed]];
  const sentence =
    `Sort the ${lineOf(axis, rowAxis)}s, largest first: ${overtaking(plant, axis, rowAxis, riser, passed)}, ` +
    `since ${isRanked ? `${a} comes before ${b}` : `${a} > ${b}`}.`;
  return stepOf(plant, rowAxis, sentence, passScene(plant, pass, after, title, riser));
}

export function givenStep(plant: MatrixPlant, rowAxis: Axis = rowAxisOf(plant)): Step<Place> {
  const size = `${plural(plant.machines.length, 'machine')} and ${plural(plant.parts.length, 'part')}`;
  const shared = plant.sharedLines?.map(({ label }) => label);
  const apart = shared ? ` The band adds the shared ${named('machine', shared)}.` : '';
  const sentence = `The plant as given: ${size}, with a square for each of ${plural(countOperations(plant), 'operation')}.${apart}`;
  return stepOf(plant, rowAxis, sentence, orderScene(plant, givenOrder(plant), 'The plant as given'));
}

/** Two steps a pass: the values appear, then the lines move. */
export const passSteps = (
  plant: Plant,
  { passes }: RocTrace,
  rowAxis: Axis = rowAxisOf(plant),
): Steps<Place> =>
  passes.flatMap((pass, index) => {
    const title = `Rank order clustering, pass ${index + 1}: ${lineOf(pass.axis, rowAxis)}s`;
    const values = () => valueStep(plant, rowAxis, pass, title);
    return pass.moved ? [values, () => moveStep(plant, rowAxis, pass, `${title} sorted`)] : [values];
  });

/** `number` names and colours the cell. */
type NumberedArea = Area & { readonly number: number };

type NumberBlocks = (plant: Plant, blocks: Layout) => number[];

function numberedCells(
  plant: Plant,
  order: Order,
  numberBlocks: NumberBlocks = blockNumbers,
): NumberedArea[] {
  const { cells } = findCells(plant, order);
  const numbers = numberBlocks(
    plant,
    cells.map((cell) => partsIn(order, cell)),
  );
  return cells.map((area, cell) => ({ ...area, number: numbers[cell]! }));
}

function blockScene(plant: Plant, order: Order, cells: readonly NumberedArea[], title: string): MatrixScene {
  const scene = orderScene(plant, order, title);
  const colours = cells.flatMap(({ columns, number }) => Array<number>(columns).fill(number));
  return {
    ...scene,
    columns: scene.columns.map((column, place) => ({ ...column, colour: colours[place] })),
    boxes: cells.map(({ number, ...area }) => ({
      key: `cell ${number}`,
      area,
      colour: number,
      name: cellName(number),
    })),
  };
}

function growthStep(
  plant: Plant,
  rowAxis: Axis,
  order: Order,
  cells: readonly NumberedArea[],
  growth: GrowthStep,
): Step<Place> {
  const { block, oneBelow, oneRight } = growth;
  const found = cells.filter(({ column }) => column < block.column);
  const scene = blockScene(plant, order, found, 'Finding the cells');
  const [row, column] = [block.row + block.rows, block.column + block.columns];
  const strip = (key: string, area: Area, holdsOne: boolean): MatrixBox => ({
    key,
    area,
    colour: holdsOne ? 'good' : 'neutral',
    isTentative: true,
  });
  const boxes = [...scene.boxes!];
  if (row < order.machines.length) boxes.push(strip('below', { ...block, row, rows: 1 }, oneBelow));
  if (column < order.parts.length) boxes.push(strip('right', { ...block, column, columns: 1 }, oneRight));
  const { number } = cells[found.length]!;
  boxes.push({ key: `cell ${number}`, area: block, colour: number });

  const [machine, part] = [`machine ${scene.rows[row]?.label}`, `part ${scene.columns[column]?.label}`];
  const members = `${named('machine', labelsOf(plant.machines, machinesIn(order, block)))} with ${named('part', labelsOf(plant.parts, partsIn(order, block)))}`;
  const side = (axis: Axis) => (axis === rowAxis ? 'below' : 'on the right');
  let outcome = `nothing lies just below or right of it, so ${members} form cell ${number + 1}`;
  if (oneBelow && oneRight)
    outcome = `the strips below and on the right both hold an operation, so ${machine} and ${part} join`;
  else if (oneBelow) outcome = `the strip ${side('machines')} holds an operation, so ${machine} joins`;
  else if (oneRight) outcome = `the strip ${side('parts')} holds an operation, so ${part} joins`;
  const lead =
    block.rows * block.columns === 1
      ? 'Start a block in the corner'
      : `The block has ${plural(block.rows, 'machine')} and ${plural(block.columns, 'part')}`;
  return stepOf(plant, rowAxis, `${lead}: ${outcome}.`, { ...scene, boxes });
}

/** The blocks that rank order clustering ends with. `remark` follows the sentence. */
export function blocksStep(
  plant: Plant,
  order: Order,
  remark = '',
  rowAxis: Axis = rowAxisOf(plant),
  numberBlocks?: NumberBlocks,
): Step<Place> {
  const cells = numberedCells(plant, order, numberBlocks);
  const sentence =
    cells.length === 1
      ? `Reordering leaves one block: ${commonWord(plant)} machines tie all the parts together.`
      : `Reordering finds ${formatCount(cells.length)} cells that share no machine${commonWord(plant) === 'common' ? ' outside the band' : ''}.`;
  return stepOf(
    plant,
    rowAxis,
    `${sentence} ${remark}`.trim(),
    blockScene(plant, order, cells, 'Cells found by rank order clustering'),
  );
}

/** The whole method: the plant as given, every pass, the growing block, and the cells. */
export function rocSteps(plant: Plant, trace: RocTrace, rowAxis: Axis = rowAxisOf(plant)): Steps<Place> {
  const { steps } = findCells(plant, trace.order);
  const cells = numberedCells(plant, trace.order);
  return [
    () => givenStep(plant, rowAxis),
    ...passSteps(plant, trace, rowAxis),
    ...steps.map((growth) => () => growthStep(plant, rowAxis, trace.order, cells, growth)),
    () => blocksStep(plant, trace.order, '', rowAxis),
  ];
}
