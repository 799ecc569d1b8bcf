import { sum } from '../../core/arrays';
import { tidy } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { costLayout, oneShopCost, type CostTerms } from '../../core/model/cost';
import { costFormula } from '../../core/model/explain';
import { rocLayout } from '../../core/model/layout';
import { countOperations, labelsOf } from '../../core/model/plant';
import { defaultPriceNotice } from '../../core/model/priceNotices';
import type { Problem } from '../../core/model/problem';
import { describeWhatIf, typedPlant } from '../../core/whatif/posedProblem';
import type { Rows } from './csv';
import { listRows, type Table } from './table';

/** A layout, and what is known of its worth. */
export interface Result {
  readonly arrangement: Arrangement;
  /** Such as "proven optimal". */
  readonly status: string;
  readonly lowerBound?: number;
}

function priceRows(problem: Problem): Rows {
  const [whatIf, standIn] = [describeWhatIf(problem), defaultPriceNotice(typedPlant(problem))];
  return [
    ...(whatIf
      ? [
          ['Costs are a what-if', whatIf],
          ...(problem.repricing ? [['Factor on all prices', problem.repricing.priceFactor]] : []),
          ...(problem.demandWhatIf ? [['Factor on all demand', problem.demandWhatIf.demandFactor]] : []),
        ]
      : []),
    ...(standIn ? [['Default prices', standIn]] : []),
  ];
}

function limitRows({ plant, limits = {} }: Problem): Rows {
  const limited: [string, number | undefined][] = [
    ['Budget for duplicates', limits.budget],
    ['Most machines in a cell', limits.machinesPerCell],
    ['Most parts in a cell', limits.partsPerCell],
    ...plant.machines.map(({ id, label }): [string, number | undefined] => [
      `Most copies of machine ${label}`,
      limits.copies?.[id],
    ]),
  ];
  return limited.flatMap(([name, limit]) => (limit === undefined ? [] : [[name, limit]]));
}

export function summaryTable(name: string, { arrangement, status, lowerBound }: Result): Table {
  const { problem, cost, cells, duplicateCount, duplicatePrice } = arrangement;
  const { plant, weights } = problem;
  const oneShop = oneShopCost(problem);
  return {
    rows: [
      ['Item', 'Value'],
      ['Plant', name],
      ['Layout', status],
      ['Cost', tidy(cost)],
      ...(lowerBound === undefined ? [] : [['Lower bound', tidy(lowerBound)]]),
      ['One-shop cost', tidy(oneShop)],
      ['ROC cost', tidy(costLayout(problem, rocLayout(plant)).cost)],
      // Rounded at the size of the costs, where the noise of the subtraction lies.
      ['Saving on one shop', Number((oneShop - cost).toFixed(Math.max(0, 12 - oneShop.toFixed().length)))],
      ['Cells', cells.length],
      ['Duplicates', duplicateCount],
      ['Price of duplicates', tidy(duplicatePrice)],
      ['Machine types', plant.machines.length],
      ['Parts', plant.parts.length],
      ['Operations', countOperations(plant)],
      ['Cost of a cell', costFormula(problem)],
      ['α', weights.alpha],
      ['β', weights.beta],
      ...priceRows(problem),
      ...limitRows(problem),
    ],
  };
}

export const cellsTable = ({ problem, cells }: Arrangement): Table => ({
  rows: [
    ['Cell', 'Parts', 'Machines'],
    ...cells.flatMap(({ name, parts, copies }) =>
      listRows(
        name,
        labelsOf(problem.plant.parts, parts),
        copies.map(({ label }) => label),
      ),
    ),
  ],
});

export function costTable(arrangement: Arrangement): Table {
  const { problem, cells } = arrangement;
  const power = problem.weights.growth === 'quadratic' ? '²' : '';
  const terms = ({ price, machineTerm, partTerm, cost }: CostTerms) =>
    [price, machineTerm, partTerm, cost].map(tidy);
  const machines = sum(cells.map((cell) => cell.machines.length));
  return {
    rows: [
      [
        'Cell',
        'Machines',
        'Parts',
        problem.repricing ? 'What-if prices' : 'Prices',
        `α·machines${power}`,
        `β·parts${power}`,
        'Cost',
      ],
      ...cells.map((cell) => [cell.name, cell.machines.length, cell.parts.length, ...terms(cell)]),
      ['Total', machines, problem.plant.parts.length, ...terms(arrangement)],
    ],
    endsInTotal: true,
  };
}

/** At the prices as typed. A what-if has columns of its own. */
export function shoppingTable({ problem, duplicates, duplicateCount, duplicatePrice }: Arrangement): Table {
  const { machines } = typedPlant(problem);
  const whatIf = <Entry>(...entries: Entry[]) => (problem.repricing ? entries : []);
  const toPay = duplicates.map(({ machine, extra }) => extra * machines[machine]!.price);
  return {
    rows: [
      [
        'Machine',
        'Copies needed',
        'To buy',
        'Price each',
        'To pay',
        ...whatIf('What-if price each', 'What-if to pay'),
      ],
      ...duplicates.map(({ machine, extra, price }, row) => {
        const { label, price: each } = machines[machine]!;
        return [
          label,
          extra + 1,
          extra,
          each,
          tidy(toPay[row]!),
          ...whatIf(problem.plant.machines[machine]!.price, tidy(price)),
        ];
      }),
      ['Total', null, duplicateCount, null, tidy(sum(toPay)), ...whatIf(null, tidy(duplicatePrice))],
    ],
    endsInTotal: true,
  };
}
