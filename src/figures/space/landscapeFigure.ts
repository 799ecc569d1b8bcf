import { least, nice } from 'd3';
import { clamp } from '../../core/arrays';
import { formatCount, formatNumber, formatPercent } from '../../core/format';
import { LAYOUTS_LISTED, type Landscape } from '../../core/partitions/landscape';
import { rankOfCost, type BestShare } from '../../core/partitions/ranks';
import { drawAxes, drawEndLabels, endLabelRoom, type Plot } from '../charts/axes';
import type { Figure, Frame, Probe } from '../kit/figure';
import { guideStroke, hairline, shadedArea } from '../kit/paint';
import { contains, type Point, type Shape } from '../kit/shapes';
import { widest } from '../kit/text';
import { swatchOf, type Colour } from '../kit/theme';
import { drawDots, enumeratedDots, rankedDot, ranksBetween, sortedDots, type Dot } from './landscapeDots';

export interface RankedMark {
  readonly name: string;
  readonly colour: Colour;
  readonly cost: number;
}

export interface LandscapeChart {
  readonly title: string;
  readonly landscape: Landscape;
  /** The ends show a few ranks with their costs written out, and `ranks` is the whole on a log axis. */
  readonly view: 'enumerated' | 'sorted' | 'cheap end' | 'dear end' | 'ranks';
  readonly best?: BestShare & { readonly name: string };
  readonly marks?: readonly RankedMark[];
  /** The place, from 1, of the listed layout to ring. */
  readonly chosen?: number;
}

const LOG_DOTS = 1200;
const MOST_TABLE_ROWS = 1000;
const NARROW = 40;

export const endSize = ({ total }: Landscape): number => Math.min(total, LAYOUTS_LISTED);

/** "rank 5", or that the cost lies outside everything drawn. */
export function rankText(landscape: Landscape, cost: number): string {
  const rank = rankOfCost(landscape, cost);
  if (landscape.exact) return `rank ${formatCount(rank)}`;
  if (rank > landscape.total) return 'above all draws';
  return cost < landscape.cheapest[0]!.cost
    ? 'below all draws'
    : `best ${formatPercent(rank / landscape.total, 2)}`;
}

function endDots(landscape: Landscape, end: 'cheap end' | 'dear end'): Dot[] {
  const first = end === 'cheap end' ? 1 : landscape.total - endSize(landscape) + 1;
  return ranksBetween(first, first + endSize(landscape) - 1, Infinity).map((rank) =>
    rankedDot(landscape, rank),
  );
}

function dotsOf({ landscape, view }: LandscapeChart): Dot[] {
  if (view === 'enumerated') return enumeratedDots(landscape);
  if (view === 'sorted') return sortedDots(landscape);
  if (view !== 'ranks') return endDots(landscape, view);
  const ranks = ranksBetween(0, LOG_DOTS, Infinity).map((step) =>
    Math.round(landscape.total ** (step / LOG_DOTS)),
  );
  return [...new Set(ranks)].map((rank) => rankedDot(landscape, rank));
}

function drawBest({ best }: LandscapeChart, plot: Plot, frame: Frame): Shape<never>[] {
  const { area, x, y } = plot;
  const width = best ? Math.min(area.width, x(best.count + 0.5) - area.x) : 0;
  if (!best || width <= 0) return [];
  const level = y(best.threshold);
  return [
    ...shadedArea<never>(frame, 'best', { ...area, width: Math.max(width, hairline(frame)) }, 'good', {
      strokeWidth: hairline(frame) * 0.6,
    }),
    ...(level < area.y || level > area.y + area.height
      ? []
      : [
          {
            type: 'line',
            key: 'threshold',
            x1: area.x,
            x2: area.x + area.width,
            y1: level,
            y2: level,
            ...guideStroke(frame, 'good'),
          } as const,
        ]),
  ];
}

function drawCosts(dots: readonly Dot[], { x, y, area }: Plot, { fontSize, theme }: Frame): Shape<never>[] {
  const size = fontSize * 0.85;
  const isUpright =
    widest(
      dots.map(({ cost }) => formatNumber(cost)),
      size,
    ) +
      size / 3 >
    area.width / dots.length;
  return dots.map(({ place, cost }) => ({
    ...{ type: 'text', key: `cost ${place}`, text: formatNumber(cost), size, fill: theme.ink },
    ...{ x: x(place), y: y(cost) - size * (isUpright ? 0.7 : 1.1) },
    ...(isUpright ? { angle: -90 } : { anchor: 'middle' }),
  }));
}

function drawMarks({ landscape, marks = [] }: LandscapeChart, plot: Plot, frame: Frame): Shape<never>[] {
  const end = plot.area.x + plot.area.width;
  return marks.flatMap(({ name, colour, cost }): Shape<never>[] => {
    const [x, y] = [plot.x(Math.min(landscape.total, rankOfCost(landscape, cost))), plot.y(cost)];
    const { fill } = swatchOf(frame.theme, colour);
    const tied = marks.filter((other) => formatNumber(other.cost) === formatNumber(cost));
    const tip = `${tied.map((mark) => mark.name).join('\n')}\n${formatNumber(cost)}, ${rankText(landscape, cost)}`;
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

const ring = (frame: Frame, { x, y }: Plot, { place, cost }: Dot): Shape<never> => ({
  ...{ type: 'circle', key: 'ring', x: x(place), y: y(cost), radius: frame.fontSize * 0.5, clipped: true },
  ...{ stroke: frame.theme.accent.fill, strokeWidth: hairline(frame) * 2 },
});

function readOut(
  { landscape, view }: LandscapeChart,
  dots: readonly Dot[],
  plot: Plot,
  frame: Frame,
  at: Point,
): Probe<number> | undefined {
  const dot =
    contains(plot.area, at) &&
    least(dots, ({ place, cost }) =>
      Math.hypot(plot.x(place) - at.x, (plot.y(cost) - at.y) * (view === 'enumerated' ? 1 : 0.02)),
    );
  if (!dot) return undefined;
  const { cheapest, exact, total } = landscape;
  const listed =
    view === 'enumerated' ? cheapest.findIndex(({ index }) => index + 1 === dot.place) + 1 : dot.place;
  const value = listed >= 1 && listed <= cheapest.length ? listed : undefined;
  const rank = rankOfCost(landscape, dot.cost);
  const where =
    view === 'enumerated' ? `${exact ? 'Layout' : 'Draw'} ${formatCount(dot.place)}: cost` : 'Cost';
  return {
    value,
    tip: `${where} ${formatNumber(dot.cost)}\nRank ${formatCount(rank)} of ${formatCount(total)}${exact ? '' : ' draws'}, in the best ${formatPercent(rank / total, 2)}`,
    shapes: [ring(frame, plot, dot)],
  };
}

/** Costs against their place in the enumeration, or against their rank. A value is a listed layout's place, from 1. */
export function landscapeFigure(chart: LandscapeChart): Figure<number> {
  const { landscape, view, best, marks = [], chosen } = chart;
  const { total, exact, cheapest } = landscape;
  const isEnd = view === 'cheap end' || view === 'dear end';
  const dots = dotsOf(chart);
  const [first, last] = isEnd ? [dots[0]!.place, dots.at(-1)!.place] : [1, total];
  const costs = [rankedDot(landscape, first), rankedDot(landscape, last), ...marks].map(({ cost }) => cost);
  const [low, high] = [Math.min(...costs), Math.max(...costs)];
  const pad = (high - low || high / 10 || 1) * 0.04;
  const up = { title: 'Cost', domain: nice(Math.max(0, low - pad), high + pad * (isEnd ? 4 : 1), 12) };
  const order = exact ? 'Order of enumeration' : 'Order of drawing';
  const ranking = `Rank${exact ? '' : ' among the draws'}${view === 'ranks' ? ' (log scale)' : ', cheapest first'}`;
  const across = {
    title: view === 'enumerated' ? order : ranking,
    domain:
      view === 'ranks' ? ([0.8, Math.max(2, total) * 1.2] as const) : ([first - 0.5, last + 0.5] as const),
    log: view === 'ranks',
    whole: true,
    format: isEnd
      ? formatCount
      : (place: number) => (place >= 1e6 ? `${formatNumber(place / 1e6, 6)}M` : formatCount(place)),
  };
  const listed = cheapest[(chosen ?? 0) - 1];
  return {
    kind: 'landscape',
    title: chart.title,
    legend: best && [{ label: best.name, symbol: 'area', colour: 'good' }],
    draw(frame) {
      const isNarrow = frame.width < frame.fontSize * NARROW;
      const texts = marks.map(({ name, cost }) =>
        isNarrow ? name : `${name}: ${rankText(landscape, cost)}`,
      );
      const plot = drawAxes(frame, across, up, { right: marks.length > 0 ? endLabelRoom(frame, texts) : 0 });
      const [from, to] = plot.x.domain().map((place) => clamp(Math.round(place), 1, total)) as [
        number,
        number,
      ];
      // A sample of the whole is too sparse for a part of it, but the counts give every rank.
      const shown =
        view === 'sorted' && to - from < total * 0.9
          ? ranksBetween(from, to, LOG_DOTS * 2).map((rank) => rankedDot(landscape, rank))
          : dots;
      // The ends lie hidden in the sorted curve, so that they grow out of it.
      const seeds =
        view === 'sorted' && shown === dots
          ? [...endDots(landscape, 'cheap end'), ...endDots(landscape, 'dear end')]
          : [];
      const labels = marks.map(({ colour, cost }, index) => ({
        text: texts[index]!,
        y: plot.y(cost),
        fill: swatchOf(frame.theme, colour).ink,
      }));
      return {
        shapes: [
          ...drawBest(chart, plot, frame),
          ...plot.shapes,
          ...drawDots(frame, plot, [...new Map(seeds.map((dot) => [dot.id, dot])).values()], 'rank').map(
            (dot) => ({ ...dot, radius: 0 }),
          ),
          ...drawDots(frame, plot, shown, isEnd || view === 'ranks' ? 'rank' : 'dot'),
          ...(isEnd ? drawCosts(dots, plot, frame) : []),
          ...drawMarks(chart, plot, frame),
          ...drawEndLabels(frame, plot, labels),
          ...(listed
            ? [
                ring(frame, plot, {
                  id: 0,
                  place: view === 'enumerated' ? listed.index + 1 : chosen!,
                  cost: listed.cost,
                }),
              ]
            : []),
        ],
        probe: (point) => readOut(chart, shown, plot, frame, point),
        zoom: isEnd || total < 30 ? undefined : plot.zoom,
      };
    },
    table() {
      if (marks.length > 0)
        return {
          columns: ['Method', 'Cost', 'Rank'],
          rows: marks.map(({ name, cost }) => [name, formatNumber(cost), rankText(landscape, cost)]),
        };
      const rows =
        view === 'sorted' && landscape.stride > 1
          ? ranksBetween(1, total, MOST_TABLE_ROWS).map((rank) => rankedDot(landscape, rank))
          : dots.toSorted((a, b) => a.place - b.place);
      return {
        columns: [across.title, 'Cost'],
        rows: rows.map(({ place, cost }) => [formatCount(place), formatNumber(cost)]),
      };
    },
  };
}
