// The moves of a line: in sequence between the boxes, bypassing above them and backtracking below.
import { positionsIn, range } from '../../core/arrays';
import type { FromToChart, Move } from '../../core/flow/fromTo';
import { kindOfMove, MOVE_NAMES, type MoveKind } from '../../core/flow/line';
import { formatAmount } from '../../core/flow/lineSteps';
import { smallestTextIn, type Frame } from '../kit/figure';
import { hairline } from '../kit/paint';
import { inset, overlaps, round, type Box, type Point, type Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';
import { swatchOf, type Colour } from '../kit/theme';
import { explainMove, formatShortAmount } from './amounts';
import type { MachineRow } from './machineRow';

export const MOVE_COLOURS: Record<MoveKind, Colour> = {
  inSequence: 'good',
  bypassing: 'accent',
  backtracking: 'bad',
};

/** Of more moves only the largest are drawn, and only so many get their amount written on them. */
const MAX_ARROWS = 400;
const MAX_AMOUNTS = 45;

interface Arrow {
  readonly move: Move;
  readonly kind: MoveKind;
  readonly thickness: number;
  /** Along it, from its start to its tip. */
  readonly points: readonly Point[];
  readonly shaft: string;
  readonly head: string;
}

/** The middle of the row, and how far arcs may reach from it. */
export interface Band {
  readonly middle: number;
  readonly above: number;
  readonly below: number;
}

const xy = ({ x, y }: Point) => `${round(x)} ${round(y)}`;

function arrowsOf(
  chart: FromToChart,
  order: readonly number[],
  row: MachineRow,
  band: Band,
  frame: Frame,
): Arrow[] {
  const place = positionsIn(order);
  const moves = chart.moves.toSorted((a, b) => b.amount - a.amount).slice(0, MAX_ARROWS);
  const kindOf = ({ from, to }: Move) => kindOfMove(place[to]! - place[from]!);
  const spanOf = ({ from, to }: Move) => Math.abs(place[to]! - place[from]!);
  const boxOf = (machine: number) => row.boxAt(place[machine]!, band.middle);
  const thickest = Math.min(frame.fontSize * 0.85, boxOf(order[0]!).width * 0.17);

  /** Arcs nest at a box: of those that go the same way, the longest starts nearest to the middle. */
  function portOf(move: Move, machine: number): number {
    const rank = ({ from, to }: Move) => {
      const away = place[from === machine ? to : from]! - place[machine]!;
      return Math.sign(away) * order.length - away;
    };
    const here = moves.filter(
      (other) => kindOf(other) === kindOf(move) && (other.from === machine || other.to === machine),
    );
    const { x, width } = boxOf(machine);
    return x + (width * (here.sort((a, b) => rank(a) - rank(b)).indexOf(move) + 0.5)) / here.length;
  }

  return moves.map((move) => {
    const kind = kindOf(move);
    const thickness = Math.max(hairline(frame) * 0.6, (thickest * move.amount) / moves[0]!.amount);
    const barb = thickness / 2 + Math.min(frame.fontSize * 0.22, thickest * 0.6);
    if (kind === 'inSequence') {
      const [from, to, y] = [boxOf(move.from), boxOf(move.to), band.middle];
      const [start, end] = [from.x + from.width, to.x];
      const neck = end - Math.min(barb * 1.6, (end - start) * 0.6);
      const points = range(9).map((step) => ({ x: start + ((end - start) * step) / 8, y }));
      const head = `M${xy({ x: neck, y: y - barb })}L${xy({ x: end, y })}L${xy({ x: neck, y: y + barb })}z`;
      return { move, kind, thickness, points, head, shaft: `M${xy(points[0]!)}L${xy({ x: neck + 0.3, y })}` };
    }
    const [out, room] = kind === 'bypassing' ? [-1, band.above] : [1, band.below];
    const longest = Math.max(...moves.filter((other) => kindOf(other) === kind).map(spanOf));
    const y = band.middle + (out * row.height) / 2;
    const neck = y + out * barb * 1.5;
    const reach = Math.min(room - row.height / 2 - frame.fontSize * 0.8, row.pitch * longest * 0.45);
    const rise = Math.max(0, reach) * (0.3 + 0.7 * (spanOf(move) / longest) ** 0.9);
    const [start, end] = [portOf(move, move.from), portOf(move, move.to)];
    const bend = y + out * Math.max(rise * 1.25, barb * 3);
    const points = range(41).map((step) => {
      const [t, s] = [step / 40, 1 - step / 40];
      return {
        x: start + (end - start) * t * t * (3 - 2 * t),
        y: s ** 3 * y + 3 * s * t * bend + t ** 3 * neck,
      };
    });
    return {
      move,
      kind,
      thickness,
      points,
      shaft: `M${xy({ x: start, y })}C${xy({ x: start, y: bend })} ${xy({ x: end, y: bend })} ${xy({ x: end, y: neck - out * 0.3 })}`,
      head: `M${xy({ x: end - barb, y: neck })}L${xy({ x: end, y })}L${xy({ x: end + barb, y: neck })}z`,
    };
  });
}

/** The largest amounts first, each where it covers no other and no machine. */
function drawAmounts(
  key: string,
  arrows: readonly Arrow[],
  taken: Box[],
  row: MachineRow,
  frame: Frame,
): Shape<never>[] {
  const size = Math.max(smallestTextIn(frame), frame.fontSize * (arrows.length > 12 ? 0.74 : 0.9));
  const height = size * 1.2;
  if (arrows.length > MAX_AMOUNTS) return [];
  return arrows.flatMap(({ move, kind, points, thickness }): Shape<never>[] => {
    const isStraight = kind === 'inSequence';
    const places = isStraight
      ? [-(thickness / 2 + size * 1.1), row.height / 2 + size * 0.7].map((by) => ({
          x: points[4]!.x,
          y: points[4]!.y + by,
        }))
      : [20, 17, 23, 14, 26, 11, 29].map((step) => points[step]!);
    const texts = [formatAmount(move.amount), formatShortAmount(move.amount)];
    const found = texts
      .flatMap((text) => {
        const width = textWidth(text, size) + size * 0.3;
        return places.map((at) => ({
          at,
          text,
          box: { x: at.x - width / 2, y: at.y - height / 2, width, height },
        }));
      })
      .find(({ box }) => !taken.some((other) => overlaps(other, box)));
    if (!found) return [];
    taken.push(inset(found.box, -0.5));
    const own = `${key} amount ${move.from} ${move.to}`;
    const fill = swatchOf(frame.theme, MOVE_COLOURS[kind]).ink;
    return [
      { type: 'rect', key: own, ...found.box, radius: size / 4, fill: frame.theme.paper, opacity: 0.92 },
      { type: 'text', key: own, ...found.at, text: found.text, size, anchor: 'middle', fill },
    ];
  });
}

export function drawArrows(
  key: string,
  chart: FromToChart,
  order: readonly number[],
  row: MachineRow,
  band: Band,
  frame: Frame,
) {
  const arrows = arrowsOf(chart, order, row, band, frame);
  const opacity = arrows.length > MAX_AMOUNTS ? 0.5 : 0.8;
  const shapesOf = ({ move, kind, shaft, head, thickness }: Arrow, isPointedAt = false): Shape<never>[] => {
    const colour = isPointedAt ? frame.theme.ink : swatchOf(frame.theme, MOVE_COLOURS[kind]).fill;
    const look = {
      type: 'path',
      opacity: isPointedAt ? 1 : frame.theme.isGreyscale ? 0.55 : opacity,
    } as const;
    const own = `${key} ${kind} ${move.from} ${move.to}`;
    return [
      { ...look, key: own, d: shaft, stroke: colour, strokeWidth: thickness },
      { ...look, key: `${own} head`, d: head, fill: colour },
    ];
  };
  const amounts = drawAmounts(
    key,
    arrows,
    order.map((_, place) => row.boxAt(place, band.middle)),
    row,
    frame,
  );
  return {
    shapes: [...arrows.flatMap((arrow) => shapesOf(arrow)), ...amounts],
    isWhole: amounts.length === 2 * chart.moves.length,
    probe(point: Point) {
      const gapTo = ({ points, thickness }: Arrow) =>
        Math.min(...points.map(({ x, y }) => Math.hypot(x - point.x, y - point.y))) - thickness / 2;
      const [nearest] = arrows.map((arrow) => ({ arrow, gap: gapTo(arrow) })).sort((a, b) => a.gap - b.gap);
      if (!nearest || nearest.gap > frame.fontSize * 0.7) return undefined;
      const { arrow } = nearest;
      return {
        ...explainMove(chart, arrow.move, `, ${MOVE_NAMES[arrow.kind]}`),
        shapes: shapesOf(arrow, true),
      };
    },
  };
}
