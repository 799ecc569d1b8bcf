import { formatCount, formatPercent } from '../../core/format';
import { isCheaper } from '../../core/model/cost';
import type { Plant } from '../../core/model/plant';
import { formatMoney } from '../../core/model/units';
import type { Landscape } from '../../core/partitions/landscape';
import { rankOfCost, type BestShare } from '../../core/partitions/ranks';
import type { Plot } from '../charts/axes';
import type { Frame } from '../kit/figure';
import { guideStroke, hairline, shadedArea } from '../kit/paint';
import type { Shape } from '../kit/shapes';
import { widest } from '../kit/text';
import { swatchOf, type Colour } from '../kit/theme';
import type { Dot } from './landscapeDots';

export interface RankedMark {
  readonly name: string;
  readonly colour: Colour;
  readonly cost: number;
}

/** "rank 5", or that the cost lies outside everything drawn. */
export function rankText(landscape: Landscape, cost: number): string {
  const rank = rankOfCost(landscape, cost);
  if (landscape.exact) return `rank ${formatCount(rank)}`;
  if (rank > landscape.total) return 'above all draws';
  return isCheaper(cost, landscape.cheapest[0]!.cost)
    ? 'below all draws'
    : `best ${formatPercent(rank / landscape.total, 2)}`;
}

export function drawBest(best: BestShare | undefined, plot: Plot, frame: Frame): Shape<never>[] {
  const { area, x, y } = plot;
  const width = best ? Math.min(area.width, x(best.count + 0.5) - area.x) : 0;
  if (!best || width <= 0) return [];
  const level = y(best.threshold);
  const box = { ...area, width: Math.max(width, hairline(frame)) };
  const shade = shadedArea<never>(frame, 'best', box, 'good', { strokeWidth: hairline(frame) * 0.6 });
  if (level < area.y || level > area.y + area.height) return shade;
  const ends = { x1: area.x, x2: area.x + area.width, y1: level, y2: level };
  return [...shade, { type: 'line', key: 'threshold', ...ends, ...guideStroke(frame, 'good') }];
}

export function drawCosts(
  plant: Plant,
  dots: readonly Dot[],
  { x, y, area }: Plot,
  { fontSize, theme }: Frame,
): Shape<never>[] {
  const size = fontSize * 0.85;
  const texts = dots.map(({ cost }) => formatMoney(plant, cost));
  const isUpright = widest(texts, size) + size / 3 > area.width / dots.length;
  return dots.map(({ place, cost }, index) => ({
    type: 'text',
    key: `cost ${place}`,
    text: texts[index]!,
    size,
    fill: theme.ink,
    x: x(place),
    y: y(cost) - size * (isUpright ? 0.85 : 1.2),
    ...(isUpright ? { angle: -90 } : { anchor: 'middle' }),
  }));
}

export function drawMarks(
  plant: Plant,
  landscape: Landscape,
  marks: readonly RankedMark[],
  plot: Plot,
  frame: Frame,
): Shape<never>[] {
  const end = plot.area.x + plot.area.width;
  return marks.flatMap(({ name, colour, cost }): Shape<never>[] => {
    const [x, y] = [plot.x(Math.min(landscape.total, rankOfCost(landscape, cost))), plot.y(cost)];
    const { fill } = swatchOf(frame.theme, colour);
    const tied = marks.filter((other) => formatMoney(plant, other.cost) === formatMoney(plant, cost));
    const tip = `${tied.map((mark) => mark.name).join('\n')}\n${formatMoney(plant, cost)}, ${rankText(landscape, cost)}`;
    return [
      {
        type: 'line',
        key: `level ${name}`,
        x1: x,
        x2: end,
        y1: y,
        y2: y,
        stroke: fill,
        strokeWidth: hairline(frame) * 0.7,
        clipped: true,
      },
      {
        type: 'circle',
        key: `mark ${name}`,
        x,
        y,
        radius: frame.fontSize * 0.42,
        fill,
        stroke: frame.theme.paper,
        strokeWidth: hairline(frame) * 1.5,
        tip,
        clipped: true,
      },
    ];
  });
}

export const ring = (frame: Frame, { x, y }: Plot, { place, cost }: Dot): Shape<never> => ({
  type: 'circle',
  key: 'ring',
  x: x(place),
  y: y(cost),
  radius: frame.fontSize * 0.5,
  clipped: true,
  stroke: frame.theme.accent.fill,
  strokeWidth: hairline(frame) * 2,
});
