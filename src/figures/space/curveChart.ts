import { least, line } from 'd3';
import { ascending } from '../../core/arrays';
import { drawAxes, drawEndLabels, endLabelRoom, type AxisSpec, type Plot } from '../charts/axes';
import type { Drawing, Figure, Frame, Table } from '../kit/figure';
import { curveStroke, guideStroke, hairline } from '../kit/paint';
import { contains, type Point, type Shape } from '../kit/shapes';
import { swatchOf, type Colour } from '../kit/theme';

export interface Series {
  readonly name: string;
  readonly colour: Colour;
  /** Measured values are dots, and estimates are dashed. */
  readonly look: 'line' | 'dashed' | 'dots' | 'rings' | 'joined';
  readonly points: readonly (Point & { readonly text: string })[];
}

export interface CurveChart {
  readonly kind: string;
  readonly title: string;
  readonly across: AxisSpec & { readonly describe: (x: number) => string };
  readonly up: AxisSpec;
  readonly series: readonly Series[];
  /** An upright line at the value in question. */
  readonly marker?: { readonly x: number; readonly name: string };
  /** For curves that end together, where labels at their ends would not tell them apart. */
  readonly usesLegend?: boolean;
}

/** Narrower than this many font sizes, a legend takes the place of end labels. */
const NARROW = 36;

function drawSeries({ name, colour, look, points }: Series, { x, y }: Plot, frame: Frame): Shape<never>[] {
  const placed = points.map((point) => ({ x: x(point.x), y: y(point.y) }));
  const d = line<Point>(
    (point) => point.x,
    (point) => point.y,
  ).digits(2)(placed);
  const stroke =
    look === 'dashed'
      ? { ...guideStroke(frame, colour), strokeWidth: hairline(frame) * 1.5 }
      : curveStroke(frame, colour);
  const { fill } = swatchOf(frame.theme, colour);
  const paint =
    look === 'rings'
      ? { fill: frame.theme.paper, stroke: fill, strokeWidth: hairline(frame) * 1.5 }
      : { fill };
  const dot = {
    type: 'circle',
    radius: frame.fontSize * (look === 'joined' ? 0.2 : 0.27),
    ...paint,
  } as const;
  const shapes: Shape<never>[] =
    d && look !== 'dots' && look !== 'rings' ? [{ type: 'path', key: name, d, ...stroke }] : [];
  if (look !== 'line' && look !== 'dashed')
    shapes.push(...placed.map((point, index) => ({ ...dot, ...point, key: `${name} ${index}` })));
  return shapes.map((shape) => ({ ...shape, clipped: true }));
}

function drawMarker({ marker }: CurveChart, { area, x }: Plot, frame: Frame): Shape<never>[] {
  const at = marker ? x(marker.x) : NaN;
  if (!marker || !(at >= area.x - 1 && at <= area.x + area.width + 1)) return [];
  const share = (at - area.x) / area.width;
  return [
    {
      type: 'line',
      key: 'marker',
      x1: at,
      x2: at,
      y1: area.y,
      y2: area.y + area.height,
      ...guideStroke(frame),
    },
    {
      type: 'text',
      key: 'marker',
      text: marker.name,
      x: at,
      y: area.y - frame.fontSize * 0.8,
      size: frame.fontSize * 0.9,
      fill: frame.theme.ink,
      anchor: share < 0.15 ? 'start' : share > 0.85 ? 'end' : 'middle',
    },
  ];
}

function drawChart(chart: CurveChart, frame: Frame, hasEndLabels: boolean): Drawing<never> {
  const { theme, fontSize } = frame;
  const named = hasEndLabels ? chart.series.filter(({ points }) => points.length > 0) : [];
  const right = hasEndLabels
    ? endLabelRoom(
        frame,
        chart.series.map(({ name }) => name),
      )
    : 0;
  const plot = drawAxes(frame, chart.across, chart.up, { right, top: fontSize * 1.7 });
  const { area } = plot;
  const labels = named
    .filter(({ points }) => plot.x(points.at(-1)!.x) >= area.x + area.width - 1)
    .map(({ name, colour, points }) => {
      const last = least(points, ({ x }) => Math.abs(plot.x(x) - area.x - area.width))!;
      return { text: name, y: plot.y(last.y), fill: swatchOf(theme, colour).ink };
    });
  return {
    shapes: [
      ...plot.shapes,
      ...drawMarker(chart, plot, frame),
      ...chart.series.flatMap((series) => drawSeries(series, plot, frame)),
      ...drawEndLabels(frame, plot, labels),
    ],
    zoom: plot.zoom,
    probe(at) {
      const nearest = least(
        chart.series.flatMap(({ points }) => points),
        ({ x }) => Math.abs(plot.x(x) - at.x),
      );
      if (!nearest || !contains(area, at)) return undefined;
      const readings = chart.series.flatMap(({ name, colour, points }) =>
        points.filter(({ x }) => x === nearest.x).map((point) => ({ name, colour, ...point })),
      );
      return {
        tip: [chart.across.describe(nearest.x), ...readings.map(({ name, text }) => `${name}: ${text}`)].join(
          '\n',
        ),
        shapes: readings.map(({ name, colour, x, y }) => ({
          type: 'circle',
          key: name,
          x: plot.x(x),
          y: plot.y(y),
          radius: fontSize * 0.4,
          clipped: true,
          stroke: swatchOf(theme, colour).fill,
          strokeWidth: hairline(frame) * 2,
        })),
      };
    },
  };
}

function tableOf({ across, series }: CurveChart): Table {
  const xs = [...new Set(series.flatMap(({ points }) => points.map(({ x }) => x)))].sort(ascending);
  return {
    columns: [across.title, ...series.map(({ name }) => name)],
    rows: xs.map((at) => [
      String(at),
      ...series.map(({ points }) => points.find(({ x }) => x === at)?.text ?? ''),
    ]),
  };
}

/** Curves over shared x values, read out together on pointing. */
export function curveChartFigure(chart: CurveChart): Figure<never> {
  const symbols = { line: 'line', joined: 'line', dashed: 'dashed', dots: 'dot', rings: 'ring' } as const;
  const needsLegend = (frame: Frame) => chart.usesLegend === true || frame.width < frame.fontSize * NARROW;
  return {
    kind: chart.kind,
    title: chart.title,
    legend: chart.series.map(({ name, colour, look }) => ({
      label: name,
      colour,
      symbol: symbols[look],
      isNeededIn: needsLegend,
    })),
    draw: (frame) => drawChart(chart, frame, !needsLegend(frame)),
    table: () => tableOf(chart),
  };
}
