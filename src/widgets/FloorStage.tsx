import { RotateCcw, RotateCwSquare } from 'lucide-react';
import { useMemo, useState } from 'react';
import { SIDES, type Floors, type Side } from '../core/flow/floor';
import { plantOf, type Cells } from '../core/flow/rooms';
import { nameOfMachine, nameOfRoom } from '../figures/floor/scene';
import { shopFloorFigure, type FloorHit } from '../figures/floor/shopFloorFigure';
import { Button } from '../ui/Button';
import { DRAG_GLIDE_MS, DragCursor } from './DragCursor';
import { dragRoom, dragStation, resetFloor } from './floorDrags';
import { Stage } from './Stage';

/** A room, or one machine type in a cell that has several. */
interface Movable {
  readonly side: Side;
  readonly room: number;
  readonly machine?: number;
}

const movablesOn = (floors: Floors): Movable[] =>
  SIDES.flatMap((side) =>
    floors[side].rooms.flatMap(({ stations }, room) => [
      { side, room },
      ...(stations.length > 1 ? stations.map(({ machine }) => ({ side, room, machine })) : []),
    ]),
  );

interface FloorStageProps {
  cells: Cells;
  /** From `useFloors(cells)`. */
  floors: Floors;
  title?: string;
  isStale?: boolean;
}

/** Both floors, whose departments, cells and machines can be dragged. */
export function FloorStage({ cells, floors, title, isStale }: FloorStageProps) {
  const plant = plantOf(cells);
  const figure = useMemo(() => shopFloorFigure(cells, { title, floors }), [cells, title, floors]);
  const movables = useMemo(() => movablesOn(floors), [floors]);
  const [chosen, setChosen] = useState<Movable>();
  const [draggedOn, setDraggedOn] = useState<Cells>();
  const place = movables.findIndex(
    ({ side, room, machine }) => side === chosen?.side && room === chosen.room && machine === chosen.machine,
  );
  const current = movables[Math.max(0, place)];

  const stationOf = ({ side, room, machine }: Movable) =>
    machine === undefined
      ? undefined
      : floors[side].stations.findIndex((station) => station.room === room && station.machine === machine);

  function pickUp(movable: Movable, gesture?: AbortSignal) {
    setChosen(movable);
    setDraggedOn(cells);
    const [floor, station] = [floors[movable.side], stationOf(movable)];
    return station === undefined
      ? dragRoom(plant, floor, movable.room, gesture)
      : dragStation(plant, floor, station, gesture);
  }

  function nameOf(movable: Movable) {
    const { rooms, stations } = floors[movable.side];
    const [room, station] = [rooms[movable.room]!, stations[stationOf(movable) ?? -1]];
    const name = nameOfRoom(plant, room);
    if (station)
      return `${nameOfMachine(plant, station)} in ${name}, place ${room.stations.findIndex(({ machine }) => machine === station.machine) + 1}`;
    return `${name}${room.cell ? '' : movable.side === 'shop' ? ' in one shop' : ', shared'}, row ${room.y + 1}, column ${room.x + 1}`;
  }

  function reset() {
    const gesture = {};
    for (const side of SIDES) resetFloor(floors[side], gesture);
  }

  const chosenRoom = place < 0 ? undefined : floors[current!.side].rooms[current!.room]!;
  const tools = (
    <>
      {/* On a phone these have a row of their own, which must not appear under a dragging finger. */}
      <span className="h-9 sm:hidden" />

      {chosenRoom && chosenRoom.block.turns.length > 1 && (
        <Button
          look="quiet"
          icon={RotateCwSquare}
          title={`Turn ${nameOfRoom(plant, chosenRoom)} (R while it is held)`}
          onClick={() => pickUp({ side: current!.side, room: current!.room }).turn!()}
        >
          {chosenRoom.cell ? `Turn ${chosenRoom.cell.name}` : 'Turn the department'}
        </Button>
      )}
      {SIDES.some((side) => floors[side].isOwn) && (
        <Button look="quiet" icon={RotateCcw} onClick={reset}>
          Reset places
        </Button>
      )}
    </>
  );

  return (
    <div className="flex flex-1 flex-col max-sm:min-h-[44rem] wide:min-h-0 presenting:min-h-0">
      <Stage<FloorHit>
        figure={figure}
        isStale={isStale}
        tools={tools}
        glide={draggedOn === cells ? DRAG_GLIDE_MS : undefined}
        cursorAt={() => 'grab'}
        onPress={({ side, room, station, pitch }, start, { gesture, isTouch }) => {
          const { rooms, stations } = floors[side];
          if (room === undefined || !pitch || isStale) return undefined;
          // A finger between the machines scrolls the page, unless it has chosen that room before.
          if (isTouch && station === undefined && rooms[room] !== chosenRoom) return undefined;
          const machine = rooms[room]!.stations.length > 1 ? stations[station ?? -1]?.machine : undefined;
          const { moveBy } = pickUp({ side, room, machine }, gesture);
          return {
            move: (_, { x, y }) => moveBy({ x: (x - start.x) / pitch.x, y: (y - start.y) / pitch.y }),
          };
        }}
        onPick={({ side, room }) => room !== undefined && setChosen({ side, room })}
        overlay={(drawing) =>
          current && (
            <DragCursor
              name={nameOf(current)}
              box={drawing.locate?.({ ...current, station: stationOf(current) })}
              onWalk={(step) => setChosen(movables.at((Math.max(0, place) + step) % movables.length))}
              onPickUp={(gesture) => pickUp(current, gesture)}
            />
          )
        }
      />
    </div>
  );
}
