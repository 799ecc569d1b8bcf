import type { Frame } from '../kit/figure';
import { inset, overlaps, round, type Box, type Point, type Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';
import { swatchOf } from '../kit/theme';
import type { Floor, Trip } from './floor';
import type { Plan } from './plan';
import { PART_TEXT } from './rooms';

/** A cubic curve by its four points. */
type Route = readonly [Point, Point, Point, Point];

const ARROW_LENGTH = 0.6;
const MAX_LABEL_WIDTH = 7;
/** Where along a route its label is tried. */
const LABEL_PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];

function pointOn([a, b, c, d]: Route, t: number): Point {
  const s = 1 - t;
  const along = (axis: 'x' | 'y') =>
    s ** 3 * a[axis] + 3 * s * t * (s * b[axis] + t * c[axis]) + t ** 3 * d[axis];
  return { x: along('x'), y: along('y') };
}

/** Each route has its own place on a room's wall, in the order of the far ends, so that few of them cross. */
function routesOf(trips: readonly Trip[], { cells, cellsAt, unit }: Plan): Route[] {
  const [top, bottom] = cells.aisle!;
  const isAbove = (room: number) => cells.boxes[room]!.y < top;
  const portOf = (trip: Trip, room: number): Point => {
    const { x, roomWidth } = cells.boxes[room]!;
    const order = (other: Trip) => {
      const far = other.from === room ? other.to : other.from;
      const away = cells.boxes[far]!.x - x;
      // Routes along the same wall nest: the one that goes furthest lies innermost.
      const place = isAbove(far) === isAbove(room) ? Math.sign(away) * 1e6 - away : away;
      const side = isAbove(far) === isAbove(room) && far < room ? -1 : 1;
      return place + (other.from < other.to ? 1e-3 : -1e-3) * side;
    };
    const here = trips
      .filter(({ from, to }) => from === room || to === room)
      .sort((a, b) => order(a) - order(b));
    return { x: x + (roomWidth * (here.indexOf(trip) + 0.5)) / here.length, y: isAbove(room) ? top : bottom };
  };
  const onPage = ({ x, y }: Point) => ({ x: cellsAt.x + x * unit, y: cellsAt.y + y * unit });
  return trips.map((trip) => {
    const [start, end] = [portOf(trip, trip.from), portOf(trip, trip.to)];
    const reach =
      (bottom - top) * (start.y === end.y ? 0.4 + (0.6 * Math.abs(start.x - end.x)) / cells.width : 0.55);
    const out = (port: Point, by: number) => onPage({ x: port.x, y: port.y + (port.y === top ? by : -by) });
    return [out(start, 0), out(start, reach), out(end, reach), out(end, ARROW_LENGTH)];
  });
}

function labelOf({ parts }: Trip): string {
  const list = parts.join(', ');
  return textWidth(list, 1, true) <= MAX_LABEL_WIDTH
    ? list
    : `${parts.length} ${parts.length === 1 ? 'part' : 'parts'}`;
}

/** An arrow for each pair of rooms between which parts travel, named where there is room. */
export function drawTrips({ trips, rooms }: Floor, plan: Plan, { theme }: Frame) {
  if (trips.length === 0) return { shapes: [], areAllNamed: true };
  const { unit, cells, cellsAt } = plan;
  const [top, bottom] = cells.aisle!.map((y) => cellsAt.y + y * unit) as [number, number];
  const [arrows, labels]: [Shape<never>[], Shape<never>[]] = [[], []];
  const taken: Box[] = [];
  const routes = routesOf(trips, plan);
  trips.forEach((trip, index) => {
    const route = routes[index]!;
    const key = `trip ${trip.from} ${trip.to}`;
    const { ink } = swatchOf(theme, rooms[trip.from]!.colour);
    const [start, ...rest] = route.map(({ x, y }) => `${round(x)} ${round(y)}`);
    const [, , before, end] = route;
    const [half, length] = [
      round(unit * 0.3),
      round(Math.sign(end.y - before.y) * unit * (ARROW_LENGTH - 0.08)),
    ];
    const strokeWidth = unit * Math.min(0.26, 0.085 * Math.sqrt(trip.parts.length));
    arrows.push(
      { type: 'path', key, d: `M${start}C${rest.join(' ')}`, stroke: ink, strokeWidth },
      {
        type: 'path',
        key: `${key} head`,
        d: `M${rest[2]}h${half}l${-half} ${length}l${-half} ${-length}z`,
        fill: ink,
      },
    );
    const [text, size] = [labelOf(trip), unit * PART_TEXT];
    const [width, height] = [Math.max(textWidth(text, size, true) + size * 0.7, size * 1.45), size * 1.45];
    const box = LABEL_PLACES.map((t) => pointOn(route, t))
      .map(({ x, y }) => ({ x: x - width / 2, y: y - height / 2, width, height }))
      .find(
        (box) =>
          box.y > top + unit * ARROW_LENGTH &&
          box.y + height < bottom - unit * ARROW_LENGTH &&
          box.x >= cellsAt.x &&
          !taken.some((other) => overlaps(other, box)),
      );
    if (!box) return;
    taken.push(inset(box, -unit * 0.15));
    const middle = { x: box.x + width / 2, y: box.y + height / 2 };
    labels.push(
      { type: 'rect', key, ...box, radius: height / 2, fill: ink, tip: trip.tip, target: trip.target },
      { type: 'text', key, ...middle, text, size, bold: true, anchor: 'middle', fill: theme.paper },
    );
  });
  return { shapes: [...arrows, ...labels], areAllNamed: taken.length === trips.length };
}
