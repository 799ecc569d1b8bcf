import { formatTravel } from '../flow/describeFloor';
import { formatPercent, listOf, plural } from '../format';
import { countedLabel } from '../model/copyLabels';
import { hasLimits } from '../model/limits';
import type { Plant } from '../model/plant';
import type { MachineList } from '../model/report';
import { formatMoney } from '../model/units';
import { formatTimeEstimate } from '../simulation/describe';
import { missingData } from '../simulation/missingData';
import type { Plan, PlanList } from './plan';
import { isUnpriced } from './realPrices';

export const nameOfPlan = ({ letter }: Plan): string => (letter ? `Plan ${letter}` : 'Present layout');

export const statusOfPlan = ({ isProven }: Plan): string => (isProven ? 'proven' : 'best found');

export const formatSize = (size: number): string => formatPercent(size, size < 0.1 ? 1 : 0);

/** Without prices, all that is known of a purchase is how many machines it is. */
export const formatSpending = (plant: Plant, amount: number): string =>
  isUnpriced(plant) ? plural(amount, 'machine') : formatMoney(plant, amount);

const span = (counts: readonly number[], noun: string) => {
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  return (least < most ? `${least}–` : '') + plural(most, noun);
};

/** "7–9 parts and 6–8 machine types" */
export const describeCellSizes = ({ arrangement: { cells } }: Plan): string =>
  `${span(
    cells.map(({ parts }) => parts.length),
    'part',
  )} and ${span(
    cells.map(({ machines }) => machines.length),
    'machine type',
  )}`;

/** "2 cells of 7–9 parts and 6–8 machine types" */
export const describeCells = (plan: Plan): string =>
  `${plural(plan.arrangement.cells.length, 'cell')} of ${describeCellSizes(plan)}`;

/** "Lathe ×2, Saw and 3 more", the most expensive first. */
export const describeMachines = ({ machines }: Plant, { lines }: MachineList, most = Infinity): string =>
  listOf(
    lines
      .toSorted((a, b) => b.price - a.price)
      .map(({ machine, count }) => countedLabel(machines[machine]!.label, count)),
    most,
  ) + (lines.length > most ? ' types' : '');

/** What every plan must buy, as one shop would have to. */
export function describeCapacity({ problem: { plant }, plans }: PlanList): string | undefined {
  const forCapacity = plans[0]?.shopping.forCapacity;
  if (!forCapacity?.count) return undefined;
  const price = isUnpriced(plant) ? '' : `, for ${formatMoney(plant, forCapacity.price)}`;
  return `Every plan, and one shop too, must also buy ${plural(forCapacity.count, 'machine')} for capacity${price}.`;
}

/** A plan against one shop, and against the best layout that buys no duplicate. */
export function comparePlan({ problem: { plant, limits }, plans }: PlanList, plan: Plan): string {
  const first = plans.find(({ letter }) => letter) ?? plan;
  const { cells, duplicateCount, duplicatePrice } = plan.arrangement;
  const name = plan.letter ? nameOfPlan(plan) : 'The present layout';
  const next = plans[plans.indexOf(plan) + 1];
  if (cells.length === 1) {
    const lead = `${name} keeps one shop and buys no duplicate.`;
    if (next)
      return `${lead} ${nameOfPlan(next)} makes ${plural(next.arrangement.cells.length, 'cell')} for ${formatSpending(plant, next.arrangement.duplicatePrice)}.`;
    return `${lead} No plan with smaller cells has been found${hasLimits(limits) ? ' within the limits' : ''}.`;
  }
  const price = isUnpriced(plant) ? '' : `, for ${formatMoney(plant, duplicatePrice)}`;
  const bought = duplicateCount > 0 ? plural(duplicateCount, 'duplicate') + price : 'no duplicate';
  const lead = `${name} makes ${plural(cells.length, 'cell')} with ${bought}. Their size is ${formatSize(plan.size)} of one shop’s`;
  if (plan === first) return `${lead}.`;
  const best = `the best layout ${first.isProven ? '' : 'found '}that ${first.arrangement.duplicateCount > 0 ? 'spends least' : 'buys no duplicate'}`;
  return first.arrangement.cells.length === 1
    ? `${lead}, and one shop is ${best}.`
    : `${lead}, against ${formatSize(first.size)} for plan A, ${best}.`;
}

/** Figures that stand beside a plan's price in the list, the figure's table and the exports. */
export interface PlanMeasure {
  readonly title: string;
  readonly text: (plan: Plan) => string;
  /** For a spreadsheet, in the unit that `unit` names. */
  readonly value: (plan: Plan) => number | string;
  readonly unit: string;
  /** Whether there is the data for it. */
  readonly appliesTo?: (plan: Plan) => boolean;
}

const PENDING = '…';
const UNMEASURED = 'not measured';

const PLAN_MEASURES: readonly PlanMeasure[] = [
  {
    title: 'Size',
    text: ({ size }) => formatSize(size),
    value: ({ size }) => Math.round(size * 1000) / 10,
    unit: '% of one shop',
  },
  {
    title: 'Lead time',
    text: ({ flow: { leadTime = PENDING } = {} }) =>
      typeof leadTime === 'string' ? leadTime : formatTimeEstimate(leadTime),
    value: ({ flow: { leadTime = UNMEASURED } = {} }) =>
      typeof leadTime === 'string' ? leadTime : Number(leadTime.mean.toPrecision(3)),
    unit: 'working hours, simulated',
    appliesTo: ({ flow, arrangement }) => !!flow && missingData(arrangement.problem.plant).length === 0,
  },
  {
    title: 'Travel',
    text: ({ arrangement, flow: { travel } = {} }) =>
      travel === undefined ? PENDING : formatTravel(arrangement.problem.plant, travel),
    value: ({ flow: { travel } = {} }) => (travel === undefined ? UNMEASURED : Math.round(travel)),
    unit: 'metres a period',
    appliesTo: ({ flow }) => !!flow,
  },
];

/** "lead time 33.4 ± 0.6 h, travel 21,450 m a year"; undefined for a plant without routes. */
export function describeOneShopFlow({ plans: [plan], oneShopFlow: flow }: PlanList): string | undefined {
  if (!plan || !flow) return undefined;
  return flowMeasuresFor(plan)
    .map(({ title, text }) => `${title.toLowerCase()} ${text({ ...plan, flow })}`)
    .join(', ');
}

/** Those that one shop has too. */
export const flowMeasuresFor = (plan: Plan): PlanMeasure[] =>
  measuresFor(plan).filter(({ appliesTo }) => appliesTo);

/** The same for every plan of a list. */
export const measuresFor = (plan: Plan | undefined): PlanMeasure[] =>
  PLAN_MEASURES.filter(({ appliesTo }) => !appliesTo || (plan && appliesTo(plan)));
