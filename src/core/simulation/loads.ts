// What can be said of a network before it runs: whether it has a steady state, and how soon it gets there.
import { sum } from '../arrays';
import { LOAD_TOLERANCE } from '../model/capacity';
import type { Network, Stream } from './network';

export interface StationLoad {
  /** The mean number of machines that its work would keep busy. */
  readonly offered: number;
  /** That, as a share of its machines. */
  readonly load: number;
  /** Units an hour. */
  readonly units: number;
  /** The sum, over an hour's batches, of their squared times. */
  readonly squares: number;
}

/**
 * A station that is never idle has no choice of machines, so a batch follows one of its own family as often as that
 * family comes. Its setups then decide whether the queue can ever empty.
 */
export function loadsOf({ copies, streams, variability, familySetup }: Network): StationLoad[] {
  const arrivals = copies.map(() => ({ all: 0, byFamily: new Map<number, number>() }));
  for (const { route, family, rate } of streams)
    for (const { station } of route) {
      const at = arrivals[station]!;
      at.all += rate;
      at.byFamily.set(family, (at.byFamily.get(family) ?? 0) + rate);
    }
  const loads = copies.map(() => ({ offered: 0, units: 0, squares: 0 }));
  for (const { route, family, rate, units } of streams)
    for (const { station, setup, work } of route) {
      const { all, byFamily } = arrivals[station]!;
      const time = work + setup * (1 - (byFamily.get(family)! / all) * (1 - familySetup));
      const at = loads[station]!;
      at.offered += rate * time;
      at.units += rate * units;
      at.squares += rate * time ** 2 * (1 + variability ** 2);
    }
  return loads.map((at, station) => ({ ...at, load: at.offered / copies[station]! }));
}

export const isOverloaded = ({ load }: Pick<StationLoad, 'load'>): boolean => load >= 1 - LOAD_TOLERANCE;

/** The lead time of a batch that never waits. */
export const rawTimeOf = ({ route }: Stream): number =>
  sum(route.map(({ setup, work, move }) => setup + work + move));

/** A release, the end of each operation, and the end of each move that takes time. */
export const eventsAnHour = ({ streams }: Network): number =>
  sum(
    streams.map(({ rate, route }) => rate * (1 + route.length + route.filter(({ move }) => move > 0).length)),
  );

/**
 * Roughly the hours in which a network forgets that it started empty. A queue's is that of reflected Brownian motion,
 * variance over drift squared, and a route's is its length. Each counts by the work in progress that it holds.
 */
export function relaxationTime(network: Network): number {
  const queues = loadsOf(network).flatMap(({ offered, load, units, squares }, station) => {
    if (load === 0 || isOverloaded({ load })) return [];
    const copies = network.copies[station]!;
    const drift = copies - offered;
    // Sakasegawa's approximation of the wait in M/G/c.
    const wait = (load ** (Math.sqrt(2 * (copies + 1)) - 1) * squares) / (2 * offered * drift);
    return [{ wip: units * wait, hours: squares / drift ** 2 }];
  });
  const routes = network.streams.map((stream) => {
    const hours = rawTimeOf(stream);
    return { wip: stream.rate * stream.units * hours, hours: hours * (1 + network.variability ** 2) };
  });
  const all = [...queues, ...routes];
  return sum(all.map(({ wip, hours }) => wip * hours)) / (sum(all.map(({ wip }) => wip)) || 1);
}
