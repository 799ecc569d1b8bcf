import { listOf, named, plural } from '../format';
import { costLayout, isCheaper } from '../model/cost';
import { labelsOf } from '../model/plant';
import type { Layout, Problem } from '../model/problem';
import { formatMoney } from '../model/units';
import { dialName, formatDialValue, type Dial } from './dial';
import { costLine, sameLine } from './envelope';
import type { Band } from './sweep';

export const bandAt = <Item extends Band>(bands: readonly Item[], value: number): Item | undefined =>
  bands.find(({ to }) => value < to);

/** A value with few digits well inside a band, or within a tenth of the given end of it. */
export function valueInside({ from, to }: Pick<Band, 'from' | 'to'>, near?: 'from' | 'to'): number {
  const REACH = 1.1;
  let [low, high] = [from, to === Infinity ? 3 * from || 2 : to];
  if (near === 'from') high = Math.min(high, low * REACH) || high;
  if (near === 'to') low = Math.max(low, high / REACH);
  const middle = (low + high) / 2;
  for (let digits = 1; digits < 16; digits++) {
    const value = Number(middle.toPrecision(digits));
    if (isCheaper(low, value) && isCheaper(value, high)) return value;
  }
  return middle;
}

/** "β is between 0.5 and 2" */
function describeRange(problem: Problem, dial: Dial, { from, to }: Pick<Band, 'from' | 'to'>): string {
  const name = dialName(problem.plant, dial);
  const [low, high] = [from, to].map((value) =>
    value === Infinity ? '' : formatDialValue(dial, value, [from, to]),
  );

  if (to === Infinity) return from === 0 ? `whatever ${name} is` : `while ${name} is ${low} or more`;
  return from === 0 ? `while ${name} is at most ${high}` : `while ${name} is between ${low} and ${high}`;
}

/** The band whose cost follows the same line as this layout's, and which the layout may therefore stand for. */
export function bandOfLayout(
  problem: Problem,
  dial: Dial,
  bands: readonly Band[],
  layout: Layout,
): Band | undefined {
  const line = costLine(problem, dial, layout);
  return bands.find((band) => sameLine(band, line));
}

export function describeStay(
  problem: Problem,
  dial: Dial,
  range: Pick<Band, 'from' | 'to' | 'status'>,
  subject = 'The present layout',
): string {
  const when = describeRange(problem, dial, range);
  return range.status === 'proven'
    ? `${subject} stays optimal ${when}.`
    : `${subject} is the best so far ${when}; that is not proven.`;
}

export interface FirstDuplicate {
  readonly band: Band;
  /** The end of `band` at which its duplicates start to pay. */
  readonly end: 'from' | 'to';
  readonly status: Band['status'];
}

/** From a `value` at which nothing is duplicated, the nearest band in which something is. */
export function firstDuplicate(
  problem: Problem,
  bands: readonly Band[],
  value: number,
): FirstDuplicate | undefined {
  const duplicates = (band: Band) => costLayout(problem, band.layout).duplicateCount > 0;
  const present = bands.find((band) => band.from <= value && value <= band.to && !duplicates(band));
  if (!present) return undefined;
  const place = bands.indexOf(present);
  // With spare machines the layout can change several times before anything is bought.
  const above = bands.findIndex((band, index) => index > place && duplicates(band));
  const found = above >= 0 ? above : bands.findLastIndex((band, index) => index < place && duplicates(band));
  if (found < 0) return undefined;
  const passed = bands.slice(Math.min(place, found), Math.max(place, found) + 1);
  const doubt = (['open', 'unproven'] as const).find((status) =>
    passed.some((band) => band.status === status),
  );
  return { band: bands[found]!, end: found > place ? 'from' : 'to', status: doubt ?? 'proven' };
}

export function describeFirstDuplicate(problem: Problem, dial: Dial, first: FirstDuplicate): string {
  const { band, end, status } = first;
  const machines = costLayout(problem, band.layout).duplicates.map(({ machine }) => machine);
  const passes = `${end === 'from' ? 'rises above' : 'falls below'} ${formatDialValue(dial, band[end])}`;
  return (
    `${status === 'proven' ? 'Duplicates' : 'So far, duplicates'} start to pay when ${dialName(problem.plant, dial)} ${passes}, beginning with ` +
    `${named('machine', labelsOf(problem.plant.machines, machines))}${status === 'proven' ? '' : ' (not proven)'}.`
  );
}

/** What a layout of a price sweep spends on duplicates, at the problem's own prices, and its size cost. */
export interface TradeOff {
  readonly investment: number;
  readonly sizeCost: number;
}

export function tradeOff(problem: Problem, layout: Layout): TradeOff {
  const { duplicatePrice, machineTerm, partTerm } = costLayout(problem, layout);
  return { investment: duplicatePrice, sizeCost: machineTerm + partTerm };
}

/** "4 cells; 2 duplicates (6 and 8 ×2) for 4.9" */
export function summariseLayout(problem: Problem, layout: Layout): string {
  const { cells, duplicates, duplicateCount, duplicatePrice } = costLayout(problem, layout);
  if (duplicateCount === 0) return `${plural(cells.length, 'cell')}, nothing duplicated`;
  const bought = duplicates.map(
    ({ machine, extra }) => problem.plant.machines[machine]!.label + (extra > 1 ? ` ×${extra}` : ''),
  );
  const purchase = `${plural(duplicateCount, 'duplicate')} (${listOf(bought, 5)})`;
  return `${plural(cells.length, 'cell')}, ${purchase} for ${formatMoney(problem.plant, duplicatePrice)}`;
}
