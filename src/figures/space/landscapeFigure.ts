import { least, nice } from 'd3';
import { clamp } from '../../core/arrays';
import { formatCount, formatNumber, formatPercent } from '../../core/format';
import type { Plant } from '../../core/model/plant';
import { formatMoney, moneyHeading } from '../../core/model/units';
import { LAYOUTS_LISTED, type Landscape } from '../../core/partitions/landscape';
import { rankOfCost, type BestShare } from '../../core/partitions/ranks';
import { drawAxes, drawEndLabels, endLabelRoom, type Plot } from '../charts/axes';
import { shapeBox, unionOf } from '../kit/bounds';
import type { Figure, Frame, Probe } from '../kit/figure';
import { contains, type Point } from '../kit/shapes';
import { swatchOf } from '../kit/theme';
import { drawDots, enumeratedDots, rankedDot, ranksBetween, sortedDots, type Dot } from './landscapeDots';
import { drawBest, drawCosts, drawMarks, rankText, ring, type RankedMark } from './landscapeMarks';

export interface LandscapeChart {
  readonly title: string;
  readonly plant: Plant;
  readonly landscape: Landscape;
  /** The ends show a few ranks with their costs written out, and `ranks` is the whole on a log axis. */
  readonly view: 'enumerated' | 'sorted' | 'cheap end' | 'dear end' | 'ranks';
  readonly best?: BestShare & { readonly name: string };
  readonly marks?: readonly RankedMark[];
  /** The place, from 1, of the listed layout to ring. */
  readonly chosen?: number;
}

const LOG_DOTS = 1200;
const MAX_TABLE_ROWS = 1000;
const NARROW = 40;

export const endSize = ({ total }: Landscape): number => Math.min(total, LAYOUTS_LISTED);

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

function readOut(
  { plant, landscape, view }: LandscapeChart,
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
    tip: `${where} ${formatMoney(plant, dot.cost)}\nRank ${formatCount(rank)} of ${formatCount(total)}${exact ? '' : ' draws'}, in the best ${formatPercent(rank / total, 2)}`,
    shapes: [ring(frame, plot, dot)],
  };
}

/** Costs against their place in the enumeration, or against their rank. A value is a listed layout's place, from 1. */
export function landscapeFigure(chart: LandscapeChart): Figure<number> {
  const { plant, landscape, view, best, marks = [], chosen } = chart;
  const { total, exact, cheapest } = landscape;
  const isEnd = view === 'cheap end' || view === 'dear end';
  const dots = dotsOf(chart);
  const [first, last] = isEnd ? [dots[0]!.place, dots.at(-1)!.place] : [1, total];
  const costs = [rankedDot(landscape, first), rankedDot(landscape, last), ...marks].map(({ cost }) => cost);
  const [low, high] = [Math.min(...costs), Math.max(...costs)];
  const pad = (high - low || high / 10 || 1) * 0.04;
  const up = {
    title: moneyHeading(plant, 'Cost'),
    domain: nice(Math.max(0, low - pad), high + pad * (isEnd ? 4 : 1), 12),
  };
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
  const ringed = cheapest
    .map(({ index, cost }, id) => ({ id, cost, place: (view === 'enumerated' ? index : id) + 1 }))
    .filter(({ id, place }) => id + 1 === chosen && place >= first);
  return {
    kind: 'landscape',
    title: chart.title,
    legend: best && [{ label: best.name, symbol: 'area', colour: 'good' }],
    draw(frame) {
      const isNarrow = frame.width < frame.fontSize * NARROW;
      const texts = marks.map(({ name, cost }) =>
        isNarrow ? name : `${name}: ${rankText(landscape, cost)}`,
      );
      const right = marks.length > 0 ? endLabelRoom(frame, texts) : 0;
      let plot = drawAxes(frame, across, up, { right });
      const highest = isEnd ? unionOf(drawCosts(plant, dots, plot, frame).map(shapeBox))!.y : frame.y;
      // Costs that stand upright on their dots need room above the plot, of which the dots give back a little.
      if (highest < frame.y)
        plot = drawAxes(frame, across, up, { right, top: frame.fontSize + (frame.y - highest) * 1.25 });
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
          ...drawBest(best, plot, frame),
          ...plot.shapes,
          ...drawDots(frame, plot, [...new Map(seeds.map((dot) => [dot.id, dot])).values()], 'rank').map(
            (dot) => ({ ...dot, radius: 0 }),
          ),
          ...drawDots(frame, plot, shown, isEnd || view === 'ranks' ? 'rank' : 'dot'),
          ...(isEnd ? drawCosts(plant, dots, plot, frame) : []),
          ...drawMarks(plant, landscape, marks, plot, frame),
          ...drawEndLabels(frame, plot, labels),
          ...ringed.map((dot) => ring(frame, plot, dot)),
        ],
        probe: (point) => readOut(chart, shown, plot, frame, point),
        zoom: isEnd || total < 30 ? undefined : plot.zoom,
      };
    },
    table() {
      if (marks.length > 0)
        return {
          columns: ['Method', 'Cost', 'Rank'],
          rows: marks.map(({ name, cost }) => [name, formatMoney(plant, cost), rankText(landscape, cost)]),
        };
      const rows =
        view === 'sorted' && landscape.stride > 1
          ? ranksBetween(1, total, MAX_TABLE_ROWS).map((rank) => rankedDot(landscape, rank))
          : dots.toSorted((a, b) => a.place - b.place);
      return {
        columns: [across.title, 'Cost'],
        rows: rows.map(({ place, cost }) => [formatCount(place), formatMoney(plant, cost)]),
      };
    },
  };
}
