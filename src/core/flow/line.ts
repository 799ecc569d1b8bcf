import { positionsIn } from '../arrays';
import type { FromToChart } from './fromTo';

export const MOVE_KINDS = ['inSequence', 'bypassing', 'backtracking'] as const;
export type MoveKind = (typeof MOVE_KINDS)[number];

export const MOVE_NAMES = {
  inSequence: 'in sequence',
  bypassing: 'bypassing',
  backtracking: 'backtracking',
} as const;

/** A chart's machines in a row, with the amount of each kind of move. */
export interface Line extends Readonly<Record<MoveKind, number>> {
  readonly order: readonly number[];
}

/** Of a move that goes so many places ahead. */
export const kindOfMove = (ahead: number): MoveKind =>
  ahead < 0 ? 'backtracking' : ahead === 1 ? 'inSequence' : 'bypassing';

export function lineOf({ moves }: FromToChart, order: readonly number[]): Line {
  const place = positionsIn(order);
  const line = { order, inSequence: 0, bypassing: 0, backtracking: 0 };
  for (const { from, to, amount } of moves) line[kindOfMove(place[to]! - place[from]!)] += amount;
  return line;
}

/** The share of all moves; 0 where nothing moves. */
export const shareOf = (line: Line, kind: MoveKind): number =>
  line[kind] / (line.inSequence + line.bypassing + line.backtracking || 1);

/** The order with one item taken out and put in at `place`. */
export const movedTo = <Item>(order: readonly Item[], item: Item, place: number): Item[] =>
  order.filter((other) => other !== item).toSpliced(place, 0, item);
