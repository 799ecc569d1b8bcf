import { formatNumber, named, plural } from '../format';
import { arrange, layoutOf } from '../model/arrange';
import { isCheaper } from '../model/cost';
import { layoutKey, separateFamily } from '../model/layout';
import { labelsOf } from '../model/plant';
import type { Family, Layout } from '../model/problem';
import { bestMove } from '../whatif/moves';
import type { Exercise } from './exercise';
import { isPermutation, right, wrong, type Task } from './task';

export interface LayoutTask extends Task<Layout> {
  readonly kind: 'layout';
}

/** `blocks` is the layout that the student started from, if there is one. */
export function layoutChecks({
  problem,
  blocks,
  optimum,
}: Pick<Exercise, 'problem' | 'optimum'> & Partial<Pick<Exercise, 'blocks'>>): Pick<
  LayoutTask,
  'check' | 'hint'
> {
  const { plant } = problem;
  const partsText = (family: Family) => named('part', labelsOf(plant.parts, family));
  const target = formatNumber(optimum.cost);

  /** Any layout that costs as little as the optimum is right. */
  function check(answer: Layout) {
    const own = arrange(problem, answer);
    const cost = formatNumber(own.cost);
    if (!isCheaper(optimum.cost, own.cost))
      return right(
        !blocks
          ? `${cost} is proven optimal.`
          : `${cost} is proven optimal: buying ${plural(own.duplicateCount, 'duplicate')} for ${formatNumber(own.duplicatePrice)} brings the cost down from ${formatNumber(blocks.cost)}.`,
      );
    // Cells go by their parts here: their names on screen depend on the moves that led to them.
    for (const [place, { parts }] of own.cells.entries()) {
      const [group, other] = separateFamily(plant, parts);
      if (other)
        return wrong(
          `The cell of ${partsText(parts)} divides for free: no machine links ${partsText(group!)} to the rest of it.`,
          [place],
        );
    }
    if (blocks && isCheaper(blocks.cost, own.cost))
      return wrong(
        `${cost} is more than the ${formatNumber(blocks.cost)} that you started from. A duplicate adds its price and makes its cell larger, so keep together parts that share most machines.`,
      );
    const move = bestMove(problem, layoutOf(own));
    if (!move)
      return wrong(
        `No single move improves on ${cost}, yet ${target} is possible. This is a local optimum: move two or more parts, even if the first costs more.`,
      );
    const to = own.cells[move.to];
    const where = to ? `the cell of ${partsText(to.parts)}` : 'a new cell';
    return wrong(
      `${cost} is not the least: moving ${partsText(move.parts)} to ${where} would save ${formatNumber(-move.change)}.`,
    );
  }

  /** Gives away the smallest cell of the optimum that the answer lacks. */
  function hint(answer: Layout) {
    if (check(answer).outcome === 'right') return `The optimum is ${target}, and you have reached it.`;
    const made = new Set(answer.map((family) => layoutKey([family])));
    const { parts } = optimum.cells
      .filter((cell) => !made.has(layoutKey([cell.parts])))
      .reduce((least, cell) => (cell.parts.length < least.parts.length ? cell : least));
    return `The optimum is ${target}. One way to it has ${plural(optimum.cells.length, 'cell')}, and one of them holds only ${partsText(parts)}.`;
  }

  return { check, hint };
}

export function layoutTask(exercise: Exercise): LayoutTask {
  const { level, problem, blocks, optimum } = exercise;
  return {
    ...layoutChecks(exercise),
    kind: 'layout',
    name: 'Reach the optimum',
    question: `Smaller cells can pay for duplicate machines. Move parts until the cost is ${level < 3 ? `down to ${formatNumber(optimum.cost)}` : 'as low as it can be'}.`,
    blank: layoutOf(blocks),
    solution: layoutOf(optimum),
    accepts: (value) =>
      Array.isArray(value) &&
      value.every(Array.isArray) &&
      isPermutation(value.flat(), problem.plant.parts.length),
  };
}
