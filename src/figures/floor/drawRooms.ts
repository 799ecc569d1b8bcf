import { SIDES, type Floor, type Side } from '../../core/flow/floor';
import { joinNames, plural } from '../../core/format';
import { labelsOf } from '../../core/model/plant';
import { cellTarget } from '../../core/model/target';
import { formatMoney } from '../../core/model/units';
import { smallestTextIn, type Frame } from '../kit/figure';
import { centredLines, linesIn } from '../kit/names';
import { hairline } from '../kit/paint';
import { overlaps, round, type Box, type Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';
import { swatchOf } from '../kit/theme';
import { HEADING_HEIGHT, insideTile, tileOf, wallsOf, type FloorFit } from './fit';
import { nameOfMachine, type FloorHit, type FloorScene } from './scene';

/** More shapes than this would make the page slow, so that more machines or rooms in view are drawn as few paths. */
const MAX_SHAPES = 700;

export interface FloorLayers {
  /** Below the routes. */
  readonly ground: Shape<FloorHit>[];
  /** Above them. */
  readonly machines: Shape<FloorHit>[];
  readonly namesEveryCell: boolean;
}

const outlineOf = ({ x, y, width, height }: Box) =>
  `M${round(x)} ${round(y)}h${round(width)}v${round(height)}h${round(-width)}z`;

/** Rectangles of one look as one path. */
function merged(key: string, shapes: readonly Shape<FloorHit>[]): Shape<FloorHit>[] {
  const paths = new Map<string, Shape<FloorHit> & { type: 'path' }>();
  for (const shape of shapes) {
    if (shape.type !== 'rect') continue;
    const { fill, stroke, strokeWidth } = shape;
    const look = `${key} ${fill} ${stroke}`;
    paths.set(look, {
      type: 'path',
      key: look,
      d: (paths.get(look)?.d ?? '') + outlineOf(shape),
      fill,
      stroke,
      strokeWidth,
    });
  }
  return [...paths.values()];
}

const fillOf = ({ cell }: Floor['rooms'][number], { theme }: Frame) =>
  cell && !theme.isGreyscale ? swatchOf(theme, cell.colour).tint : theme.surface;

function drawHeading(
  { headings }: FloorScene,
  side: Side,
  fit: FloorFit,
  { fontSize, theme }: Frame,
): Shape<never>[] {
  const { x, y } = fit.origins[side];
  const look = { type: 'text', x, size: fontSize } as const;
  const { name, note } = headings[side];
  const below = { ...look, y: y - fontSize * 0.9 };
  const heading = { key: `${side} name`, text: name, bold: true, fill: theme.ink };
  return note
    ? [
        { ...look, ...heading, y: y - fontSize * (HEADING_HEIGHT - 0.75) },
        { ...below, key: `${side} note`, text: note, fill: theme.muted },
      ]
    : [{ ...below, ...heading }];
}

/** A room's name above its machines and its family below them, as far as they fit. */
function drawRoomTexts(
  scene: FloorScene,
  room: Floor['rooms'][number],
  walls: Box,
  fit: FloorFit,
  frame: Frame,
): Shape<FloorHit>[] {
  const { theme } = frame;
  const { cell } = room;
  const margin = (walls.height - (room.height - 1) * fit.pitch.y - fit.tile.height) / 2;
  const size = Math.min(Math.max(frame.fontSize * 0.88, fit.pitch.y * 0.14), margin * 1.02);
  if (size < smallestTextIn(frame)) return [];
  const pad = Math.min(size * 0.5, (fit.pitch.x - fit.tile.width) / 2);
  const width = walls.width - 2 * pad;
  const firstToFit = (texts: readonly string[], bold = false) =>
    texts.find((text) => textWidth(text, size, bold) <= width);
  const name = firstToFit(cell ? [cell.name, cell.name.replace(/\D+/, '')] : ['Shared'], true);
  if (!name) return [];
  const family =
    cell &&
    scene.floors.cells.travel === undefined &&
    firstToFit([joinNames(labelsOf(scene.plant.parts, cell.parts)), plural(cell.parts.length, 'part')]);
  const cost = cell && scene.floors.cells.travel === undefined && scene.costs?.cells[cell.index];
  const look = { type: 'text', x: walls.x + pad, y: walls.y + margin * 0.54, size } as const;
  const key = cell ? `room ${cell.colour}` : room.key;
  const index = scene.floors.cells.rooms.indexOf(room);
  const meaning = {
    target: cell && cellTarget(scene.plant, cell),
    tip: scene.explainRoom('cells', index),
    value: { side: 'cells', room: index, pitch: fit.pitch },
  } as const;
  const shapes: Shape<FloorHit>[] = [
    {
      ...look,
      ...meaning,
      key,
      text: name,
      bold: true,
      fill: cell ? swatchOf(theme, cell.colour).ink : theme.muted,
    },
  ];
  if (cost && textWidth(name, size, true) + textWidth(cost, size) + size * 0.6 <= width)
    shapes.push({
      ...look,
      key: `${key} cost`,
      text: cost,
      x: look.x + width,
      anchor: 'end',
      fill: theme.muted,
    });
  if (family)
    shapes.push({
      ...look,
      key: `${key} family`,
      text: family,
      y: walls.y + walls.height - margin * 0.54,
      fill: theme.ink,
    });
  // A patch of the floor keeps routes out of the name.
  const patch = {
    x: look.x - 1,
    y: look.y - size * 0.45,
    width: textWidth(name, size, true) + 2,
    height: size * 0.9,
  };
  return [
    { type: 'rect', key: `${key} patch`, ...patch, fill: fillOf(room, frame), opacity: 0.85 },
    ...shapes,
  ];
}

function drawStation(
  scene: FloorScene,
  side: Side,
  index: number,
  fit: FloorFit,
  frame: Frame,
): Shape<FloorHit>[] {
  const { plant, floors } = scene;
  const station = floors[side].stations[index]!;
  const { machine, room, copies, squares, hasDuplicate } = station;
  const { cell } = floors[side].rooms[room]!;
  const { id, label, price } = plant.machines[machine]!;
  const swatch = swatchOf(frame.theme, cell?.colour ?? 'neutral');
  const { labels, pitch, tile } = fit;
  const name = labels?.keys?.[scene.machines.indexOf(machine)] ?? nameOfMachine(plant, station);
  const lines = (labels && linesIn(name, insideTile(tile), labels.size, true)) ?? [];
  const tip = [
    `Machine ${label}, price ${formatMoney(plant, price)}`,
    copies > 1 && `${plural(copies, 'machine')} of this type stand here`,
    hasDuplicate && `${copies > 1 ? 'One of them' : station.label} is a duplicate`,
    !cell && side === 'cells' && 'Shared by all cells',
  ];
  const meaning = {
    tip: tip.filter(Boolean).join('\n'),
    target: { machines: [id] },
    value: { side, room, station: index, pitch },
  };
  return squares.flatMap((square, copy): Shape<FloorHit>[] => {
    const box = tileOf(fit, side, square);
    if (fit.zoom && !overlaps(box, fit.zoom.area)) return [];
    const isDuplicate = !!hasDuplicate && copy === squares.length - 1;
    const key = `machine ${SIDES.indexOf(side)}/${cell?.colour ?? ''}/${id}/${copy}`;
    const fill = isDuplicate ? swatch.ink : frame.theme.paper;
    const stroke = isDuplicate ? swatch.ink : cell ? swatch.fill : frame.theme.edge;
    const strokeWidth = Math.min(hairline(frame) * 1.1, tile.height / 8);
    const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    return [
      { type: 'rect', key, ...box, radius: tile.height * 0.12, fill, stroke, strokeWidth, ...meaning },
      ...centredLines(key, lines, middle, {
        size: labels?.size ?? 0,
        bold: isDuplicate,
        fill: isDuplicate ? frame.theme.paper : frame.theme.ink,
      }),
    ];
  });
}

/** One floor with its heading, rooms and machines. */
export function drawFloor(scene: FloorScene, side: Side, fit: FloorFit, frame: Frame): FloorLayers {
  const { theme } = frame;
  const { rooms, stations, columns, rows } = scene.floors[side];
  const { pitch, zoom } = fit;
  const inView = rooms
    .map((room) => ({ room, walls: wallsOf(fit, side, room) }))
    .filter(({ walls }) => !zoom || overlaps(walls, zoom.area));
  const areas = inView.map(({ room, walls }): Shape<FloorHit> => {
    const { cell, key } = room;
    const swatch = swatchOf(theme, cell?.colour ?? 'neutral');
    return {
      type: 'rect',
      key: cell ? `room ${cell.colour}` : `department ${side} ${key}`,
      ...walls,
      radius: pitch.y * 0.06,
      fill: fillOf(room, frame),
      stroke: cell ? swatch.fill : theme.edge,
      strokeWidth: Math.min(hairline(frame) * (cell ? 1.6 : 0.55), pitch.y / 12),
    };
  });
  const texts =
    side === 'cells' ? inView.map(({ room, walls }) => drawRoomTexts(scene, room, walls, fit, frame)) : [];
  const tiles = stations.flatMap((_, station) => drawStation(scene, side, station, fit, frame));
  const outline = { ...fit.origins[side], width: columns * pitch.x, height: rows * pitch.y };
  const isCrowded = !fit.labels && tiles.length > MAX_SHAPES;
  return {
    ground: [
      {
        type: 'rect',
        key: `floor ${side}`,
        ...outline,
        radius: pitch.y * 0.09,
        stroke: theme.line,
        strokeWidth: hairline(frame),
      },
      ...(isCrowded ? merged(`rooms ${side}`, areas) : areas),
    ],
    machines: [
      ...(isCrowded ? merged(`machines ${side}`, tiles) : tiles),
      ...texts.flat(),
      ...drawHeading(scene, side, fit, frame),
    ],
    namesEveryCell: texts.every((shapes, index) => shapes.length > 0 || !inView[index]!.room.cell),
  };
}
