import { tidy } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { labelsOf } from '../../core/model/plant';
import { sharedStationsOf, stationsOf, type StationReport } from '../../core/model/report';
import { moneyHeading } from '../../core/model/units';
import { describeMachines, nameOfPlan, measuresFor, statusOfPlan } from '../../core/plans/describePlan';
import type { PlanList } from '../../core/plans/plan';
import { listRows, type Table } from './table';
import { hoursHeading, percentOf, UTILISATION_HEADING } from './units';

export const SHARED_ROW = 'Shared';

export function plansTable({ problem: { plant, repricing }, plans, present }: PlanList): Table {
  const money = (title: string) => moneyHeading(plant, repricing ? `${title}, at what-if prices` : title);
  return {
    rows: [
      [
        'Plan',
        'Chosen',
        'Cells',
        'Most parts in a cell',
        ...measuresFor(plans[0]).map(({ title, unit }) => `${title} (${unit})`),
        'Duplicates',
        money('For the cells'),
        money('For capacity'),
        money('To pay'),
        'Status',
        'α',
        'β',
        'Duplicates to buy',
      ],
      ...plans.map((plan) => {
        const { arrangement, shopping, weights } = plan;
        return [
          nameOfPlan(plan),
          plan === present ? 'yes' : null,
          arrangement.cells.length,
          Math.max(...arrangement.cells.map(({ parts }) => parts.length)),
          ...measuresFor(plans[0]).map(({ value }) => value(plan)),
          shopping.forCells.count,
          ...[shopping.forCells.price, shopping.forCapacity.price, shopping.price].map(tidy),
          statusOfPlan(plan),
          weights.alpha,
          weights.beta,
          describeMachines(plant, shopping.forCells, 200) || null,
        ];
      }),
    ],
  };
}

/** A row for each machine type of each cell, and for each shared one. */
export function loadsTable({ problem: { plant, demandWhatIf }, cells }: Arrangement): Table {
  const rowsOf = (place: string) => (station: StationReport) => {
    const { machine, load, copies, hasDuplicate, utilisation, users } = station;
    const { label, hours = null } = plant.machines[machine]!;
    const numbers = [
      Math.round(load * 100) / 100,
      hours,
      copies,
      Number(hasDuplicate),
      percentOf(utilisation),
    ];
    // The numbers stand once, where a list of parts runs on in further rows.
    return listRows(
      place,
      labelsOf(
        plant.parts,
        users.map(({ part }) => part),
      ),
    ).map(([, parts = null], row) => [
      place,
      label,
      ...numbers.map((number) => (row === 0 ? number : null)),
      parts,
    ]);
  };
  return {
    rows: [
      [
        'Cell',
        'Machine',
        hoursHeading(plant, demandWhatIf ? 'Load at the what-if demand' : 'Load'),
        hoursHeading(plant, 'One machine'),
        'Copies',
        'Duplicates',
        UTILISATION_HEADING,
        'Parts',
      ],
      ...cells.flatMap((cell) => stationsOf(plant, cell).flatMap(rowsOf(cell.name))),
      ...sharedStationsOf(plant).flatMap(rowsOf(SHARED_ROW)),
    ],
  };
}
