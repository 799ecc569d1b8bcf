import type { Frame } from '../kit/figure';
import { round, type Box, type Point, type Shape } from '../kit/shapes';
import { onTwoLines, shorten } from '../kit/text';
import { swatchOf } from '../kit/theme';
import type { Tile } from './floor';
import type { Plan } from './plan';
import { FAMILY_GAP, LEADING, NAME_HEIGHT, PART_TEXT, spanOf, WALL_PAD, type RoomBox } from './rooms';

const DOOR = 1.3;

/** The path of a square tile, or of the circle in it. */
function outlineOf({ x, y, width }: Box, isRound: boolean): string {
  const [side, radius] = [round(width), round(width / 2)];
  const half = (across: number) => `a${radius} ${radius} 0 0 0 ${across} 0`;
  return isRound
    ? `M${round(x)} ${round(y + radius)}${half(side)}${half(-side)}`
    : `M${round(x)} ${round(y)}h${side}v${side}h${-side}z`;
}

/** A room's walls, name and machines, and its family outside the door. `origin` is the corner of its rows of rooms. */
export function drawRoom(
  roomBox: RoomBox,
  origin: Point,
  { unit, sizes, isCrowded }: Plan,
  { theme }: Frame,
): Shape<never>[] {
  const { room } = roomBox;
  const isShop = room.colour === 'neutral';
  const swatch = swatchOf(theme, room.colour);
  const key = isShop ? 'shop' : `room ${room.colour}`;
  const [x, y] = [origin.x + roomBox.x * unit, origin.y + roomBox.y * unit];
  const [width, height] = [roomBox.roomWidth * unit, roomBox.height * unit];

  const drawTiles = (kind: 'machines' | 'parts', columns: number, left: number, top: number) => {
    const size = sizes[kind];
    const isPart = kind === 'parts';
    const textSize = unit * (isPart ? PART_TEXT : 1);
    const boxAt = (place: number) => ({
      x: x + (left + (place % columns) * (size.width + size.gap)) * unit,
      y: y + (top + Math.floor(place / columns) * (size.height + size.gap)) * unit,
      width: size.width * unit,
      height: size.height * unit,
    });
    const lookOf = (isMarked?: boolean) => ({
      fill: isMarked ? swatch.ink : theme.paper,
      stroke: isMarked ? swatch.ink : swatch.fill,
      strokeWidth: unit * 0.065,
    });
    if (isCrowded)
      return [false, true].flatMap((isMarked): Shape<never>[] => {
        const d = room[kind]
          .map((tile, place) => (!!tile.isMarked === isMarked ? outlineOf(boxAt(place), isPart) : ''))
          .join('');
        return d ? [{ type: 'path', key: `${key} ${kind} ${isMarked}`, d, ...lookOf(isMarked) }] : [];
      });
    return room[kind].flatMap(({ id, label, tip, copy, isMarked }: Tile, place): Shape<never>[] => {
      const box = boxAt(place);
      const original = `${isShop ? 'shop ' : ''}${kind} ${id}`;
      const names = { key: copy ? `${original}/${copy}` : original, from: copy ? original : undefined };
      const tile: Shape<never> = {
        type: 'rect',
        ...names,
        ...box,
        tip,
        target: { [kind]: [id] },
        radius: isPart ? Math.min(box.height / 2, unit * 0.8) : Math.min(box.height, unit * 2) * 0.1,
        ...lookOf(isMarked),
      };
      if (size.labelWidth === 0) return [tile];
      const labelWidth = size.labelWidth * unit;
      const lines = size.wraps
        ? onTwoLines(label, labelWidth, textSize, isMarked)
        : [shorten(label, labelWidth, textSize, isMarked)];
      const texts = lines.map((text, line): Shape<never> => ({
        type: 'text',
        key: `${names.key} ${line}`,
        from: names.from && `${names.from} ${line}`,
        text,
        x: box.x + box.width / 2,
        y: box.y + box.height / 2 + (line - (lines.length - 1) / 2) * textSize * LEADING,
        size: textSize,
        anchor: 'middle',
        bold: isMarked,
        fill: isMarked ? theme.paper : theme.ink,
      }));
      return [tile, ...texts];
    });
  };

  const [right, middle] = [round(x + width), y + height / 2];
  const door = room.parts.length > 0 ? (DOOR * unit) / 2 : 0;
  const walls = `M${right} ${round(middle - door)}V${round(y)}H${round(x)}V${round(y + height)}H${right}V${round(middle + door)}`;
  const heading = { type: 'text', y: y + unit * (NAME_HEIGHT / 2 + 0.2), size: unit } as const;
  const { machines, parts } = sizes;
  const machinesWidth = spanOf(
    Math.min(roomBox.machineColumns, room.machines.length),
    machines.width,
    machines.gap,
  );
  const partsHeight = spanOf(Math.ceil(room.parts.length / roomBox.partColumns), parts.height, parts.gap);
  const fill = theme.isGreyscale ? theme.surface : swatch.tint;
  return [
    { type: 'rect', key, x, y, width, height, fill, tip: room.tip, target: room.target },
    { type: 'path', key, d: walls, stroke: swatch.fill, strokeWidth: unit * 0.16 },
    { ...heading, key, x: x + WALL_PAD * unit, text: room.name, bold: true, fill: swatch.ink },
    ...(room.note
      ? [
          {
            ...heading,
            key: `${key} note`,
            x: x + width - WALL_PAD * unit,
            text: room.note,
            anchor: 'end',
            fill: theme.muted,
          } as const,
        ]
      : []),
    ...drawTiles(
      'machines',
      roomBox.machineColumns,
      (roomBox.roomWidth - machinesWidth) / 2,
      NAME_HEIGHT + WALL_PAD / 2,
    ),
    ...drawTiles(
      'parts',
      roomBox.partColumns,
      roomBox.roomWidth + FAMILY_GAP,
      (roomBox.height - partsHeight) / 2,
    ),
  ];
}
