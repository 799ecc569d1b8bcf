import { capitalise, formatNumber, named, plural } from '../format';
import type { Cell, CostTerms } from './cost';
import type { Plant } from './plant';
import type { Problem } from './problem';

/** "8.3 + 1 × 5² + 1 × 3² = 42.3": the cost formula with this cell's values filled in. */
export function cellArithmetic({ weights }: Problem, cell: Cell): string {
  const power = weights.growth === 'quadratic' ? '²' : '';
  const machines = `${formatNumber(weights.alpha)} × ${cell.machines.length}${power}`;
  const parts = `${formatNumber(weights.beta)} × ${cell.parts.length}${power}`;
  return `${formatNumber(cell.price)} + ${machines} + ${parts} = ${formatNumber(cell.cost)}`;
}

export const costFormula = ({ weights }: Problem): string =>
  weights.growth === 'quadratic' ? 'prices + α·machines² + β·parts²' : 'prices + α·machines + β·parts';

export const explainCell = (problem: Problem, cell: Cell): string =>
  `${costFormula(problem)}\n${cellArithmetic(problem, cell)}`;

export const totalArithmetic = ({ price, machineTerm, partTerm, cost }: CostTerms): string =>
  `${[price, machineTerm, partTerm].map((term) => formatNumber(term)).join(' + ')} = ${formatNumber(cost)}`;

export const explainTotal = (problem: Problem, total: CostTerms): string =>
  `${costFormula(problem)}, over all cells\n${totalArithmetic(total)}`;

export const duplicatesText = (count: number): string =>
  count > 0 ? plural(count, 'duplicate') : 'no duplicate';

/** Sentences on idle machines and parts with no operation. */
export function plantNotices({ machines, parts }: Plant): string[] {
  const used = new Set(parts.flatMap(({ needs }) => needs));
  if (used.size === 0) return ['There are no operations yet. Mark the machines that each part needs.'];
  const idle = machines.filter((_, machine) => !used.has(machine)).map(({ label }) => label);
  const empty = parts.filter(({ needs }) => needs.length === 0).map(({ label }) => label);
  const notices = [];
  if (idle.length > 0) {
    const result = idle.length === 1 ? 'it is in no cell and costs' : 'they are in no cell and cost';
    notices.push(`No part needs ${named('machine', idle)}, so ${result} nothing.`);
  }
  if (empty.length > 0) {
    const result = empty.length === 1 ? 'has no operation, so it is' : 'have no operation, so each is';
    notices.push(`${capitalise(named('part', empty))} ${result} a cell of its own and costs β.`);
  }
  return notices;
}
