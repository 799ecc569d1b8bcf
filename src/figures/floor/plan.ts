import { clamp, sum } from '../../core/arrays';
import { isPrinted, smallestTextIn, type Frame } from '../kit/figure';
import type { Point } from '../kit/shapes';
import { textWidth } from '../kit/text';
import type { Floor } from './floor';
import {
  PART_TEXT,
  tileSizes,
  candidatePlacements,
  type LabelLimits,
  type TileSizes,
  type RoomRows,
} from './rooms';

// In units of the floor's text size.
export const HEADING_HEIGHT = 2;
export const ARROW_SPACE = 3.2;
// In font sizes.
const MAX_TEXT = 1.5;
const MAX_PRINTED_TEXT = 1.15;
/** Labels are cut only where the text would otherwise be smaller than this. */
const MIN_FULL_LABEL_TEXT = 0.72;
/** More shapes than this, one for each machine and part, would make the page slow. */
const MAX_TILES = 2000;
/** From whole labels to none. */
const LEVELS_OF_DETAIL: readonly LabelLimits[] = [
  ...[14, 11, 8.5, 7].map((longest) => ({ machines: longest, parts: longest, wraps: true })),
  ...[10, 8, 6, 4.5].map((longest) => ({ machines: longest, parts: longest })),
  { machines: 4.5, parts: 0 },
  { machines: 0, parts: 0 },
];

export interface Plan {
  /** The floor's text size, by which the lengths of the rooms are multiplied. */
  readonly unit: number;
  readonly sizes: TileSizes;
  /** The shop lies above the cells, not left of them. */
  readonly isStacked: boolean;
  /** The tiles are so many that those of a room are drawn as one shape. */
  readonly isCrowded: boolean;
  readonly shop: RoomRows;
  readonly cells: RoomRows;
  /** The top left corners of the shop and of the cells, on the page. */
  readonly shopAt: Point;
  readonly cellsAt: Point;
}

const isCrowded = ({ shop, rooms }: Floor) =>
  sum([shop, ...rooms].map(({ machines, parts }) => machines.length + parts.length)) > MAX_TILES;

function bestFit(floor: Floor, frame: Frame, sizes: TileSizes): Plan {
  const aisle = floor.trips.length > 0 ? clamp(3.4 + floor.trips.length * 0.45, 4, 11) : 0;
  const heading = textWidth(floor.heading, 1, true);
  const sizeOf = (shop: RoomRows, cells: RoomRows, isStacked: boolean) => {
    const [across, down] = [Math.max(cells.width, heading), cells.height + HEADING_HEIGHT];
    return isStacked
      ? { width: Math.max(shop.width, across), height: shop.height + ARROW_SPACE * 0.75 + down }
      : { width: shop.width + ARROW_SPACE + across, height: Math.max(shop.height + HEADING_HEIGHT, down) };
  };
  const shops = candidatePlacements([floor.shop], sizes);
  let best = { score: -1, unit: 0, shop: shops[0]!, cells: shops[0]!, isStacked: false };
  for (const cells of candidatePlacements(floor.rooms, sizes, aisle))
    for (const shop of shops)
      for (const isStacked of [false, true]) {
        const { width, height } = sizeOf(shop, cells, isStacked);
        const unit = Math.min((frame.width - 2) / width, (frame.height - 2) / height);
        // Of plans with about the same size of text, the one with least empty floor looks best.
        const score = unit * (width * height) ** -0.15;
        if (score > best.score) best = { score, unit, shop, cells, isStacked };
      }
  const { shop, cells, isStacked } = best;
  const unit = clamp(best.unit, 0.01, frame.fontSize * (isPrinted(frame) ? MAX_PRINTED_TEXT : MAX_TEXT));
  const { width, height } = sizeOf(shop, cells, isStacked);
  const at = (x: number, y: number) => ({
    x: frame.x + frame.width / 2 + (x - width / 2) * unit,
    y: frame.y + frame.height / 2 + (y - height / 2) * unit,
  });
  const across = Math.max(cells.width, heading);
  const places = isStacked
    ? { shopAt: at((width - shop.width) / 2, 0), cellsAt: at((width - across) / 2, height - cells.height) }
    : {
        shopAt: at(0, (height + HEADING_HEIGHT - shop.height) / 2),
        cellsAt: at(width - across, (height + HEADING_HEIGHT - cells.height) / 2),
      };
  return { unit, sizes, isStacked, isCrowded: isCrowded(floor), shop, cells, ...places };
}

/** The plan with the largest text, giving up on labels only where they could not be read. */
export function planFloor(floor: Floor, frame: Frame): Plan {
  let plan: Plan | undefined;
  for (const detail of isCrowded(floor) ? LEVELS_OF_DETAIL.slice(-1) : LEVELS_OF_DETAIL) {
    const sizes = tileSizes(floor, detail);
    if (JSON.stringify(sizes) !== JSON.stringify(plan?.sizes)) plan = bestFit(floor, frame, sizes);
    const minText = detail.machines > 4.5 ? frame.fontSize * MIN_FULL_LABEL_TEXT : 0;
    if (plan!.unit >= Math.max(minText, smallestTextIn(frame) / PART_TEXT)) break;
  }
  return plan!;
}
