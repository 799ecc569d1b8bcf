import { capitalise, named, plural } from '../../format';
import { NOUN } from '../../model/edit';
import { rocLayout } from '../../model/layout';
import { labelsOf, type Plant } from '../../model/plant';
import type { RocPass } from '../../roc/rankOrder';
import { linesIn, valueWorking, weightsIn, wordsFor } from '../passLines';
import { sortTask } from '../sortTask';
import { right, wrong } from '../task';
import { valuesTask } from '../valuesTask';
import { misplacedPair, orderQuestion, partitionQuestion } from './itemsQuestion';
import type { Question } from './quiz';

const ROUNDS = ['first', 'second', 'third', 'fourth', 'fifth'];

/** The entries stand in the plant's own order, since that of the pass is the answer to an earlier question. */
export function valuesQuestion(
  plant: Plant,
  pass: RocPass,
  index: number,
  order: readonly number[],
): Question {
  const task = valuesTask(plant, pass);
  const [lines, weights] = [linesIn(plant, pass), weightsIn(pass)];
  const { line, crossing, first } = wordsFor(plant, pass.axis);
  const before = pass.before[pass.axis];
  const places = order.map((item) => before.indexOf(item));
  const inPassOrder = (answer: readonly string[]) => before.map((item) => answer[order.indexOf(item)]!);
  return {
    kind: 'question',
    id: `${pass.axis}-values-${Math.floor(index / 2) + 1}`,
    name: `${task.name}${index < 2 ? '' : `, round ${Math.floor(index / 2) + 1}`}`,
    question: `${index === 0 ? 'In the matrix as given' : `With the ${crossing}s sorted`}, read each ${line} as a binary number, ${first} ${crossing} first, and write its value.`,
    form: {
      type: 'numbers',
      entries: places.map((place) => ({
        label: capitalise(lines[place]!.name),
        key: lines[place]!.value,
        tolerance: 0,
      })),
    },
    working: places.map(
      (place) => `${capitalise(lines[place]!.name)}: ${valueWorking(lines[place]!, weights)}`,
    ),
    blank: task.blank,
    solution: places.map((place) => task.solution[place]!),
    accepts: task.accepts,
    check(answer) {
      const verdict = task.check(inPassOrder(answer));
      return { ...verdict, faulty: verdict.faulty.map((place) => places.indexOf(place)) };
    },
    hint: (answer) => task.hint(inPassOrder(answer)),
  };
}

export function sortQuestion(plant: Plant, pass: RocPass, index: number): Question {
  const task = sortTask(plant, pass, index > 1);
  const { axis, before, after } = pass;
  const placesOf = (order: readonly number[]) => order.map((item) => before[axis].indexOf(item));
  const round = Math.floor(index / 2);
  const { line } = wordsFor(plant, axis);
  return orderQuestion({
    id: `${axis}-order-${round + 1}`,
    name: `${capitalise(line)} order${round === 0 ? '' : `, round ${round + 1}`}`,
    question: `List the ${axis} after ${round in ROUNDS ? `the ${ROUNDS[round]} sort` : `sort ${round + 1}`} of the ${line}s: the largest value first, and ties in the order that they had.`,
    noun: NOUN[axis],
    items: plant[axis].map(({ label }) => label),
    key: after[axis],
    working: [task.check(task.solution).text],
    judge: (order) => task.check(placesOf(order)),
    help: (order) => task.hint(placesOf(order)),
  });
}

export function familiesQuestion(plant: Plant): Question {
  const key = rocLayout(plant);
  const partsText = (parts: readonly number[]) => named('part', labelsOf(plant.parts, parts));
  const machinesOf = (parts: readonly number[]) => [
    ...new Set(parts.flatMap((part) => plant.parts[part]!.needs)),
  ];
  const machinesText = (machines: readonly number[]) =>
    machines.length > 0 ? named('machine', labelsOf(plant.machines, machines)) : 'no machine';

  function judge(answer: readonly (readonly number[])[]) {
    const firstUsers = new Map<number, { part: number; group: number }>();
    for (const [group, family] of answer.entries())
      for (const part of family)
        for (const machine of plant.parts[part]!.needs) {
          const first = firstUsers.get(machine) ?? { part, group };
          firstUsers.set(machine, first);
          if (first.group !== group)
            return wrong(
              `${capitalise(partsText([first.part, part]))} both need ${machinesText([machine])}, so they are in one block.`,
            );
        }
    const pair = misplacedPair(answer, key);
    if (pair)
      return wrong(
        `No chain of shared machines links ${partsText([pair.a, pair.b])}, so they are in different blocks.`,
      );
    return right(
      key.length > 1
        ? `The ${plural(key.length, 'block')} share no machine.`
        : 'Shared machines tie all parts into one block.',
    );
  }

  return partitionQuestion({
    id: 'families',
    name: 'Part families',
    question: 'Group the parts by the smallest blocks along the diagonal that leave no operation outside.',
    noun: 'part',
    items: plant.parts.map(({ label }) => label),
    key,
    working: key.map((family) => `${capitalise(partsText(family))}: ${machinesText(machinesOf(family))}`),
    judge,
    help(answer) {
      const isMade = (family: readonly number[]) =>
        answer.some(
          (group) => group.length === family.length && family.every((part) => group.includes(part)),
        );
      const [part] = key.find((family) => !isMade(family))!;
      return `Start from ${partsText([part!])}. Add every part that shares a machine with it, then every part that shares one with those.`;
    },
  });
}
