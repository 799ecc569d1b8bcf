// Both floors in a frame, at one scale.
import type { Rectangle, Square } from '../../core/flow/blocks';
import type { Side } from '../../core/flow/floor';
import { labelsOf } from '../../core/model/plant';
import { isZoomed } from '../kit/camera';
import { isPrinted, smallestTextIn, type Drawing, type Frame } from '../kit/figure';
import { keyList, keysFor, sizeToFit } from '../kit/names';
import { inset, type Box, type Point, type Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';
import type { FloorScene } from './scene';

// In font sizes.
export const HEADING_HEIGHT = 3;
const GAP = 2;
const MAX_PITCH = 7.5;
/** As shares of a square. Routes need a wider aisle to be seen in. */
const TILE = { routed: { x: 0.74, y: 0.42 }, plain: { x: 0.82, y: 0.46 } };
const WALL_GAP = 0.035;
/** Where no distance is measured, squares may be wider than high, for long names. */
const STRETCHES = [1, 1.3, 1.7, 2.2];
const MAX_KEY_LIST_SHARE = 0.5;

export interface FloorFit {
  /** The width and height of a square. */
  readonly pitch: Point;
  readonly tile: { readonly width: number; readonly height: number };
  /** The top left corner of each floor. */
  readonly origins: Readonly<Record<Side, Point>>;
  /** What the machines bear; undefined where not even a key fits. */
  readonly labels?: { readonly size: number; readonly keys?: readonly string[] };
  readonly keyList: readonly Shape<never>[];
  readonly zoom: Drawing['zoom'];
}

export const insideTile = ({ width, height }: FloorFit['tile']) => ({
  width: width * 0.94,
  height: height * 0.98,
});

/** Side by side or one above the other, whichever gives larger squares. */
function arrangeIn(
  { floors: { shop, cells }, headings }: FloorScene,
  area: Box,
  fontSize: number,
  stretch: number,
) {
  const [heading, gap] = [HEADING_HEIGHT * fontSize, GAP * fontSize];
  const [shopText, cellsText] = [headings.shop, headings.cells].map(({ name, note }) =>
    Math.max(textWidth(name, fontSize, true), textWidth(note, fontSize)),
  ) as [number, number];
  const across = area.width - gap - 2;
  const beside = Math.min(
    Math.min(
      across / (shop.columns + cells.columns),
      (across - shopText) / cells.columns,
      (across - cellsText) / shop.columns,
    ) / stretch,
    (area.height - heading - 2) / Math.max(shop.rows, cells.rows),
  );
  const above = Math.min(
    (area.width - 2) / Math.max(shop.columns, cells.columns) / stretch,
    (area.height - 2.3 * heading - 2) / (shop.rows + cells.rows),
  );
  const isStacked = above > beside || shopText + cellsText > across;
  const y = Math.max(0.01, Math.min(isStacked ? above : beside, MAX_PITCH * fontSize));
  const pitch = { x: y * stretch, y };
  const [shopWidth, cellsWidth] = [
    Math.max(shop.columns * pitch.x, shopText),
    Math.max(cells.columns * pitch.x, cellsText),
  ];
  const width = isStacked ? Math.max(shopWidth, cellsWidth) : shopWidth + gap + cellsWidth;
  const height = isStacked
    ? 2.3 * heading + (shop.rows + cells.rows) * y
    : heading + Math.max(shop.rows, cells.rows) * y;
  const [left, top] = [area.x + (area.width - width) / 2, area.y + (area.height - height) / 2];
  const origins = {
    shop: { x: left, y: top + heading },
    cells: isStacked
      ? { x: left, y: top + 2.3 * heading + shop.rows * y }
      : { x: left + shopWidth + gap, y: top + heading },
  };
  return { pitch, origins, area, bottom: top + height };
}

/** With whole names if they can be read, else with keys and their list, else with bare machines. Zooming brings names back. */
export function fitFloors(scene: FloorScene, frame: Frame): FloorFit {
  const { fontSize, camera } = frame;
  const isRouted = scene.floors.shop.travel !== undefined;
  const share = isRouted ? TILE.routed : TILE.plain;
  const tileAt = (pitch: Point) => ({ width: pitch.x * share.x, height: pitch.y * share.y });
  const sizeOf = (names: readonly string[], pitch: Point) =>
    sizeToFit(names, insideTile(tileAt(pitch)), Math.max(fontSize, pitch.y * 0.19), smallestTextIn(frame));

  const candidates = (isRouted ? [1] : STRETCHES).map((stretch) =>
    arrangeIn(scene, frame, fontSize, stretch),
  );
  const [named] = candidates
    .map((candidate) => ({ ...candidate, size: sizeOf(scene.names, candidate.pitch) ?? 0 }))
    .filter(({ size }) => size > 0)
    .sort((a, b) => Math.min(b.size, fontSize) - Math.min(a.size, fontSize));
  const types = labelsOf(scene.plant.machines, scene.machines);
  const keys = named ? undefined : keysFor(types);
  const list = keys && keyList(frame, types, frame.height * MAX_KEY_LIST_SHARE);
  const above = list && arrangeIn(scene, inset(frame, 0, 0, list.height), fontSize, 1);
  const keyed = above && sizeOf(keys, above.pitch) ? above : undefined;
  const { area, bottom, ...whole } = named ?? keyed ?? candidates[0]!;

  const magnified = (axis: 'x' | 'y', length: number, at: number) =>
    area[axis] + (at - area[axis] - camera[axis][0] * length) / (camera[axis][1] - camera[axis][0]);
  const seen = ({ x, y }: Point) => ({ x: magnified('x', area.width, x), y: magnified('y', area.height, y) });
  const pitch = {
    x: whole.pitch.x / (camera.x[1] - camera.x[0]),
    y: whole.pitch.y / (camera.y[1] - camera.y[0]),
  };
  const [nameSize, keySize] = [sizeOf(scene.names, pitch), keyed && sizeOf(keys!, pitch)];
  const scale = (fontSize * (named ? MAX_PITCH : 2 * MAX_PITCH)) / whole.pitch.y;
  const zooms = isZoomed(camera) || (!isPrinted(frame) && (!named || scale > 2));
  return {
    pitch,
    tile: tileAt(pitch),
    origins: { shop: seen(whole.origins.shop), cells: seen(whole.origins.cells) },
    labels: nameSize ? { size: nameSize } : keySize ? { size: Math.min(keySize, fontSize), keys } : undefined,
    keyList: keyed ? list!.draw(zooms ? area.y + area.height : bottom) : [],
    zoom: zooms ? { area: inset(area, 0), maxScale: { x: scale, y: scale } } : undefined,
  };
}

/** The middle of a square, or any point between squares. */
export const pointOf = ({ origins, pitch }: FloorFit, side: Side, { x, y }: Square): Point => ({
  x: origins[side].x + (x + 0.5) * pitch.x,
  y: origins[side].y + (y + 0.5) * pitch.y,
});

export function tileOf(fit: FloorFit, side: Side, square: Square): Box {
  const { x, y } = pointOf(fit, side, square);
  return { x: x - fit.tile.width / 2, y: y - fit.tile.height / 2, ...fit.tile };
}

/** The walls around some squares. */
export function wallsOf({ origins, pitch }: FloorFit, side: Side, { x, y, width, height }: Rectangle): Box {
  const gap = pitch.y * WALL_GAP;
  return {
    x: origins[side].x + x * pitch.x + gap,
    y: origins[side].y + y * pitch.y + gap,
    width: width * pitch.x - 2 * gap,
    height: height * pitch.y - 2 * gap,
  };
}
