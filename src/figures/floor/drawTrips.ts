// Without routes, all that is known of a grouping's travel is which parts go to which machines of other cells.
import { joinNames, plural } from '../../core/format';
import { unionOf } from '../kit/bounds';
import { smallestTextIn, type Frame } from '../kit/figure';
import { hairline } from '../kit/paint';
import { contains, inset, overlaps, round, type Box, type Point, type Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';
import { swatchOf } from '../kit/theme';
import { clamp } from '../../core/arrays';
import { legBetween, MAX_ROUTES, nearestIn, pathOf, pointOn } from './drawRoutes';
import { tileOf, wallsOf, type FloorFit } from './fit';
import type { FloorScene } from './scene';

/** In text sizes. */
const MAX_LABEL_WIDTH = 7;
/** Where along an arrow its label is tried. */
const LABEL_PLACES = [0, 0.15, 0.3, 0.45, 0.6, 0.75];

function arrowHead(tip: Point, from: Point, size: number): string {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  const barb = (turn: number) =>
    `${round(tip.x - size * Math.cos(angle + turn))} ${round(tip.y - size * Math.sin(angle + turn))}`;
  return `M${round(tip.x)} ${round(tip.y)}L${barb(0.42)}L${barb(-0.42)}z`;
}

/** Arrows from each cell to the machines that its parts go to, named where `taken` leaves room. */
export function drawTrips({ trips, floors }: FloorScene, fit: FloorFit, frame: Frame, taken: readonly Box[]) {
  const { rooms, stations } = floors.cells;
  const size = clamp(fit.pitch.y * 0.16, smallestTextIn(frame), frame.fontSize);
  const [arrows, labels]: [Shape<never>[], Shape<never>[]] = [[], []];
  const boxes = [...taken];
  let named = 0;
  for (const trip of trips.slice(0, MAX_ROUTES)) {
    const key = `trip ${trip.from} ${trip.to}`;
    const { ink } = swatchOf(frame.theme, rooms[trip.from]!.cell!.colour);
    const home = wallsOf(fit, 'cells', rooms[trip.from]!);
    const goals = trip.stations.map((station) =>
      unionOf(stations[station]!.squares.map((square) => tileOf(fit, 'cells', square)))!,
    );
    const middleOf = (box: Box) => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
    // In a U the aisle runs along the middle; a line has it along its lower wall.
    const aisle = rooms[trip.from]!.height % 2 === 0 ? middleOf(home).y : home.y + home.height;
    const reach = Math.min(home.width / 2, fit.pitch.x * 0.6);
    const start = {
      x: clamp(middleOf(unionOf(goals)!).x, home.x + reach, home.x + home.width - reach),
      y: aisle,
    };
    const legs = goals.map((goal) => {
      const end = nearestIn(inset(goal, -1), start);
      return legBetween(start, end, Math.hypot(end.x - start.x, end.y - start.y) * 0.1);
    });
    const look = { opacity: trips.length > 12 ? 0.55 : 1 };
    const strokeWidth = Math.min(
      hairline(frame) * Math.min(3, 1.3 * Math.sqrt(trip.parts.length)),
      fit.pitch.y / 20,
    );
    const heads = legs.map(([, control, end]) =>
      arrowHead(end, control, Math.min(size * 0.7, fit.pitch.y * 0.16)),
    );
    arrows.push(
      { type: 'path', key, d: legs.map((leg) => pathOf([leg])).join(''), stroke: ink, strokeWidth, ...look },
      { type: 'path', key: `${key} head`, d: heads.join(''), fill: ink, ...look },
    );

    const list = joinNames(trip.parts);
    const text = textWidth(list, 1, true) <= MAX_LABEL_WIDTH ? list : plural(trip.parts.length, 'part');
    const [width, height] = [Math.max(textWidth(text, size, true) + size * 0.7, size * 1.4), size * 1.4];
    const box = LABEL_PLACES.map((t) => pointOn(legs[0]!, t))
      .map(({ x, y }) => ({ x: x - width / 2, y: y - height / 2, width, height }))
      .find(
        (box) =>
          contains(inset(frame, 0, width, height, 0), box) && !boxes.some((other) => overlaps(other, box)),
      );
    if (!box) continue;
    boxes.push(inset(box, -1));
    named++;
    labels.push(
      { type: 'rect', key, ...box, radius: height / 2, fill: ink, tip: trip.tip, target: trip.target },
      {
        type: 'text',
        key,
        ...middleOf(box),
        text,
        size,
        bold: true,
        anchor: 'middle',
        fill: frame.theme.paper,
      },
    );
  }
  return { arrows, labels, areAllNamed: named === trips.length };
}
