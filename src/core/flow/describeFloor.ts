import { sum } from '../arrays';
import { formatNumber, formatPercent, listOf, plural } from '../format';
import type { Plant } from '../model/plant';
import { perPeriod } from '../model/units';
import { distanceOn, flowsOf, type Floor, type Floors } from './floor';
import { partsWithoutRoute, sameAmount } from './fromTo';

/** In kilometres where metres would take seven digits. */
export const formatMetres = (metres: number): string =>
  metres >= 1e6
    ? `${formatNumber(metres / 1000, 0)}\u00a0km`
    : `${formatNumber(metres, metres < 100 ? 1 : 0)}\u00a0m`;

/** "22,650 m a year". */
export const formatTravel = (plant: Plant, metres: number): string =>
  `${formatMetres(metres)} ${perPeriod(plant)}`;

/** On the floor of the cells, the travel to and from departments. */
function sharedTravel(plant: Plant, floor: Floor): number {
  const isShared = (station: number) => !floor.rooms[floor.stations[station]!.room]!.cell;
  return sum(
    flowsOf(plant, floor.routes).map(({ from, to, amount }) =>
      isShared(from) || isShared(to) ? amount * distanceOn(floor, from, to) : 0,
    ),
  );
}

/** Says how many parts a chart or a figure for travel leaves out; empty if none. */
export function noteOnMissingRoutes(plant: Plant): string {
  const { length } = partsWithoutRoute(plant);
  return length > 0
    ? `${plural(length, 'part has', 'parts have')} no route, and ${length === 1 ? 'is' : 'are'} left out.`
    : '';
}

/** The travel on both floors in a sentence or two; empty without routes. */
export function compareTravel(plant: Plant, { shop, cells }: Floors): string {
  if (shop.travel === undefined || cells.travel === undefined) return '';
  const count = cells.rooms.filter(({ cell }) => cell).length;
  const difference =
    sameAmount(cells.travel, shop.travel) || shop.travel === 0
      ? ''
      : `: ${formatPercent(Math.abs(cells.travel / shop.travel - 1), 0)} ${cells.travel < shop.travel ? 'less' : 'more'}`;
  const shared = cells.rooms.flatMap(({ cell, stations }) =>
    cell ? [] : plant.machines[stations[0]!.machine]!.label,
  );
  const outside = sharedTravel(plant, cells);
  const staysInCells = flowsOf(plant, cells.routes).every(
    ({ from, to }) => cells.stations[from]!.room === cells.stations[to]!.room,
  );
  return [
    `Batches travel ${formatTravel(plant, shop.travel)} in one shop, and ${formatMetres(cells.travel)} in ${plural(count, 'cell')}${difference}.`,
    outside > 0 &&
      `Trips to and from the shared ${listOf(shared, 3)} make up ${formatPercent(outside / cells.travel, 0)} of the cells’ travel.`,
    staysInCells &&
      !cells.isOwn &&
      cells.travel > shop.travel &&
      'A large cell is a long line, in which parts may pass machines that they do not need.',
    noteOnMissingRoutes(plant),
  ]
    .filter(Boolean)
    .join(' ');
}
