import { sum } from '../arrays';
import { capitalise, formatNumber, formatPercent, keptInOrder, named, plural, tidy } from '../format';
import { capacityOf, DEFAULT_UTILISATION, plannedHours } from './capacity';
import { copiesIn, sameCost, type Cell, type CostedLayout, type CostTerms } from './cost';
import type { Plant } from './plant';
import type { Problem } from './problem';
import { meanUtilisation, type StationReport } from './report';
import { formatHours, formatLoad, formatMoney } from './units';

/** A longer sum ends with one term for the rest. */
const MAX_TERMS = 5;

/** "8.3 + 1 × 5² + 1 × 3² = 42.3": the cost formula with this cell's values filled in. */
export function cellArithmetic({ plant, weights }: Problem, cell: Cell): string {
  const power = weights.growth === 'quadratic' ? '²' : '';
  const machines = `${formatNumber(weights.alpha)} × ${cell.machines.length}${power}`;
  const parts = `${formatNumber(weights.beta)} × ${cell.parts.length}${power}`;
  return `${formatNumber(cell.price)} + ${machines} + ${parts} = ${formatMoney(plant, cell.cost)}`;
}

export const costFormula = ({ weights }: Problem): string =>
  weights.growth === 'quadratic' ? 'prices + α·machines² + β·parts²' : 'prices + α·machines + β·parts';

export function explainCell(problem: Problem, cell: Cell): string {
  const lines = [costFormula(problem), cellArithmetic(problem, cell)];
  const copies = sum(cell.machines.map((machine) => copiesIn(cell, machine)));
  if (copies > cell.machines.length)
    lines.push(
      `The prices are of ${copies} machines; α counts their ${plural(cell.machines.length, 'type')}.`,
    );
  return lines.join('\n');
}

type Total = CostTerms & Partial<Pick<CostedLayout, 'sharedPrice' | 'sparePrice'>>;

/** The terms of the cells, then the machines that stand in none. */
export function totalArithmetic(total: Total, plant: Pick<Plant, 'currency'> = {}): string {
  const { price, machineTerm, partTerm, cost, sharedPrice = 0, sparePrice = 0 } = total;
  const inCells = sameCost(price, sharedPrice + sparePrice) ? 0 : price - sharedPrice - sparePrice;
  const terms = [inCells, machineTerm, partTerm].map((term) => formatNumber(term));
  if (sharedPrice > 0) terms.push(`${formatNumber(sharedPrice)}\u00a0shared`);
  if (sparePrice > 0) terms.push(`${formatNumber(sparePrice)}\u00a0spare`);
  return `${terms.join(' + ')} = ${formatMoney(plant, cost)}`;
}

export function explainTotal(problem: Problem, total: Total): string {
  const outside = [total.sharedPrice && 'shared', total.sparePrice && 'spare'].filter(Boolean).join(' and ');
  const scope = outside ? `over all cells, + ${outside} machines` : 'over all cells';
  return `${costFormula(problem)}, ${scope}\n${totalArithmetic(total, problem.plant)}`;
}

export const formatUtilisation = (share: number): string => formatPercent(share, share < 0.01 ? 1 : 0);

/** A station's load part by part, its copies with their rounding up, and its utilisation. */
export function explainStation(plant: Plant, station: StationReport): string {
  const { machine, load, copies, utilisation, users } = station;
  const { label, hours } = plant.machines[machine]!;
  if (load === 0) return `${label}: no step has a time, so one machine is enough.`;
  const shown = users.length > MAX_TERMS ? users.slice(0, MAX_TERMS - 1) : users;
  const lines = [`${label}: demand × (time + setup ÷ batch) ÷ 60`];
  for (const user of shown) {
    const { label, steps = [], demand = 1, batch = 1 } = plant.parts[user.part]!;
    const visits = steps.filter((step) => step.machine === machine);
    const [time, setup] = (['time', 'setup'] as const).map((field) =>
      formatNumber(sum(visits.map((step) => step[field] ?? 0))),
    );
    const formula = `${formatNumber(demand)} × (${time} + ${setup} ÷ ${formatNumber(batch)}) ÷ 60`;
    lines.push(`${keptInOrder(label)}: ${formula} = ${formatHours(user.load)}`);
  }
  const rest = users.slice(shown.length);
  if (rest.length > 0)
    lines.push(`${rest.length} more parts: ${formatHours(sum(rest.map((user) => user.load)))}`);
  lines.push(`Load: ${formatLoad(plant, load)}`);
  if (hours === undefined) return [...lines, 'It has no hours, so one machine takes any load.'].join('\n');
  const planned = `${formatHours(hours)} × ${formatNumber(plant.utilisation ?? DEFAULT_UTILISATION)}%`;
  const work = load / plannedHours(plant, machine);
  // 2.001 must not read "2, rounded up to 3".
  const quotient = [2, 4, 9].map((decimals) => formatNumber(work, decimals)).find((text) => /\./.test(text));
  const result = quotient ? `${quotient}, rounded up to ${copies}` : copies;
  return [
    ...lines,
    `Copies: ${formatHours(load)} ÷ (${planned}) = ${result}`,
    `Utilisation: ${formatHours(load)} ÷ (${copies} × ${formatHours(hours)}) = ${formatUtilisation(utilisation!)}`,
  ].join('\n');
}

export function explainMeanUtilisation(plant: Plant, stations: readonly StationReport[]): string {
  const timed = stations.filter(({ utilisation }) => utilisation !== undefined);
  const load = sum(timed.map((station) => station.load));
  const hours = sum(timed.map(({ machine, copies }) => copies * plant.machines[machine]!.hours!));
  const share = formatUtilisation(meanUtilisation(plant, stations) ?? 0);
  return `load ÷ hours, over ${plural(sum(timed.map(({ copies }) => copies)), 'machine')}\n${formatHours(load)} ÷ ${formatLoad(plant, hours)} = ${share}`;
}

/** How many of a machine are owned, and how many one shop and this layout need. */
export function explainPurchase(plant: Plant, { totals }: CostedLayout, machine: number): string {
  const { owned = 1 } = plant.machines[machine]!;
  const { load, copies } = capacityOf(plant).oneShop.get(machine)!;
  const work = load > 0 ? ` for ${formatLoad(plant, load)}` : '';
  return `The plant owns ${owned || 'none'}.\nOne shop needs ${copies}${work}.\nThis layout needs ${totals[machine]}.`;
}

/** "at most 41,000 above the best possible", rounded up so that it stays true. */
export function gapInMoney(plant: Plant, cost: number, lowerBound: number): string {
  const gap = Math.max(0, tidy(cost - lowerBound));
  const unit = 10 ** (Math.floor(Math.log10(gap || 1)) - 1);
  return `at most ${formatMoney(plant, Math.ceil(tidy(gap / unit)) * unit)} above the best possible`;
}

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
