import { ascending, range, sum } from '../arrays';
import { isCheaper } from '../model/cost';
import type { Row } from './rows';

export type SplitSearch = 'linear' | 'exponential';

export const otherSearch = (search: SplitSearch): SplitSearch =>
  search === 'linear' ? 'exponential' : 'linear';

export interface SplitSettings {
  readonly search: SplitSearch;
  /** A row with more groups is too long for the exponential search, and gets the linear one. */
  readonly mostGroups: number;
}

/** A way to share a row's parts between the machine and its copy. The first part always stays. */
export interface Cut {
  /** The places in the row of the parts that go to the copy, ascending. */
  readonly moved: readonly number[];
  readonly change: number;
  /** Whether the block falls in two. */
  readonly separates: boolean;
}

export interface RowResult {
  /** The first of the cheapest cuts that divide the block, if any does. */
  readonly best?: Cut;
  readonly evaluations: number;
}

/** How many cuts are costed between two pauses. */
const CUTS_PER_PAUSE = 1 << 16;

export const isTooLong = (row: Row, { search, mostGroups }: SplitSettings): boolean =>
  search === 'exponential' && row.groups.length > mostGroups;

export const triesAllCuts = (row: Row, settings: SplitSettings): boolean =>
  settings.search === 'exponential' && !isTooLong(row, settings);

export const countBipartitions = (items: number): bigint => (1n << BigInt(items - 1)) - 1n;

export const placesFrom = (row: Row, first: number): number[] => range(row.parts.length).slice(first);

export function costCut(row: Row, moved: readonly number[]): Cut {
  const goes = new Set(moved);
  const leaving = row.groups.filter(({ members }) => members.some((member) => goes.has(member)));
  const separates = sum(leaving.map(({ members }) => members.length)) === moved.length;
  const total = (size: 'machines' | 'parts') => sum(leaving.map((group) => group[size]));
  const change = separates ? row.separatingChange(total('machines'), total('parts')) : row.connectedChange;
  return { moved, change, separates };
}

/** The cuts that leave the block whole all cost the same, so in both searches they count as one evaluation. */
const countEvaluations = (dividingCuts: number, hasOtherCuts: boolean) => dividingCuts + Number(hasOtherCuts);

/** Tries the gaps between neighbouring parts, from the left. */
function bestLinearCut(row: Row, cost: number): RowResult {
  let machines = sum(row.groups.map((group) => group.machines));
  let parts = sum(row.groups.map((group) => group.parts));
  let [reach, dividing] = [0, 0];
  let best = { first: 0, change: Infinity };
  for (const group of row.groups) {
    const first = group.members[0]!;
    // A gap divides the block only if no group has members on both sides of it.
    if (first > reach) {
      dividing++;
      const change = row.separatingChange(machines, parts);
      if (isCheaper(cost + change, cost + best.change)) best = { first, change };
    }
    reach = Math.max(reach, group.members.at(-1)!);
    machines -= group.machines;
    parts -= group.parts;
  }
  return {
    best: best.first > 0 ? costCut(row, placesFrom(row, best.first)) : undefined,
    evaluations: countEvaluations(dividing, dividing < row.parts.length - 1),
  };
}

/** Sorted by last member, so that counting over groups meets cuts in the same order as counting over parts. */
const movableGroups = (row: Row) => row.groups.slice(1).sort((a, b) => a.members.at(-1)! - b.members.at(-1)!);

/** The cut that moves the groups whose bits are set in `choice`. */
const cutOfGroups = (row: Row, choice: number): Cut =>
  costCut(
    row,
    movableGroups(row)
      .flatMap(({ members }, bit) => ((choice >> bit) & 1 ? members : []))
      .sort(ascending),
  );

/** Tries the bipartitions that keep every group whole; no other can divide the block. */
function* bestBipartition(row: Row, cost: number): Generator<undefined, RowResult> {
  const groups = movableGroups(row);
  // Counting up by one sets a bit and clears all below it.
  const stepOf = (size: 'machines' | 'parts') =>
    Int32Array.from(
      groups,
      (group, bit) => group[size] - sum(groups.slice(0, bit).map((below) => below[size])),
    );
  const machineStep = stepOf('machines');
  const partStep = stepOf('parts');
  const count = 2 ** groups.length - 1;
  let [machines, parts, bestChoice, bestCost] = [0, 0, 0, Infinity];
  for (let choice = 1; choice <= count; choice++) {
    const bit = 31 - Math.clz32(choice & -choice);
    machines += machineStep[bit]!;
    parts += partStep[bit]!;
    const after = cost + row.separatingChange(machines, parts);
    if (isCheaper(after, bestCost)) [bestChoice, bestCost] = [choice, after];
    if (choice % CUTS_PER_PAUSE === 0) yield;
  }
  return {
    best: count > 0 ? cutOfGroups(row, bestChoice) : undefined,
    evaluations: countEvaluations(count, row.groups.length < row.parts.length),
  };
}

/** `cost` is the plant's present cost, which scales the tolerance for ties. Pauses every few milliseconds. */
export function* bestCut(row: Row, settings: SplitSettings, cost: number): Generator<undefined, RowResult> {
  return triesAllCuts(row, settings) ? yield* bestBipartition(row, cost) : bestLinearCut(row, cost);
}
