// The batches on one floor at one moment: on the way, in a queue, or on a machine.
import { clamp } from '../../core/arrays';
import type { Floor } from '../../core/flow/floor';
import { formatCount } from '../../core/format';
import type { Visit } from '../../core/simulation/recording';
import { smallestTextIn, type Frame } from '../kit/figure';
import { hairline } from '../kit/paint';
import type { Box, Point, Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';
import { swatchOf, type Colour } from '../kit/theme';

const QUEUE_ROWS = 2;
/** From one waiting batch to the next, in radii. */
const QUEUE_PITCH = 2.25;

export interface FloorInView {
  readonly key: string;
  readonly floor: Floor;
  /** By station, the tiles of its machines. */
  readonly tiles: readonly (readonly Box[])[];
  readonly overloaded: readonly number[];
  readonly colourOf: (part: number) => Colour;
}

/** Along the aisles: across, and then down. */
function between(from: Point, to: Point, share: number): Point {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const gone = clamp(share, 0, 1) * (Math.abs(across) + Math.abs(down));
  const first = Math.min(gone, Math.abs(across));
  return { x: from.x + Math.sign(across) * first, y: from.y + Math.sign(down) * (gone - first) };
}

/** A queue stands below its station's lowest machines, with its head on the right. */
function queueBelow(tiles: readonly Box[], radius: number) {
  const top = Math.max(...tiles.map(({ y }) => y));
  const lowest = tiles.filter(({ y }) => y > top - radius);
  const left = Math.min(...lowest.map(({ x }) => x));
  const right = Math.max(...lowest.map(({ x, width }) => x + width));
  const pitch = radius * QUEUE_PITCH;
  const y = top + tiles[0]!.height + radius * 1.35;
  const columns = Math.max(1, Math.floor((right - left) / pitch + 0.2));
  const placeOf = (place: number): Point => ({
    x: right - radius - (place % columns) * pitch,
    y: y + Math.floor(place / columns) * pitch,
  });
  return { left, columns, pitch, placeOf, middle: y + pitch / 2 };
}

/**
 * Returns the drawing of any moment. `visits` are in order of arrival. A change of place that takes less than `glide`
 * hours is drawn as taking that long, so that the eye can follow it.
 */
export function batchDrawer({ key, floor, tiles, overloaded, colourOf }: FloorInView, frame: Frame) {
  const { theme, fontSize } = frame;
  const tileHeight = tiles[0]?.[0]?.height ?? 0;
  const radius = clamp(tileHeight * 0.14, fontSize * 0.09, fontSize * 0.5);
  const queues = tiles.map((own) => queueBelow(own, radius));
  const tileOf = (station: number, copy: number) => tiles[station]![copy % tiles[station]!.length]!;
  const onMachine = (station: number, copy: number): Point => {
    const { x, y, width } = tileOf(station, copy);
    return { x: x + width - radius * 0.6, y: y + radius * 0.3 };
  };
  const size = clamp(radius * 3.4, smallestTextIn(frame), fontSize);

  return (visits: readonly Visit[], hour: number, glide: number): Shape<never>[] => {
    const present = visits.filter(({ leaves, ends }) => leaves <= hour && hour < ends);
    const lengths = floor.stations.map(() => 0);
    for (const { station, arrives, starts } of present)
      if (arrives <= hour && hour < starts) lengths[station]!++;
    // A queue that does not fit makes way for its length.
    const shown = queues.map(({ columns, pitch }, station) =>
      lengths[station]! <= columns * QUEUE_ROWS
        ? columns
        : Math.max(0, columns - Math.ceil(textWidth(formatCount(lengths[station]!), size, true) / pitch)),
    );
    const placed = floor.stations.map(() => 0);
    const fills: Shape<never>[] = [];
    const batches: Shape<never>[] = [];

    present.forEach((visit, index) => {
      const { station, copy, fromStation, leaves, arrives, starts, setupEnds, ends } = visit;
      const { fill } = swatchOf(theme, colourOf(visit.part));
      const { placeOf, columns } = queues[station]!;
      const isStarted = starts <= hour;
      const isSetup = isStarted && hour < setupEnds;
      const reaches = Math.max(arrives, leaves + Math.min(glide, (ends - leaves) / 2));
      const isMoving = fromStation >= 0 && hour < reaches;
      let at: Point;
      if (starts === arrives || isStarted) {
        at = onMachine(station, copy);
        if (starts > arrives && hour < starts + glide / 2)
          at = between(placeOf(0), at, (hour - starts) / (glide / 2));
      } else {
        const [place, across] = [placed[station]!, shown[station]!];
        const fits = place < across * QUEUE_ROWS;
        if (arrives <= hour) placed[station]!++;
        if (!fits && !isMoving) return;
        at = placeOf(
          fits ? Math.floor(place / across) * columns + (place % across) : columns * QUEUE_ROWS - 1,
        );
      }
      if (isMoving)
        at = between(onMachine(fromStation, visit.fromCopy), at, (hour - leaves) / (reaches - leaves));
      if (isStarted && !isSetup) {
        const tile = tileOf(station, copy);
        const width = (tile.width * (hour - setupEnds)) / (ends - setupEnds);
        fills.push({
          type: 'rect',
          key: `${key} work ${index}`,
          ...tile,
          width,
          fill,
          opacity: 0.28,
          clipped: true,
        });
      }
      const strokeWidth = Math.min(hairline(frame) * 1.6, radius * 0.6);
      const look =
        isSetup && !isMoving
          ? { fill: theme.paper, stroke: fill, strokeWidth }
          : { fill, stroke: theme.paper, strokeWidth: strokeWidth / 2 };
      const own = radius * (isStarted ? 1.25 : 1.05);
      batches.push({
        type: 'circle',
        key: `${key} batch ${index}`,
        ...at,
        radius: own,
        ...look,
        clipped: true,
      });
    });

    const counts = queues.flatMap(({ left, middle, columns }, station): Shape<never>[] => {
      if (shown[station] === columns) return [];
      const fill = overloaded.includes(station) ? theme.bad.ink : theme.ink;
      const text = formatCount(lengths[station]!);
      return [
        {
          type: 'text',
          key: `${key} queue ${station}`,
          x: left,
          y: middle,
          text,
          size,
          bold: true,
          fill,
          clipped: true,
        },
      ];
    });
    return [...fills, ...batches, ...counts];
  };
}
