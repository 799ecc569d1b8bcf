import { capitalise, named, plural, tidy } from '../../core/format';
import { isCheaper, sameCost } from '../../core/model/cost';
import { labelsOf, type Plant } from '../../core/model/plant';
import { formatMoney, formatMoneyChange } from '../../core/model/units';
import type { Division, SplitPlant } from '../../core/splitting/splitPlant';
import type { Candidate } from '../../core/splitting/traceSplits';
import { machineLine } from '../ordering/lineScene';
import { straightFrom, type ShownCut } from './shownCut';

export const machineName = ({ plant }: SplitPlant, row: number): string =>
  `machine ${plant.machines[row]!.label}`;

export const partNames = ({ plant }: SplitPlant, parts: readonly number[]): string =>
  named('part', labelsOf(plant.parts, parts));

export const changeText = (plant: Plant, from: number, to: number): string =>
  sameCost(from, to) ? 'no change' : formatMoneyChange(plant, tidy(to) - tidy(from));

/** "17 (−4)" */
export const costAgainst = (plant: Plant, from: number, to: number): string =>
  `${formatMoney(plant, to)} (${changeText(plant, from, to)})`;

/** The arithmetic behind the cost of a cut of this row. */
export function explainCut({ plant, cost: from }: SplitPlant, row: number, cost: number): string {
  const { price } = plant.machines[row]!;
  const size = sameCost(from + price, cost) ? 0 : tidy(cost) - tidy(from + price);
  const terms = `${formatMoney(plant, from)} + ${formatMoney(plant, price)} ${size < 0 ? '−' : '+'} ${formatMoney(plant, Math.abs(size))}`;
  return `cost now + price of the copy + change in the size of cells\n${terms} = ${formatMoney(plant, cost)}`;
}

function connectionText(state: SplitPlant, { connection }: ShownCut): string {
  const { machines, parts } = state.plant;
  const through = named(
    'machine',
    labelsOf(
      machines,
      connection.map(({ machine }) => machine),
    ),
  );
  const [from, to] = labelsOf(parts, [connection[0]!.from, connection.at(-1)!.to]);
  return `${through} still ${connection.length === 1 ? 'ties' : 'tie'} ${from} to ${to}`;
}

/** What would come of a cut, and why. */
export const outcomeText = (state: SplitPlant, cut: ShownCut, { cost, separates }: Candidate): string =>
  separates
    ? `the block would fall in two and the cost would be ${costAgainst(state.plant, state.cost, cost)}`
    : `${connectionText(state, cut)}, so the block stays whole and the cost would be ${costAgainst(state.plant, state.cost, cost)}`;

export function cutText(state: SplitPlant, cut: ShownCut, isLinear: boolean): string {
  const first = isLinear ? straightFrom(cut) : undefined;
  if (first === undefined)
    return `give ${partNames(state, cut.moved)} to a copy of ${machineName(state, cut.row)}`;
  const [left, right] = labelsOf(state.plant.parts, cut.parts.slice(first - 1, first + 1));
  return `cut ${machineName(state, cut.row)} between ${left} and ${right}`;
}

export const cutSentence = (
  state: SplitPlant,
  cut: ShownCut,
  candidate: Candidate,
  isLinear = false,
): string => `${capitalise(cutText(state, cut, isLinear))}: ${outcomeText(state, cut, candidate)}.`;

export const divideSentence = ({ split, row, copy, after }: Division): string =>
  `The ${machineLine(after.plant)} of ${machineName(after, row)} divides: its copy ${after.plant.machines[copy]!.label}, ` +
  `bought for ${formatMoney(after.plant, after.plant.machines[copy]!.price)}, takes ${partNames(after, split.parts)}.`;

export function costMoveText(plant: Plant, from: number, to: number): string {
  if (sameCost(from, to)) return `the cost stays at ${formatMoney(plant, to)}`;
  return `the cost ${isCheaper(to, from) ? 'falls' : 'rises'} from ${formatMoney(plant, from)} to ${formatMoney(plant, to)}`;
}

export const separates = ({ before, after }: Division): boolean => after.cells.length > before.cells.length;

export function reorderSentence(division: Division): string {
  const { before, after } = division;
  const finding = separates(division)
    ? `now finds ${plural(after.cells.length, 'cell')}`
    : 'finds the block still whole, and one machine larger';
  return `Rank order clustering runs again and ${finding}: ${costMoveText(before.plant, before.cost, after.cost)}.`;
}
