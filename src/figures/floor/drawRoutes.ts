// The spaghetti diagram: a line for each part, through the centres of its stations.
import { clamp, range } from '../../core/arrays';
import { formatMetres, formatTravel } from '../../core/flow/describeFloor';
import { flowsOf, lengthOf, type Side } from '../../core/flow/floor';
import { batchesOf } from '../../core/flow/fromTo';
import { formatNumber } from '../../core/format';
import type { Frame } from '../kit/figure';
import { hairline } from '../kit/paint';
import { round, type Box, type Point, type Shape } from '../kit/shapes';
import { swatchOf, type Colour } from '../kit/theme';
import { pointOf, wallsOf, type FloorFit } from './fit';
import type { FloorScene } from './scene';

/** With more parts, a line stands for all that goes between two stations, and only the busiest are drawn. */
export const MAX_ROUTES = 300;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** A quadratic curve by its three points. */
export type Leg = readonly [Point, Point, Point];

export const nearestIn = (box: Box, { x, y }: Point): Point => ({
  x: clamp(x, box.x, box.x + box.width),
  y: clamp(y, box.y, box.y + box.height),
});

/** Bows to the left of its way, so that there and back differ. */
export function legBetween(from: Point, to: Point, bow: number): Leg {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const share = (2 * bow) / (Math.hypot(across, down) || 1);
  return [from, { x: from.x + across / 2 + down * share, y: from.y + down / 2 - across * share }, to];
}

export function pointOn([a, b, c]: Leg, t: number): Point {
  const along = (axis: 'x' | 'y') => (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * b[axis] + t ** 2 * c[axis];
  return { x: along('x'), y: along('y') };
}

export const pathOf = (legs: readonly Leg[]): string =>
  legs
    .map((leg, index) => {
      const [from, control, to] = leg.map(({ x, y }) => `${round(x)} ${round(y)}`);
      return `${index === 0 ? `M${from}` : ''}Q${control} ${to}`;
    })
    .join('');

/** Each `strand` keeps a little apart from the others. */
function legsOf(
  { floors }: FloorScene,
  side: Side,
  fit: FloorFit,
  route: readonly number[],
  strand: number,
): Leg[] {
  const spread = ((strand * GOLDEN) % 1) - 0.5;
  const { columns, rows } = floors[side];
  const walls = wallsOf(fit, side, { x: 0, y: 0, width: columns, height: rows });
  const points = route
    .filter((station, step) => station !== route[step - 1])
    .map((station) => {
      const { x, y } = floors[side].stations[station]!.centre;
      return pointOf(fit, side, { x: x + spread * 0.2, y: y - spread * 0.2 });
    });
  return points.slice(1).map((to, step) => {
    const from = points[step]!;
    const squares = Math.hypot(to.x - from.x, to.y - from.y) / fit.pitch.x;
    const [, control] = legBetween(
      from,
      to,
      fit.pitch.y * Math.min(0.42, 0.16 * squares) * (1 + spread * 0.8),
    );
    return [from, nearestIn(walls, control), to];
  });
}

const routedParts = ({ floors }: FloorScene) =>
  range(floors.shop.routes.length).filter((part) => floors.shop.routes[part]?.length);

export const drawsEachPart = (scene: FloorScene): boolean => routedParts(scene).length <= MAX_ROUTES;

export interface Routes {
  readonly shapes: Shape<never>[];
  /** The part whose line passes this point. */
  partAt(point: Point): number | undefined;
  /** A part's line, strongly. */
  highlight(part: number): Shape<never>[];
}

export function drawRoutes(scene: FloorScene, side: Side, fit: FloorFit, frame: Frame): Routes {
  const { plant, floors } = scene;
  const { routes } = floors[side];
  const colourOf = new Map<number, Colour>(
    floors.cells.rooms.flatMap(({ cell }) => cell?.parts.map((part) => [part, cell.colour] as const) ?? []),
  );
  const busiestOn = (on: Side) =>
    flowsOf(plant, floors[on].routes)
      .sort((a, b) => b.amount - a.amount)
      .slice(0, MAX_ROUTES);
  const eachPart = drawsEachPart(scene);
  const strands = eachPart
    ? routedParts(scene).map((part) => ({
        part,
        key: plant.parts[part]!.id,
        route: routes[part]!,
        amount: batchesOf(plant.parts[part]!),
      }))
    : busiestOn(side).map(({ from, to, amount }) => ({
        part: undefined,
        key: `${from} ${to}`,
        route: [from, to],
        amount,
      }));
  // One scale for both floors.
  const most =
    Math.max(
      ...(eachPart ? strands : [...busiestOn('shop'), ...busiestOn('cells')]).map(({ amount }) => amount),
    ) || 1;
  const widest = Math.min(frame.fontSize * 0.3, fit.pitch.y * 0.05) * (eachPart ? 1 : 2);
  const lines = strands
    .map((strand, index) => ({
      ...strand,
      legs: legsOf(scene, side, fit, strand.route, strand.part ?? index),
    }))
    .filter(({ legs, amount }) => legs.length > 0 && amount > 0);
  const swatchFor = (part = -1) => swatchOf(frame.theme, colourOf.get(part) ?? 'neutral');
  return {
    shapes: lines.map(({ part, key, legs, amount }) => ({
      type: 'path',
      key: `route ${side} ${key}`,
      d: pathOf(legs),
      stroke: swatchFor(part).fill,
      strokeWidth: Math.max(hairline(frame) * 0.6, widest * Math.sqrt(amount / most)),
      opacity: lines.length > 40 || frame.theme.isGreyscale ? 0.45 : 0.6,
    })),
    partAt(point) {
      let nearest: { part?: number; distance: number } = { distance: frame.fontSize * 0.3 };
      for (const { part, legs } of lines)
        for (const leg of legs) {
          const samples = Math.min(80, Math.ceil(Math.hypot(leg[2].x - leg[0].x, leg[2].y - leg[0].y) / 4));
          for (let sample = 0; sample < samples; sample++) {
            const { x, y } = pointOn(leg, sample / samples);
            const distance = Math.hypot(x - point.x, y - point.y);
            if (distance < nearest.distance) nearest = { part, distance };
          }
        }
      return nearest.part;
    },
    highlight(part) {
      const d = pathOf(legsOf(scene, side, fit, routes[part] ?? [], part));
      const look = { stroke: swatchFor(part).ink, strokeWidth: hairline(frame) * 2.5, clipped: true };
      return d ? [{ type: 'path', key: `route ${side} ${part}`, d, ...look }] : [];
    },
  };
}

/** A part's travel on one floor, with its arithmetic. */
export function explainRoute({ plant, floors }: FloorScene, side: Side, index: number): string {
  const part = plant.parts[index]!;
  const length = lengthOf(floors[side], floors[side].routes[index]!);
  const batches = batchesOf(part);
  return `${part.label}\n${formatNumber(batches, 2)} ${batches === 1 ? 'batch' : 'batches'} × ${formatMetres(length)} = ${formatTravel(plant, batches * length)}`;
}
