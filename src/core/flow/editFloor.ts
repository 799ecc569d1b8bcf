// The user's changes to a floor. Each gives all its rooms, to be saved.
import { clamp, range } from '../arrays';
import type { Plant } from '../model/plant';
import { rectangleOf, type Place, type Rectangle } from './blocks';
import type { Floor } from './floor';
import { settle } from './grid';
import { movedTo } from './line';
import type { OwnRoom } from './work';

const ownRoomsOf = (plant: Plant, { rooms }: Floor, places: readonly Place[] = rooms): OwnRoom[] =>
  rooms.map(({ key, cell, stations }, room) => {
    const { x, y, turn } = places[room]!;
    return {
      key,
      x,
      y,
      turn,
      ...(cell && { order: stations.map(({ machine }) => plant.machines[machine]!.id) }),
    };
  });

const overlap = (a: Rectangle, b: Rectangle) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Moves a room by whole squares and by its turns. Those in its way go as near as they can to where it was. */
export function moveRoom(plant: Plant, floor: Floor, room: number, by: Place): OwnRoom[] {
  const { rooms, columns, rows } = floor;
  const moved = rooms[room]!;
  const { turns } = moved.block;
  const turn = turns[(turns.indexOf(moved.turn) + by.turn) % turns.length]!;
  const { width, height } = rectangleOf(moved.block, { ...moved, turn });
  const x = clamp(moved.x + by.x, 0, Math.max(0, columns - width));
  const y = clamp(moved.y + by.y, 0, Math.max(0, rows - height));
  const isInTheWay = (other: number) => other !== room && overlap(rooms[other]!, { x, y, width, height });
  const places = rooms.map((other, index) =>
    index === room
      ? { x, y, turn }
      : isInTheWay(index)
        ? { x: moved.x, y: moved.y, turn: other.turn }
        : other,
  );
  const rank = (other: number) => (other === room ? 0 : isInTheWay(other) ? 2 : 1);
  const order = range(rooms.length).sort((a, b) => rank(a) - rank(b));
  const blocks = rooms.map(({ block }) => block);
  return ownRoomsOf(plant, floor, settle(blocks, { columns, rows, places }, order).places);
}

/** The stations of a room, in the order of its line. */
export const stationsIn = ({ stations }: Floor, room: number): number[] =>
  range(stations.length).filter((station) => stations[station]!.room === room);

/** Gives a station another place in the line of its cell. */
export function moveStation(plant: Plant, floor: Floor, station: number, place: number): OwnRoom[] {
  const { room, machine } = floor.stations[station]!;
  return ownRoomsOf(plant, floor).map((own, index) =>
    index === room && own.order
      ? { ...own, order: movedTo(own.order, plant.machines[machine]!.id, place) }
      : own,
  );
}
