import { clamp, range, sum } from '../arrays';
import { countOperations } from '../model/plant';
import type { Problem } from '../model/problem';
import {
  bestCut,
  costCut,
  countBipartitions,
  isTooLong,
  placesFrom,
  triesAllCuts,
  type Cut,
  type SplitSettings,
} from './cuts';
import { rowsOf, type Row } from './rows';
import { searchSplits } from './searchSplits';
import {
  blocksIn,
  divide,
  splitAll,
  unsplit,
  type Division,
  type Split,
  type SplitPlant,
} from './splitPlant';

/** A cut as the player shows it: the parts that would go to the copy, and the plant's cost if they did. */
export interface Candidate {
  readonly parts: readonly number[];
  readonly cost: number;
  readonly separates: boolean;
}

/** The search of one row in one round. */
export interface Trial {
  readonly row: number;
  /** In the order of the columns. */
  readonly parts: readonly number[];
  readonly cutCount: bigint;
  /** Every cut in the order tried, or none when they are too many to watch. */
  readonly candidates: readonly Candidate[];
  readonly cheapest: Candidate;
  readonly tooLong: boolean;
}

interface Round {
  /** Empty once the trace has grown long. */
  readonly trials: readonly Trial[];
  readonly division: Division;
}

export interface SplitTrace {
  readonly start: SplitPlant;
  readonly splits: readonly Split[];
  /** One for each split, or for the first ones only in a long search. */
  readonly rounds: readonly Round[];
  readonly end: SplitPlant;
  /** The round that finds nothing better. */
  readonly lastTrials: readonly Trial[];
  readonly notice?: string;
}

const MAX_CUTS_IN_ROW = 31;
const MAX_CUTS_IN_ROUND = 400;
const MAX_STEPS = 2000;

/** Each recorded split holds a reordered plant, so a large plant gets fewer. */
export const maxDivisions = ({ plant }: Problem): number =>
  clamp(Math.floor(200_000 / countOperations(plant)), 3, 120);

function allCuts(row: Row, settings: SplitSettings): Cut[] {
  const movable = placesFrom(row, 1);
  const moves = triesAllCuts(row, settings)
    ? range(2 ** movable.length - 1).map((count) => movable.filter((_, bit) => ((count + 1) >> bit) & 1))
    : movable.map((first) => placesFrom(row, first));
  return moves.map((moved) => costCut(row, moved));
}

const candidateIn = (state: SplitPlant, row: Row, { moved, change, separates }: Cut): Candidate => ({
  parts: moved.map((place) => row.parts[place]!),
  cost: state.cost + change,
  separates,
});

/** What it would cost to send some of a row's parts, but not all, to a new copy. */
export function tryCut(
  problem: Problem,
  state: SplitPlant,
  machine: number,
  parts: readonly number[],
): Candidate {
  const block = blocksIn(state).find(({ machines }) => machines.includes(machine))!;
  const row = rowsOf({ ...problem, plant: state.plant }, block)[block.machines.indexOf(machine)]!;
  const moved = range(row.parts.length).filter((place) => parts.includes(row.parts[place]!));
  return candidateIn(state, row, costCut(row, moved));
}

function* tryRows(
  problem: Problem,
  state: SplitPlant,
  settings: SplitSettings,
): Generator<undefined, Trial[]> {
  const rows = blocksIn(state)
    .flatMap((block) => rowsOf({ ...problem, plant: state.plant }, block))
    .filter(({ parts }) => parts.length > 1);
  const countCuts = (row: Row) =>
    triesAllCuts(row, settings) ? countBipartitions(row.parts.length) : BigInt(row.parts.length - 1);
  const isShort = (row: Row) => countCuts(row) <= MAX_CUTS_IN_ROW;
  const showsCuts = sum(rows.filter(isShort).map((row) => Number(countCuts(row)))) <= MAX_CUTS_IN_ROUND;
  const trials: Trial[] = [];
  for (const row of rows) {
    const candidateOf = (cut: Cut) => candidateIn(state, row, cut);
    const { best } = yield* bestCut(row, settings, state.cost);
    trials.push({
      row: row.machine,
      parts: row.parts,
      cutCount: countCuts(row),
      candidates: showsCuts && isShort(row) ? allCuts(row, settings).map(candidateOf) : [],
      // No cut that divides the block is dearer than one that does not, and those all cost the same.
      cheapest: candidateOf(best ?? costCut(row, placesFrom(row, Math.ceil(row.parts.length / 2)))),
      tooLong: isTooLong(row, settings),
    });
    yield;
  }
  return trials;
}

/** Runs the search and records it for the player. It pauses every few milliseconds, and its size is bounded. */
export function* traceSplits(problem: Problem, settings: SplitSettings): Generator<undefined, SplitTrace> {
  const splits: Split[] = [];
  let notice: string | undefined;
  for (const report of searchSplits(problem, settings)) {
    if (report.split) splits.push(report.split);
    notice = report.notice;
    yield;
  }
  const start = unsplit(problem);
  const rounds: Round[] = [];
  let state = start;
  let steps = 0;
  for (const split of splits.slice(0, maxDivisions(problem))) {
    const trials = steps < MAX_STEPS ? yield* tryRows(problem, state, settings) : [];
    steps += sum(trials.map(({ candidates }) => Math.max(1, candidates.length)));
    const division = divide(problem, state, split);
    rounds.push({ trials, division });
    state = division.after;
    yield;
  }
  const end = splitAll(problem, state, splits.slice(rounds.length));
  return { start, splits, rounds, end, lastTrials: yield* tryRows(problem, end, settings), notice };
}
