import { range, sum } from '../arrays';
import { formatNumber, plural } from '../format';
import type { Arrangement, ArrangedCell } from '../model/arrange';
import { oneShopCost, sameCost } from '../model/cost';
import { cellArithmetic, costFormula } from '../model/explain';
import type { Problem } from '../model/problem';
import { blanksIn, checkEntries, isTexts, right, unfinished, wrong, type Task } from './task';

/** The answer is what was typed for each cell, and then for the total. */
export interface CostsTask extends Task<readonly string[]> {
  readonly kind: 'costs';
  readonly entries: readonly string[];
}

/** What each wrong method makes of a cell, the commonest first. */
function miscostings({ plant, weights: { alpha, beta } }: Problem, cell: ArrangedCell): [number, string][] {
  const { price, machineTerm, partTerm } = cell;
  const [m, p] = [cell.machines.length, cell.parts.length];
  const size = machineTerm + partTerm;
  const operations = cell.parts.flatMap((part) => plant.parts[part]!.needs);
  const weights = `α = ${alpha} weighs the machines and β = ${beta} the parts`;
  return [
    [size, 'you forgot the prices of its machines'],
    [price, 'that is only the prices. Add α·machines² and β·parts²'],
    [price + partTerm, 'you forgot the term α·machines²'],
    [price + machineTerm, 'you forgot the term β·parts²'],
    [price + alpha * m + beta * p, 'you forgot to square the numbers of machines and parts'],
    [price + m * m + p * p, `you left out the weights. Here ${weights}`],
    [price + beta * m * m + alpha * p * p, `you swapped the weights. Here ${weights}`],
    [price + (alpha * m) ** 2 + (beta * p) ** 2, 'you squared α and β too. Square the count, then multiply'],
    [price + 2 * (alpha * m + beta * p), 'you doubled the counts instead of squaring them'],
    [price + (alpha * m + beta * p) ** 2, 'you squared the sum. Square machines and parts apart'],
    [m + size, 'you counted the machines instead of adding their prices'],
    [
      sum(operations.map((machine) => plant.machines[machine]!.price)) + size,
      'you paid for a machine at each operation. A cell buys each machine once',
    ],
    [price + machineTerm + beta * operations.length ** 2, 'you counted its operations instead of its parts'],
    [
      sum(plant.machines.map((machine) => machine.price)) + size,
      'you paid for machines that are in other cells',
    ],
  ];
}

function cellFault(problem: Problem, cell: ArrangedCell, given: number): string {
  const [, cause] = miscostings(problem, cell).find(([cost]) => sameCost(cost, given)) ?? [];
  const size = `${plural(cell.machines.length, 'machine')} and ${plural(cell.parts.length, 'part')}`;
  return `${cell.name} does not cost ${formatNumber(given)}: ${cause ?? `work it out again for its ${size}`}.`;
}

export function costsTask({ problem, cells, cost }: Arrangement): CostsTask {
  const costs = [...cells.map((cell) => cell.cost), cost];
  const entries = [...cells.map(({ name }) => name), 'Total'];
  const { alpha, beta } = problem.weights;
  const oneShop = oneShopCost(problem);

  function judge(given: readonly (number | undefined)[]) {
    const blanks = blanksIn(given);
    const faulty = range(costs.length).filter(
      (at) => !blanks.includes(at) && !sameCost(given[at]!, costs[at]!),
    );
    const [place] = faulty;
    if (place === cells.length)
      return wrong(
        sameCost(given[place]!, oneShop)
          ? 'That is the cost of one shop with everything in it. The total is the sum of the cells.'
          : 'The total is the sum of the cells: add them again.',
        faulty,
      );
    if (place !== undefined) return wrong(cellFault(problem, cells[place]!, given[place]!), faulty);
    if (blanks.length > 0) return unfinished('Fill in the cost of each cell, and the total.', blanks);
    const terms = cells.map((cell) => formatNumber(cell.cost)).join(' + ');
    return right(
      `The cells cost ${terms} = ${formatNumber(cost)}, against ${formatNumber(oneShop)} for one shop.`,
    );
  }

  return {
    kind: 'costs',
    entries,
    name: 'Cost the cells',
    question: `A cell costs ${costFormula(problem)}, here with α = ${alpha} and β = ${beta}. What do these cost?`,
    hint: `Add the prices of a cell’s machines, then the two squares. ${cells[0]!.name} costs ${cellArithmetic(problem, cells[0]!)}.`,
    blank: costs.map(() => ''),
    solution: costs.map((value) => formatNumber(value)),
    accepts: (value) => isTexts(value, costs.length),
    check: (answer) => checkEntries(answer, entries, judge),
  };
}
