// The chapters that a manager reads: the plan, what to buy, the cells and their loads.
import { sum } from '../../core/arrays';
import { formatNumber, joinNames, listOf, plural } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { DEFAULT_UTILISATION } from '../../core/model/capacity';
import { formatUtilisation } from '../../core/model/explain';
import { labelsOf } from '../../core/model/plant';
import {
  duplicatesOf,
  LOW_UTILISATION,
  meanUtilisation,
  sharedStationsOf,
  shoppingListOf,
  stationsOf,
  type MachineLine,
  type MachineList,
  type StationReport,
} from '../../core/model/report';
import { formatHours, formatMoney, perPeriod } from '../../core/model/units';
import {
  comparePlan,
  describeCapacity,
  describeCells,
  describeMachines,
  formatSpending,
  nameOfPlan,
  measuresFor,
  statusOfPlan,
} from '../../core/plans/describePlan';
import type { PlanList } from '../../core/plans/plan';
import type { Axis } from '../../core/roc/rankOrder';
import { describeWhatIf } from '../../core/whatif/posedProblem';
import { matrixFigure } from '../../figures/matrix/matrixFigure';
import { oriented } from '../../figures/matrix/orientation';
import { layoutScene } from '../../figures/matrix/scenes';
import { plansFigure } from '../../figures/plans/plansFigure';
import type { Chapter } from './chapter';

const SHARED = 'Shared';

const busy = (share: number | undefined) => (share === undefined ? '' : formatUtilisation(share));

export function planChapter(list: PlanList): Chapter {
  const { problem, plans, present } = list;
  const { plant } = problem;
  const whatIf = describeWhatIf(problem);
  return {
    title: 'The plan',
    paragraphs: [
      present ? comparePlan(list, present) : 'The present layout breaks the limits. These plans keep them.',
      describeCapacity(list),
      whatIf && `This is a what-if: ${whatIf}.`,
      'Size counts the parts and machine types of each cell, and large cells count most.',
    ].filter((text) => text !== undefined),
    exhibits: [{ figure: plansFigure(list), height: 90 }],
    table: {
      columns: [
        'Plan',
        'Cells',
        'Status',
        ...measuresFor(plans[0]).map(({ title }) => title),
        'Duplicates',
        'Their price',
      ],
      rows: plans.map((plan) => [
        nameOfPlan(plan),
        describeCells(plan),
        statusOfPlan(plan),
        ...measuresFor(plans[0]).map(({ text }) => text(plan)),
        formatNumber(plan.shopping.forCells.count),
        formatSpending(plant, plan.shopping.forCells.price),
      ]),
      numbersFrom: 3,
      hasNoTotal: true,
      boldRows: present && [plans.indexOf(present)],
    },
  };
}

export function shoppingChapter(best: Arrangement): Chapter {
  const { plant } = best.problem;
  const { forCapacity, forCells, spare, price } = shoppingListOf(best);
  const duplicates = duplicatesOf(best);
  const money = (amount: number) => formatMoney(plant, amount);
  const placesOf = (machine: number) =>
    duplicates
      .filter((duplicate) => duplicate.machine === machine)
      .map(({ cell, utilisation }) =>
        utilisation === undefined ? cell.name : `${cell.name} (${busy(utilisation)}\u00a0busy)`,
      )
      .join(', ');
  const rowOf = ({ machine, count, price }: MachineLine, place: string) => {
    const { label, price: each } = plant.machines[machine]!;
    return [label, place, `${count} × ${formatNumber(each)} = ${money(price)}`];
  };
  const group = (title: string, list: MachineList, placeOf: (machine: number) => string) =>
    list.count === 0
      ? []
      : [
          [title, plural(list.count, 'machine'), money(list.price)],
          ...list.lines.map((line) => rowOf(line, placeOf(line.machine))),
        ];
  const groups = [
    group('For capacity', forCapacity, () => 'Any layout'),
    group('For the cells', forCells, placesOf),
  ];
  const idle = duplicates.filter(({ utilisation = 1 }) => utilisation < LOW_UTILISATION);
  const count = forCapacity.count + forCells.count;
  const paragraphs = [
    forCapacity.count > 0
      ? `Capacity needs ${plural(forCapacity.count, 'more machine')} for ${money(forCapacity.price)}, in one shop too.`
      : 'One shop needs no more machines than the plant owns.',
    forCells.count > 0
      ? `The cells add ${plural(forCells.count, 'duplicate')} for ${money(forCells.price)}.`
      : 'This layout needs no duplicate.',
    idle.length > 0 &&
      `Busy for less than ${busy(LOW_UTILISATION)} of the time, and perhaps better shared: ${listOf(idle.map(({ machine, cell }) => `${plant.machines[machine]!.label} in ${cell.name}`))}.`,
    spare.count > 0 && `Owned and left spare: ${describeMachines(plant, spare)}.`,
  ];
  return {
    title: best.problem.repricing ? 'The shopping list, at the what-if prices' : 'The shopping list',
    paragraphs: [paragraphs.filter(Boolean).join(' ')],
    exhibits: [],
    table:
      count === 0
        ? undefined
        : {
            columns: ['To buy', 'Needed in', 'count × price'],
            rows: [...groups.flat(), ['Total', plural(count, 'machine'), money(price)]],
            boldRows: [0, groups[0]!.length],
          },
  };
}

export function cellsChapter(best: Arrangement, rowAxis: Axis): Chapter {
  const { plant } = best.problem;
  const shared = sharedStationsOf(plant);
  const places = [
    ...best.cells.map((cell) => ({
      name: cell.name,
      parts: joinNames(labelsOf(plant.parts, cell.parts)),
      stations: stationsOf(plant, cell),
    })),
    ...(shared.length > 0 ? [{ name: SHARED, parts: 'For all cells', stations: shared }] : []),
  ];
  const all = places.flatMap(({ stations }) => stations);
  const isTimed = meanUtilisation(plant, all) !== undefined;
  const numbers = (stations: readonly StationReport[]) => [
    formatNumber(sum(stations.map(({ copies }) => copies))),
    ...(isTimed ? [busy(meanUtilisation(plant, stations))] : []),
  ];
  return {
    title: 'The cells',
    paragraphs: [],
    exhibits: [{ figure: matrixFigure(oriented(layoutScene(best, 'The layout'), rowAxis)), height: 115 }],
    isTableFirst: true,
    table: {
      columns: ['Cell', 'Parts', 'Machines', 'Copies', ...(isTimed ? ['Utilisation'] : [])],
      rows: [
        ...places.map(({ name, parts, stations }) => [
          name,
          parts,
          joinNames(stations.map(({ label }) => label)) || 'none',
          ...numbers(stations),
        ]),
        ['Total', plural(plant.parts.length, 'part'), '', ...numbers(all)],
      ],
      numbersFrom: 3,
    },
  };
}

export function loadsChapter({ problem: { plant }, cells }: Arrangement): Chapter {
  const places = [
    ...cells.map((cell) => ({ name: cell.name, stations: stationsOf(plant, cell) })),
    { name: SHARED, stations: sharedStationsOf(plant) },
  ];
  const rows = places.flatMap(({ name, stations }) =>
    stations.map(({ machine, load, copies, utilisation, hasDuplicate }, index) => {
      const { label, hours } = plant.machines[machine]!;
      return [
        index === 0 ? name : '',
        label + (hasDuplicate ? ` (${copies > 1 ? 'with a ' : ''}duplicate)` : ''),
        formatHours(load),
        hours === undefined ? 'no limit' : formatHours(hours),
        formatNumber(copies),
        busy(utilisation),
      ];
    }),
  );
  const planned = `${formatNumber(plant.utilisation ?? DEFAULT_UTILISATION)}%`;
  return {
    title: 'The loads',
    paragraphs: [
      `A step takes demand × (time + setup ÷ batch) ÷ 60 hours ${perPeriod(plant)}. A cell needs load ÷ (hours of one machine × ${planned}) copies of a machine, rounded up.`,
    ],
    exhibits: [],
    table: {
      columns: ['Cell', 'Machine', `Load ${perPeriod(plant)}`, 'One machine', 'Copies', 'Utilisation'],
      rows,
      rules: { rows: [...rows.keys()].filter((row) => rows[row]![0]), columns: [] },
      numbersFrom: 2,
      hasNoTotal: true,
    },
  };
}
