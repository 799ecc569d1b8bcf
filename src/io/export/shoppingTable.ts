import { sum } from '../../core/arrays';
import { tidy } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { hasMachineData } from '../../core/model/productionData';
import { purchasesOf, type Purchase } from '../../core/model/purchases';
import { moneyHeading } from '../../core/model/units';
import { typedPlant } from '../../core/whatif/posedProblem';
import type { Table } from './table';

interface Column {
  readonly title: string;
  readonly value: (purchase: Purchase) => number;
  readonly isSummed?: boolean;
}

/** At the prices as typed. A what-if has columns of its own, and so has what capacity needs anyway. */
export function shoppingTable(arrangement: Arrangement): Table {
  const { problem, totals } = arrangement;
  const typed = typedPlant(problem);
  const purchases = purchasesOf(problem.plant, arrangement);
  const toBuy = ({ forCapacity, duplicates }: Purchase) => forCapacity + duplicates;
  const priceEach = (title: string, plant = typed): Column => ({
    title: moneyHeading(typed, title),
    value: ({ machine }) => plant.machines[machine]!.price,
  });
  const toPay = (title: string, count: Column['value'], plant = typed): Column => ({
    title: moneyHeading(typed, title),
    value: (purchase) => tidy(count(purchase) * plant.machines[purchase.machine]!.price),
    isSummed: true,
  });
  const ifCapacity = (...columns: Column[]) => (hasMachineData(typed) ? columns : []);
  const columns: Column[] = [
    {
      title: problem.demandWhatIf ? 'Copies needed at the what-if demand' : 'Copies needed',
      value: ({ machine }) => totals[machine]!,
    },
    ...ifCapacity(
      { title: 'Owned', value: ({ machine }) => typed.machines[machine]!.owned ?? 1 },
      { title: 'For capacity', value: ({ forCapacity }) => forCapacity, isSummed: true },
      { title: 'For the cells', value: ({ duplicates }) => duplicates, isSummed: true },
    ),
    { title: 'To buy', value: toBuy, isSummed: true },
    priceEach('Price each'),
    ...ifCapacity(
      toPay('To pay for capacity', ({ forCapacity }) => forCapacity),
      toPay('To pay for the cells', ({ duplicates }) => duplicates),
    ),
    toPay('To pay', toBuy),
    ...(problem.repricing
      ? [priceEach('What-if price each', problem.plant), toPay('What-if to pay', toBuy, problem.plant)]
      : []),
  ];
  return {
    rows: [
      ['Machine', ...columns.map(({ title }) => title)],
      ...purchases.map((purchase) => [
        typed.machines[purchase.machine]!.label,
        ...columns.map(({ value }) => value(purchase)),
      ]),
      ['Total', ...columns.map(({ value, isSummed }) => (isSummed ? tidy(sum(purchases.map(value))) : null))],
    ],
    endsInTotal: true,
  };
}
