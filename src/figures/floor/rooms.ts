import { max } from 'd3';
import { range, sum } from '../../core/arrays';
import type { Box } from '../kit/shapes';
import { onTwoLines, textWidth, widest } from '../kit/text';
import type { Floor, Room, Tile } from './floor';

// Every length in this file is in units of the floor's text size.
export const WALL_PAD = 0.55;
export const NAME_HEIGHT = 1.5;
/** Between a room and its family. */
export const FAMILY_GAP = 0.55;
export const PART_TEXT = 0.92;
export const LEADING = 1.15;
const BETWEEN_ROOMS = 1.3;
const BETWEEN_ROWS = 1.1;

interface TileSize {
  readonly width: number;
  readonly height: number;
  readonly gap: number;
  /** 0 where the tiles are too small for labels. */
  readonly labelWidth: number;
  readonly wraps?: boolean;
}

export interface TileSizes {
  readonly machines: TileSize;
  readonly parts: TileSize;
}

/** The longest line of a label on a machine and on a part. With 0 they are plain little squares and dots. */
export interface LabelLimits {
  readonly machines: number;
  readonly parts: number;
  /** A label may take two lines. */
  readonly wraps?: boolean;
}

export function tileSizes({ shop, rooms }: Floor, detail: LabelLimits): TileSizes {
  const sizeOf = (tiles: readonly Tile[], limit: number, text: number, height: number, bare: number) => {
    if (limit === 0) return { width: bare, height: bare, gap: 0.22, labelWidth: 0 };
    const labels = tiles.map(({ label }) => label);
    const labelWidth = Math.min(limit, widest(labels, text, true));
    const wraps =
      !!detail.wraps && labels.some((label) => onTwoLines(label, labelWidth, text, true).length > 1);
    const width = Math.max(height, labelWidth + 0.65);
    return { width, height: height + (wraps ? text * LEADING : 0), gap: 0.28, labelWidth, wraps };
  };
  const machines = [shop, ...rooms].flatMap((room) => room.machines);
  return {
    machines: sizeOf(machines, detail.machines, 1, 1.95, 0.9),
    parts: sizeOf(shop.parts, detail.parts, PART_TEXT, 1.55, 0.6),
  };
}

export const spanOf = (count: number, length: number, gap: number): number =>
  Math.max(0, count * (length + gap) - gap);

/** A room with its family beside it. The box is that of both. */
export interface RoomBox extends Box {
  readonly room: Room;
  readonly roomWidth: number;
  readonly machineColumns: number;
  readonly partColumns: number;
}

/** As narrow as it can be with at most `depth` rows of machines. */
function roomBoxOf(room: Room, { machines, parts }: TileSizes, depth: number): RoomBox {
  const heightOf = (rows: number) =>
    NAME_HEIGHT + spanOf(rows, machines.height, machines.gap) + WALL_PAD * 1.5;
  const name = textWidth(room.name, 1, true) + (room.note ? textWidth(room.note, 1) + 0.7 : 0);
  const machineColumns = Math.max(
    Math.ceil(room.machines.length / depth),
    Math.floor((name + machines.gap) / (machines.width + machines.gap)),
    1,
  );
  const partRows = Math.max(1, Math.floor((heightOf(depth) + parts.gap) / (parts.height + parts.gap)));
  const partColumns = Math.ceil(room.parts.length / partRows);
  const roomWidth = Math.max(name, spanOf(machineColumns, machines.width, machines.gap)) + WALL_PAD * 2;
  return {
    room,
    roomWidth,
    machineColumns,
    partColumns,
    x: 0,
    y: 0,
    width: roomWidth + (partColumns && FAMILY_GAP + spanOf(partColumns, parts.width, parts.gap)),
    height: Math.max(
      heightOf(Math.max(1, Math.ceil(room.machines.length / machineColumns))),
      partColumns && spanOf(Math.ceil(room.parts.length / partColumns), parts.height, parts.gap),
    ),
  };
}

/** Rooms in rows. */
export interface RoomRows {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly RoomBox[];
  /** The top and bottom of the aisle along which parts travel. */
  readonly aisle?: readonly [number, number];
}

/** Keeps the order, and makes the rows about equally long. */
function inRows(boxes: readonly RoomBox[], count: number): RoomBox[][] {
  const total = sum(boxes.map(({ width }) => width + BETWEEN_ROOMS));
  const rows = range(count).map((): RoomBox[] => []);
  let passed = 0;
  for (const roomBox of boxes) {
    const length = roomBox.width + BETWEEN_ROOMS;
    rows[Math.floor(((passed + length / 2) / total) * count)]!.push(roomBox);
    passed += length;
  }
  return rows.filter((row) => row.length > 0);
}

function placeRows(rows: readonly RoomBox[][], aisle: number): RoomRows {
  const lengthOf = (row: readonly RoomBox[]) =>
    sum(row.map(({ width }) => width + BETWEEN_ROOMS)) - BETWEEN_ROOMS;
  const depths = rows.map((row) => max(row, ({ height }) => height)!);
  const gap = aisle || BETWEEN_ROWS;
  let y = 0;
  const boxes = rows.flatMap((row, index) => {
    let x = 0;
    const placed = row.map((roomBox) => {
      x += roomBox.width + BETWEEN_ROOMS;
      return { ...roomBox, x: x - roomBox.width - BETWEEN_ROOMS, y, height: depths[index]! };
    });
    y += depths[index]! + gap;
    return placed;
  });
  return {
    boxes,
    width: max(rows, lengthOf)!,
    height: aisle && rows.length === 1 ? y : y - gap,
    aisle: aisle ? [depths[0]!, depths[0]! + aisle] : undefined,
  };
}

/** 1, 2, 3… and then in ever larger steps, up to and including `limit`. */
function countsUpTo(limit: number): number[] {
  const counts = [1];
  while (counts.at(-1)! < limit) counts.push(Math.min(limit, Math.ceil(counts.at(-1)! * 1.2)));
  return counts;
}

/** The ways to set out some rooms. With an aisle there are at most two rows, so that no route crosses a room. */
export function candidatePlacements(rooms: readonly Room[], sizes: TileSizes, aisle = 0): RoomRows[] {
  const deepest = max(rooms, ({ machines, parts }) => Math.max(machines.length, parts.length))!;
  return countsUpTo(Math.min(deepest, 80)).flatMap((depth) => {
    const boxes = rooms.map((room) => roomBoxOf(room, sizes, depth));
    return countsUpTo(Math.min(rooms.length, aisle ? 2 : 40)).map((count) =>
      placeRows(inRows(boxes, count), aisle),
    );
  });
}
