// Each drag works from the floor as it was picked up, so that what it passes over goes back.
import { clamp } from '../core/arrays';
import { deepEqual } from '../core/deepEqual';
import { rectilinear, type Place } from '../core/flow/blocks';
import { moveRoom, moveStation, stationsIn } from '../core/flow/editFloor';
import type { Floor } from '../core/flow/floor';
import { withEntry, type OwnRoom } from '../core/flow/work';
import type { Plant } from '../core/model/plant';
import type { Point } from '../figures/kit/shapes';
import { useDocument } from '../state/document';
import { editFlow } from '../state/flowWork';
import type { Held } from './DragCursor';

export interface FloorDrag extends Held {
  /** By so many squares from where it was picked up. */
  moveBy(offset: Point): void;
}

const STILL: Place = { x: 0, y: 0, turn: 0 };

/** Rooms that are back where they were leave the document as it was. */
function saverOf(plant: Plant, floor: Floor, gesture?: AbortSignal) {
  const before = useDocument.getState().flow.floors;
  const unmoved = moveRoom(plant, floor, 0, STILL);
  return (rooms: OwnRoom[]) =>
    editFlow(
      () => ({ floors: deepEqual(rooms, unmoved) ? before : withEntry(before, floor.key, { rooms }) }),
      gesture,
    );
}

export function dragRoom(plant: Plant, floor: Floor, room: number, gesture?: AbortSignal): FloorDrag {
  const save = saverOf(plant, floor, gesture);
  const { x, y, width, height } = floor.rooms[room]!;
  let by = STILL;
  function go(change: Partial<Place>) {
    const wanted = { ...by, ...change };
    const next = {
      x: clamp(Math.round(wanted.x), -x, floor.columns - x - Math.min(width, wanted.turn ? height : width)),
      y: clamp(Math.round(wanted.y), -y, floor.rows - y - Math.min(height, wanted.turn ? width : height)),
      turn: wanted.turn,
    };
    if (!deepEqual(next, by)) save(moveRoom(plant, floor, room, (by = next)));
  }
  return {
    moveBy: go,
    step: (step) => go({ x: by.x + step.x, y: by.y + step.y }),
    turn: () => go({ turn: by.turn + 1 }),
  };
}

/** A machine of a cell keeps to its line, and takes the place of the nearest. */
export function dragStation(plant: Plant, floor: Floor, station: number, gesture?: AbortSignal): FloorDrag {
  const save = saverOf(plant, floor, gesture);
  const { room, centre } = floor.stations[station]!;
  const line = stationsIn(floor, room);
  let place = line.indexOf(station);
  function go(wanted: number) {
    const next = clamp(wanted, 0, line.length - 1);
    if (next !== place) save(moveStation(plant, floor, station, (place = next)));
  }
  return {
    moveBy({ x, y }) {
      const distances = line.map((other) =>
        rectilinear(floor.stations[other]!.centre, { x: centre.x + x, y: centre.y + y }),
      );
      go(distances.indexOf(Math.min(...distances)));
    },
    step: ({ x, y }) => go(place + x + y),
  };
}

export const resetFloor = ({ key }: Floor, gesture?: unknown): void =>
  editFlow(({ floors }) => ({ floors: withEntry(floors, key) }), gesture);
