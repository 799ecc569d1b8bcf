import { sum } from '../../core/arrays';
import { tidy } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { capacityOf, DEFAULT_UTILISATION } from '../../core/model/capacity';
import { costLayout, oneShopCost, type CostTerms } from '../../core/model/cost';
import { costFormula } from '../../core/model/explain';
import { rocLayout } from '../../core/model/layout';
import { countOperations, labelsOf } from '../../core/model/plant';
import { defaultPriceNotice } from '../../core/model/priceNotices';
import type { Problem } from '../../core/model/problem';
import { hasMachineData } from '../../core/model/productionData';
import {
  meanUtilisation,
  sharedStationsOf,
  shoppingListOf,
  stationsOf,
  type StationReport,
} from '../../core/model/report';
import { groupRulesOf } from '../../core/model/rules';
import { DEFAULT_PERIOD, moneyHeading } from '../../core/model/units';
import { comparePlan, flowMeasuresFor } from '../../core/plans/describePlan';
import type { PlanList } from '../../core/plans/plan';
import { describeLimit } from '../../core/whatif/limitList';
import { describeWhatIf, typedPlant } from '../../core/whatif/posedProblem';
import type { Rows } from './csv';
import { SHARED_ROW } from './planTables';
import { listRows, type Table } from './table';
import { percentOf, UTILISATION_HEADING } from './units';

export { shoppingTable } from './shoppingTable';

/** A layout, and what is known of its worth. */
export interface Result {
  readonly arrangement: Arrangement;
  /** Such as "proven optimal". */
  readonly status: string;
  readonly lowerBound?: number;
  /** For a real plant. Its `present` is this layout, if any plan is. */
  readonly plans?: PlanList;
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
    ['Most cells', limits.mostCells],
    ['Fewest parts in a cell', limits.fewestParts],
    ...plant.machines.map(({ id, label }): [string, number | undefined] => [
      `Most copies of machine ${label}`,
      limits.copies?.[id],
    ]),
  ];
  return [
    ...limited.flatMap(([name, limit]) => (limit === undefined ? [] : [[name, limit]])),
    ...groupRulesOf({ plant, limits }).map((rule, index) => [
      `Rule ${index + 1}`,
      describeLimit(plant, rule),
    ]),
  ];
}

function purchaseRows(arrangement: Arrangement): Rows {
  if (!hasMachineData(arrangement.problem.plant)) return [];
  const { forCapacity, spare, price } = shoppingListOf(arrangement);
  return [
    ['Machines to buy for capacity', forCapacity.count],
    ['Price of machines for capacity', tidy(forCapacity.price)],
    ['Price of all to buy', tidy(price)],
    ['Spare machines', spare.count],
  ];
}

const unitRows = ({ plant }: Problem): Rows => [
  ...(plant.currency ? [['Currency', plant.currency]] : []),
  ...(capacityOf(plant).hasTimes
    ? [
        ['Period', plant.period ?? DEFAULT_PERIOD],
        ['Highest utilisation (%)', plant.utilisation ?? DEFAULT_UTILISATION],
      ]
    : []),
];

/** What the chosen plan is, and what it does to the flow. */
function planRows(plans: PlanList | undefined): Rows {
  const plan = plans?.present;
  if (!plan) return [];
  return [
    ['Plan', comparePlan(plans, plan)],
    ...flowMeasuresFor(plan).flatMap(({ title, unit, value }) => [
      [`${title} (${unit})`, value(plan)],
      [`${title} in one shop (${unit})`, value({ ...plan, flow: plans.oneShopFlow })],
    ]),
  ];
}

export function summaryTable(name: string, { arrangement, status, lowerBound, plans }: Result): Table {
  const { problem, cost, cells, duplicateCount, duplicatePrice } = arrangement;
  const { plant, weights } = problem;
  const oneShop = oneShopCost(problem);
  return {
    rows: [
      ['Item', 'Value'],
      ['Plant', name],
      ...planRows(plans),
      ['Layout', status],
      ...unitRows(problem),
      ['Cost', tidy(cost)],
      ...(plans
        ? [
            [
              'Of which size of cells, which nobody pays',
              tidy(arrangement.machineTerm + arrangement.partTerm),
            ],
          ]
        : []),
      ...(lowerBound === undefined ? [] : [['Lower bound', tidy(lowerBound)]]),
      ['One-shop cost', tidy(oneShop)],
      ['ROC cost', tidy(costLayout(problem, rocLayout(plant)).cost)],
      // Rounded at the size of the costs, where the noise of the subtraction lies.
      ['Saving on one shop', Number((oneShop - cost).toFixed(Math.max(0, 12 - oneShop.toFixed().length)))],
      ['Cells', cells.length],
      ['Duplicates', duplicateCount],
      ['Price of duplicates', tidy(duplicatePrice)],
      ...purchaseRows(arrangement),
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

export function cellsTable({ problem: { plant }, cells }: Arrangement): Table {
  const isCounted = hasMachineData(plant);
  const rowsOf = (name: string, parts: readonly number[], stations: readonly StationReport[]) => {
    const counts = [
      sum(stations.map(({ copies }) => copies)),
      stations.filter(({ hasDuplicate }) => hasDuplicate).length,
      percentOf(meanUtilisation(plant, stations)),
    ];
    const rows = listRows(
      name,
      labelsOf(plant.parts, parts),
      stations.map(({ label }) => label),
    );
    return isCounted
      ? rows.map((row, index) => [...row, ...counts.map((count) => (index === 0 ? count : null))])
      : rows;
  };
  const shared = sharedStationsOf(plant);
  return {
    rows: [
      ['Cell', 'Parts', 'Machines', ...(isCounted ? ['Copies', 'Duplicates', UTILISATION_HEADING] : [])],
      ...cells.flatMap((cell) => rowsOf(cell.name, cell.parts, stationsOf(plant, cell))),
      ...(shared.length > 0 ? rowsOf(SHARED_ROW, [], shared) : []),
    ],
  };
}

export function costTable(arrangement: Arrangement): Table {
  const { problem, cells } = arrangement;
  const power = problem.weights.growth === 'quadratic' ? '²' : '';
  const terms = ({ price, machineTerm, partTerm, cost }: CostTerms) =>
    [price, machineTerm, partTerm, cost].map(tidy);
  const machines = sum(cells.map((cell) => cell.machines.length));
  const outsideCells = (name: string, price: number) =>
    price > 0 ? [[name, null, null, tidy(price), null, null, tidy(price)]] : [];
  return {
    rows: [
      [
        'Cell',
        'Machines',
        'Parts',
        ...[
          problem.repricing ? 'What-if prices' : 'Prices',
          `α·machines${power}`,
          `β·parts${power}`,
          'Cost',
        ].map((title) => moneyHeading(problem.plant, title)),
      ],
      ...cells.map((cell) => [cell.name, cell.machines.length, cell.parts.length, ...terms(cell)]),
      ...outsideCells(SHARED_ROW, arrangement.sharedPrice),
      ...outsideCells('Spare', arrangement.sparePrice),
      ['Total', machines, problem.plant.parts.length, ...terms(arrangement)],
    ],
    endsInTotal: true,
  };
}
