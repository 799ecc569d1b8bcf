import { formatMetres } from '../../core/flow/describeFloor';
import { floorsOf, SIDES, type Floors } from '../../core/flow/floor';
import type { Cells } from '../../core/flow/rooms';
import { listOf } from '../../core/format';
import { cellTarget, type Target } from '../../core/model/target';
import { shapeBox, unionOf } from '../kit/bounds';
import { isZoomed } from '../kit/camera';
import type { Drawing, Figure, Frame, LegendItem } from '../kit/figure';
import { highlightOf } from '../kit/probe';
import { contains, type Shape } from '../kit/shapes';
import { drawFloor } from './drawRooms';
import { drawRoutes, drawsEachPart, explainRoute, MAX_ROUTES } from './drawRoutes';
import { drawTrips } from './drawTrips';
import { fitFloors, tileOf, wallsOf, type FloorFit } from './fit';
import { floorScene, type FloorHit, type FloorScene } from './scene';
import { floorTable } from './table';

export type { FloorHit };

export interface FloorFigureOptions {
  readonly title?: string;
  /** As the user has them; otherwise as the app places them. */
  readonly floors?: Floors;
  /** False leaves the aisles empty, for what is drawn over them. */
  readonly showsRoutes?: boolean;
}

function legendOf(scene: FloorScene, showsRoutes: boolean): LegendItem[] {
  const { travel, spacing, stations } = scene.floors.cells;
  const item = (label: string, symbol: LegendItem['symbol']) =>
    ({ label, symbol, colour: 'neutral' }) as const;
  const lines =
    travel === undefined
      ? scene.trips.length > 0 && 'Parts that travel'
      : `${drawsEachPart(scene) ? 'A part’s route' : `The ${MAX_ROUTES} busiest paths`}, wider for more batches`;
  return [
    item(travel === undefined ? 'Machine' : `Machines, ${formatMetres(spacing)} apart`, 'area'),
    ...(stations.some(({ hasDuplicate }) => hasDuplicate) ? [item('Duplicate', 'mark')] : []),
    ...(lines && showsRoutes ? [item(lines, 'line')] : []),
  ];
}

function locate({ floors }: FloorScene, fit: FloorFit, { side, room, station, square }: FloorHit) {
  const { rooms, stations, columns, rows } = floors[side];
  if (square) return tileOf(fit, side, square);
  if (station !== undefined)
    return unionOf(stations[station]?.squares.map((own) => tileOf(fit, side, own)) ?? []);
  const squares = room === undefined ? { x: 0, y: 0, width: columns, height: rows } : rooms[room];
  return squares && wallsOf(fit, side, squares);
}

function draw(scene: FloorScene, frame: Frame, showsRoutes: boolean): Drawing<FloorHit> {
  const { plant, floors } = scene;
  const fit = fitFloors(scene, frame);
  const isRouted = floors.shop.travel !== undefined;
  const sides = SIDES.map((side) => ({
    side,
    ...drawFloor(scene, side, fit, frame),
    routes: isRouted && showsRoutes ? drawRoutes(scene, side, fit, frame) : undefined,
  }));
  const machines = sides.flatMap((layers) => layers.machines);
  const trips =
    !isRouted && scene.trips.length > 0
      ? drawTrips(
          scene,
          fit,
          frame,
          machines.flatMap((shape) => (shape.type !== 'path' && shapeBox(shape)) || []),
        )
      : undefined;
  const onFloors = [
    ...sides.flatMap(({ ground, routes }) => [...ground, ...(routes?.shapes ?? [])]),
    ...(trips?.arrows ?? []),
    ...machines,
    ...(trips?.labels ?? []),
  ];
  const shapes = [
    ...(fit.zoom ? onFloors.map((shape) => ({ ...shape, clipped: true })) : onFloors),
    ...fit.keyList,
  ];
  const lacking = [
    !fit.labels && 'the machines’ labels',
    sides.some(({ namesEveryCell }) => !namesEveryCell) && 'the name of every cell',
    trips?.areAllNamed === false && 'a label on every route',
  ];

  function highlight(target: Target): Shape[] {
    const ids = new Set(target.parts);
    const isPointedAt = (part: number) => ids.has(plant.parts[part]!.id);
    const cells = floors.cells.rooms.filter(({ cell }) => cell?.parts.some(isPointedAt));
    const walls = cells.map((room): Shape => ({
      type: 'rect',
      key: room.key,
      ...wallsOf(fit, 'cells', room),
      target,
    }));
    const parts = [...plant.parts.keys()].filter(isPointedAt).slice(0, MAX_ROUTES);
    return [
      ...highlightOf(
        { shapes: [...shapes.filter(({ type }) => type === 'rect'), ...walls] },
        frame,
        target,
      ).map((shape) => ({
        ...shape,
        clipped: true,
      })),
      ...(target.isCell
        ? []
        : sides.flatMap(({ routes }) => (routes ? parts.flatMap(routes.highlight) : []))),
    ];
  }

  return {
    shapes,
    highlight,
    zoom: fit.zoom,
    leftOut: listOf(lacking.filter((what) => what !== false)) || undefined,
    locate: (hit) => locate(scene, fit, hit),
    probe(point) {
      const over = sides.find(({ side }) => contains(locate(scene, fit, { side })!, point));
      if (!over || (fit.zoom && !contains(fit.zoom.area, point))) return undefined;
      const { side, routes } = over;
      const room = floors[side].rooms.findIndex((squares) => contains(wallsOf(fit, side, squares), point));
      // While it is zoomed, a drag between the machines pans.
      const value =
        room < 0 ? undefined : { side, room, pitch: isZoomed(frame.camera) ? undefined : fit.pitch };
      const part = routes?.partAt(point);
      if (part !== undefined)
        return { value, tip: explainRoute(scene, side, part), target: { parts: [plant.parts[part]!.id] } };
      const cell = floors[side].rooms[room]?.cell;
      return value && { value, tip: scene.explainRoom(side, room), target: cell && cellTarget(plant, cell) };
    },
  };
}

/** One shop with its departments, beside the cells that replace it. With routes it shows their travel. */
export function shopFloorFigure(
  cells: Cells,
  { title = 'The shop floor', floors = floorsOf(cells), showsRoutes = true }: FloorFigureOptions = {},
): Figure<FloorHit> {
  const scene = floorScene(cells, floors);
  return {
    kind: 'shop floor',
    title,
    legend: legendOf(scene, showsRoutes),
    cells: () => floors.cells.rooms.flatMap(({ cell }) => (cell ? cellTarget(scene.plant, cell) : [])),
    draw: (frame) => draw(scene, frame, showsRoutes),
    table: () => floorTable(scene),
  };
}
