import { range, sum } from '../arrays';
import { formatNumber, plural } from '../format';
import type { Arrangement, ArrangedCell } from '../model/arrange';
import { oneShopCost, sameCost } from '../model/cost';
import { cellArithmetic, costFormula } from '../model/explain';
import { diagnose, wrongEntries, type Entries, type Misconception } from './diagnose';
import {
  blanksIn,
  checkEntries,
  entryToHelpWith,
  isTexts,
  right,
  unfinished,
  wrong,
  type Task,
} from './task';

/** The answer is what was typed for each cell, and then for the total. */
export interface CostsTask extends Task<readonly string[]> {
  readonly kind: 'costs';
  readonly entries: readonly string[];
}

interface Miscosting extends Misconception {
  /** Follows "you". */
  readonly cause: string;
  /** What to do instead, where the cause does not say. */
  readonly advice?: string;
  /** What is left out, where that is all: it can happen in one cell alone. */
  readonly missing?: string;
}

/** The commonest first. */
export function miscostings({ problem: { plant, weights }, cells }: Arrangement): Miscosting[] {
  const { alpha, beta } = weights;
  const facts = cells.map((cell) => ({
    ...cell,
    m: cell.machines.length,
    p: cell.parts.length,
    size: cell.machineTerm + cell.partTerm,
    operations: cell.parts.flatMap((part) => plant.parts[part]!.needs),
  }));
  const method = (
    cause: string,
    costOf: (cell: (typeof facts)[number]) => number,
    more?: Pick<Miscosting, 'advice' | 'missing'>,
  ): Miscosting => ({ cause, values: facts.map(costOf), ...more });
  const omission = (missing: string, termOf: (cell: ArrangedCell) => number) =>
    method(`forgot ${missing}`, (cell) => cell.cost - termOf(cell), { missing });
  const advice = `Here α = ${alpha} weighs the machines and β = ${beta} the parts.`;
  const priceOf = (machines: readonly number[]) => sum(machines.map((at) => plant.machines[at]!.price));
  return [
    omission('the prices of its machines', ({ price }) => price),
    method('added only the prices', ({ price }) => price, {
      advice: 'Add α·machines² and β·parts².',
      missing: 'the charge for its size',
    }),
    omission('the term α·machines²', ({ machineTerm }) => machineTerm),
    omission('the term β·parts²', ({ partTerm }) => partTerm),
    method(
      'forgot to square the numbers of machines and parts',
      ({ price, m, p }) => price + alpha * m + beta * p,
    ),
    method('left out the weights', ({ price, m, p }) => price + m * m + p * p, { advice }),
    method('swapped the weights', ({ price, m, p }) => price + beta * m * m + alpha * p * p, { advice }),
    method('squared α and β too', ({ price, m, p }) => price + (alpha * m) ** 2 + (beta * p) ** 2, {
      advice: 'Square the count, then multiply.',
    }),
    method(
      'doubled the counts instead of squaring them',
      ({ price, m, p }) => price + 2 * (alpha * m + beta * p),
    ),
    method('squared the sum', ({ price, m, p }) => price + (alpha * m + beta * p) ** 2, {
      advice: 'Square machines and parts apart.',
    }),
    method('counted the machines instead of adding their prices', ({ m, size }) => m + size),
    method('paid for a machine at each operation', ({ operations, size }) => priceOf(operations) + size, {
      advice: 'A cell buys each machine once.',
    }),
    method(
      'counted its operations instead of its parts',
      ({ price, machineTerm, operations }) => price + machineTerm + beta * operations.length ** 2,
    ),
    method(
      'paid for machines that are in other cells',
      ({ size }) => priceOf(range(plant.machines.length)) + size,
    ),
  ];
}

/** Names a cause outright only where the entries bear it out and no other fits them as well. */
function cellFault(blocks: Arrangement, given: Entries, firstFault: number): string {
  const { cells } = blocks;
  const known = miscostings(blocks);
  const { methods, explained } = diagnose(
    known,
    given,
    cells.map(({ cost }) => cost),
  );
  const place = explained[0] ?? firstFault;
  const [cell, value] = [cells[place]!, given[place]!];
  const lead = `${cell.name} does not cost ${formatNumber(value)}`;
  const isAlone = given.slice(0, cells.length).filter((entry) => entry !== undefined).length === 1;
  if (methods.length === 1 && !isAlone)
    return `${lead}: you ${methods[0]!.cause}. ${methods[0]!.advice ?? ''}`.trim();
  if (methods.length > 0)
    return `${lead}. You would get that if you ${methods.map(({ cause }) => cause).join(', or if you ')}.`;
  const missing = known.flatMap(({ values, missing }) =>
    missing && sameCost(values[place]!, value) ? missing : [],
  );
  if (missing.length > 0)
    return `${cell.name} is short by ${formatNumber(cell.cost - value)}, as much as ${missing.join(', or ')}.`;
  const size = `${plural(cell.machines.length, 'machine')} and ${plural(cell.parts.length, 'part')}`;
  return `${lead}: work it out again for its ${size}.`;
}

export function costsTask(blocks: Arrangement): CostsTask {
  const { problem, cells, cost } = blocks;
  const costs = [...cells.map((cell) => cell.cost), cost];
  const entries = [...cells.map(({ name }) => name), 'Total'];
  const { alpha, beta } = problem.weights;
  const oneShop = oneShopCost(problem);
  const working = `${cells.map((cell) => formatNumber(cell.cost)).join(' + ')} = ${formatNumber(cost)}`;

  function totalFault(total: number, areCellsDone: boolean): string {
    if (sameCost(total, oneShop))
      return 'That is the cost of one shop with everything in it. The total is the sum of the cells.';
    return areCellsDone
      ? 'Each cell is right, and the total is their sum: add them again.'
      : `The total is not ${formatNumber(total)}. Fill in the cost of each cell, then add them.`;
  }

  function judge(given: Entries) {
    const [blanks, faulty] = [blanksIn(given), wrongEntries(given, costs)];
    const [place] = faulty;
    if (place === cells.length) return wrong(totalFault(given[place]!, blanks.length === 0), faulty);
    if (place !== undefined) return wrong(cellFault(blocks, given, place), faulty);
    if (blanks.length > 0) return unfinished('Fill in the cost of each cell, and the total.', blanks);
    return right(`The cells cost ${working}, against ${formatNumber(oneShop)} for one shop.`);
  }

  const check = (answer: readonly string[]) => checkEntries(answer, entries, judge);

  return {
    kind: 'costs',
    entries,
    name: 'Cost the cells',
    question: `A cell costs ${costFormula(problem)}, here with α = ${alpha} and β = ${beta}. What do these cost?`,
    hint(answer) {
      // The cells come before their total, whatever was typed for it.
      const cell = cells[entryToHelpWith(check(answer.with(-1, '')))];
      return cell
        ? `Add the prices of a cell’s machines, then the two squares. ${cell.name} costs ${cellArithmetic(problem, cell)}.`
        : `The total is the sum of the cells: ${working}.`;
    },
    blank: costs.map(() => ''),
    solution: costs.map((value) => formatNumber(value)),
    accepts: (value) => isTexts(value, costs.length),
    check,
  };
}
