import { listOf } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import type { Figure, Frame, LegendItem, Table } from '../kit/figure';
import { round, type Shape } from '../kit/shapes';
import { drawRoom } from './drawRoom';
import { drawTrips } from './drawTrips';
import {
  truncateRooms,
  floorOfGrouping,
  floorOfLayout,
  type Floor,
  type GroupedPlant,
  type Room,
  type Tile,
} from './floor';
import { ARROW_SPACE, HEADING_HEIGHT, planFloor, type Plan } from './plan';

/** The arrow from the shop to the cells, and the heading above them. */
function drawArrowAndHeading(
  floor: Floor,
  { unit, shop, shopAt, cellsAt, isStacked }: Plan,
  { theme }: Frame,
): Shape<never>[] {
  const tip = isStacked
    ? { x: shopAt.x + (shop.width * unit) / 2, y: shopAt.y + (shop.height + 2.1) * unit }
    : { x: cellsAt.x - unit * 0.8, y: shopAt.y + (shop.height * unit) / 2 };
  const at = (back: number, aside: number) => {
    const [left, up] = isStacked ? [aside, back] : [back, aside];
    return `${round(tip.x - left * unit)} ${round(tip.y - up * unit)}`;
  };
  const d = `M${at(ARROW_SPACE - 1.6, 0)}L${at(0, 0)}M${at(0.55, 0.55)}L${at(0, 0)}L${at(0.55, -0.55)}`;
  const y = cellsAt.y - unit * HEADING_HEIGHT * 0.6;
  return [
    { type: 'path', key: 'change', d, stroke: theme.edge, strokeWidth: unit * 0.13 },
    {
      type: 'text',
      key: 'heading',
      x: cellsAt.x,
      y,
      text: floor.heading,
      size: unit,
      bold: true,
      fill: theme.ink,
    },
  ];
}

const marked = (tiles: readonly Tile[]) => tiles.filter(({ isMarked }) => isMarked);

function legendOf({ rooms, trips }: Floor): LegendItem[] {
  const item = (label: string, symbol: LegendItem['symbol']) =>
    ({ label, symbol, colour: 'neutral' }) as const;
  const hasDuplicates = rooms.some(({ machines }) => marked(machines).length > 0);
  return [
    item('Machine', 'area'),
    ...(hasDuplicates ? [item('Duplicate', 'mark')] : []),
    item('Part', 'ring'),
    ...(trips.length > 0 ? [item('Part that travels', 'dot')] : []),
  ];
}

function tableOf({ shop, rooms, trips }: Floor): Table {
  const list = (tiles: readonly Tile[]) => tiles.map(({ label }) => label).join(', ');
  const tripsFrom = (room: Room) =>
    trips
      .filter(({ from }) => rooms[from] === room)
      .map(({ parts, to }) => `${parts.join(', ')} to ${rooms[to]!.name}`)
      .join('; ');
  return {
    columns: ['Room', 'Machines', 'Parts', ...(shop.note ? ['Duplicates', 'Cost'] : ['Parts that travel'])],
    rows: [shop, ...rooms].map((room) => [
      room.name,
      list(room.machines),
      list(room.parts),
      ...(room.note ? [list(marked(room.machines)), room.note] : [tripsFrom(room)]),
    ]),
  };
}

/** Cells as rooms beside the single shop that they replace: a layout with its duplicates, or a grouping with its trips. */
export function shopFloorFigure(cells: Arrangement | GroupedPlant, title = 'The shop floor'): Figure<never> {
  const whole = 'grouping' in cells ? floorOfGrouping(cells) : floorOfLayout(cells);
  const floor = truncateRooms(whole);
  return {
    kind: 'shop floor',
    title,
    legend: legendOf(floor),
    draw(frame) {
      const plan = planFloor(floor, frame);
      const trips = drawTrips(floor, plan, frame);
      const lacking = [
        floor !== whole && 'every cell',
        plan.sizes.machines.labelWidth === 0 && 'the machines’ labels',
        plan.sizes.parts.labelWidth === 0 && 'the parts’ labels',
        !trips.areAllNamed && 'a label on every route',
      ].filter((what) => what !== false);
      return {
        shapes: [
          ...drawRoom(plan.shop.boxes[0]!, plan.shopAt, plan, frame),
          ...drawArrowAndHeading(floor, plan, frame),
          ...plan.cells.boxes.flatMap((roomBox) => drawRoom(roomBox, plan.cellsAt, plan, frame)),
          ...trips.shapes,
        ],
        leftOut: listOf(lacking) || undefined,
      };
    },
    table: () => tableOf(whole),
  };
}
