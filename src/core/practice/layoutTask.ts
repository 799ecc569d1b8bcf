import { formatNumber, named, plural } from '../format';
import { arrange, layoutOf } from '../model/arrange';
import { isCheaper } from '../model/cost';
import { separateFamily } from '../model/layout';
import { labelsOf } from '../model/plant';
import type { Family, Layout } from '../model/problem';
import { bestMove } from '../whatif/moves';
import type { Exercise } from './exercise';
import { isPermutation, right, wrong, type Task } from './task';

export interface LayoutTask extends Task<Layout> {
  readonly kind: 'layout';
}

export function layoutTask({ level, problem, blocks, optimum }: Exercise): LayoutTask {
  const { plant } = problem;
  const partsText = (family: Family) => named('part', labelsOf(plant.parts, family));
  const target = formatNumber(optimum.cost);

  /** Any layout that costs as little as the optimum is right. */
  function check(answer: Layout) {
    const own = arrange(problem, answer);
    const cost = formatNumber(own.cost);
    if (!isCheaper(optimum.cost, own.cost))
      return right(
        `${cost} is proven optimal: buying ${plural(own.duplicateCount, 'duplicate')} for ${formatNumber(own.duplicatePrice)} brings the cost down from ${formatNumber(blocks.cost)}.`,
      );
    for (const [place, { name, parts }] of own.cells.entries()) {
      const [group, other] = separateFamily(plant, parts);
      if (other)
        return wrong(`${name} divides for free: no machine links ${partsText(group!)} to the rest of it.`, [
          place,
        ]);
    }
    if (isCheaper(blocks.cost, own.cost))
      return wrong(
        `${cost} is dearer than the ${formatNumber(blocks.cost)} that you started from. A duplicate adds its price and makes its cell larger, so keep together parts that share most machines.`,
      );
    const move = bestMove(problem, layoutOf(own));
    return wrong(
      move
        ? `${cost} is not the least: moving ${partsText(move.parts)} alone would save ${formatNumber(-move.change)}.`
        : `No single move improves on ${cost}, yet ${target} is possible. This is a local optimum: move two or more parts, even if the first costs more.`,
    );
  }

  const smallest = optimum.cells
    .filter(({ parts }) => !blocks.cells.some((block) => String(block.parts) === String(parts)))
    .reduce((least, cell) => (cell.parts.length < least.parts.length ? cell : least));

  return {
    kind: 'layout',
    name: 'Reach the optimum',
    question: `Smaller cells can pay for duplicate machines. Move parts until the cost is ${level < 3 ? `down to ${target}` : 'as low as it can be'}.`,
    hint: `The optimum is ${target}. One way to it has ${plural(optimum.cells.length, 'cell')}, and one of them holds only ${partsText(smallest.parts)}.`,
    blank: layoutOf(blocks),
    solution: layoutOf(optimum),
    accepts: (value) =>
      Array.isArray(value) && value.every(Array.isArray) && isPermutation(value.flat(), plant.parts.length),
    check,
  };
}
