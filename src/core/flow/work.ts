// What the user makes in Flow. It is part of the document.
import * as z from 'zod/mini';
import { amount, id, ids, label, listUpTo, numberIn } from '../model/fields';
import { MAX_MACHINES, MAX_PARTS } from '../model/ranges';
import type { FromToChart } from './fromTo';

/** Of the floors and lines that were changed by hand, only the latest are kept. */
export const MAX_KEPT = 50;

const chartSchema = z
  .object({
    machines: listUpTo(label, MAX_MACHINES),
    moves: listUpTo(z.object({ from: id, to: id, amount }), MAX_MACHINES ** 2),
  })
  .check(
    z.refine(
      ({ machines: { length }, moves }) =>
        moves.every(({ from, to }) => from !== to && from < length && to < length) &&
        new Set(moves.map(({ from, to }) => from * length + to)).size === moves.length,
      { error: 'must have each move once, between two of its machines' },
    ),
  );

const square = numberIn({ min: 0, max: 10_000, whole: true });

const ownRoomSchema = z.object({
  key: z.string(),
  x: square,
  y: square,
  turn: numberIn({ min: 0, max: 7, whole: true }),
  /** Machine ids, in the order of the cell's line. */
  order: z.optional(ids),
});

export const flowWorkSchema = z.object({
  /** A from-to chart that was opened or typed by itself. It has nothing to do with the plant. */
  chart: z.optional(chartSchema),
  /** Orders of machines, by id or by place in `chart`. The key says of which chart. */
  lines: z.optional(listUpTo(z.object({ key: z.string(), order: ids }), MAX_KEPT)),
  /** The key says of which floor. */
  floors: z.optional(
    listUpTo(
      z.object({ key: z.string(), rooms: listUpTo(ownRoomSchema, MAX_MACHINES + MAX_PARTS) }),
      MAX_KEPT,
    ),
  ),
});

export type FlowWork = Readonly<Omit<z.output<typeof flowWorkSchema>, 'chart'> & { chart?: FromToChart }>;
export type OwnRoom = Readonly<z.output<typeof ownRoomSchema>>;

/** The list with `entry` in place of the one with this key, or without that one. Undefined when empty. */
export function withEntry<Entry extends { key: string }>(
  list: readonly Entry[] | undefined,
  key: string,
  entry?: Omit<Entry, 'key'>,
): Entry[] | undefined {
  const others = list?.filter((other) => other.key !== key) ?? [];
  const all = entry ? [...others, { key, ...entry } as Entry] : others;
  return all.length > 0 ? all.slice(-MAX_KEPT) : undefined;
}

/** The items in a saved order of their ids. Any that it does not know come last. */
export function inSavedOrder<Item>(
  items: readonly Item[],
  idOf: (item: Item) => number,
  order: readonly number[],
): Item[] {
  const places = new Map(order.map((id, place) => [id, place]));
  const placeOf = (item: Item) => places.get(idOf(item)) ?? order.length;
  return items.toSorted((a, b) => placeOf(a) - placeOf(b));
}
