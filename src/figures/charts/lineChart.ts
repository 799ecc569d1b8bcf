import { least } from 'd3';
import { ascending } from '../../core/arrays';
import { formatNumber } from '../../core/format';
import type { Drawing, Figure, Frame, LegendItem, Table } from '../kit/figure';
import { hairline } from '../kit/paint';
import type { Point, Shape } from '../kit/shapes';
import { isMethodColour, swatchOf } from '../kit/theme';
import {
  drawAxes,
  drawEndLabels,
  endLabelRoom,
  MARK_ROOM,
  type AxisSpec,
  type EndLabel,
  type Plot,
} from './axes';
import { drawLevelNames, drawLevels, drawMarker, type Level, type Marker } from './guides';
import { readOutNearest, readOutSteps } from './readOut';
import { drawSeries, drawStepMarkers, isStepped, LEGEND_SYMBOLS, type Series } from './series';

export interface LineChart<Value> {
  readonly kind: string;
  readonly title: string;
  readonly across: AxisSpec & { readonly describe: (x: number) => string };
  readonly up: AxisSpec;
  readonly series: readonly Series<Value>[];
  readonly levels?: readonly Level[];
  /** The levels are named on the plot, and not beside it. */
  readonly namesLevelsInside?: boolean;
  readonly marker?: Marker;
  /** Ringed on the chart. */
  readonly chosen?: Point;
  /** In font sizes. In a narrower frame, a legend names the series in place of labels at their ends. */
  readonly minWidthForLabels?: number;
  /** In font sizes. */
  readonly topMargin?: number;
}

export const isNarrow = (
  { minWidthForLabels = 36 }: Pick<LineChart<never>, 'minWidthForLabels'>,
  frame: Frame,
): boolean => frame.width < frame.fontSize * minWidthForLabels;

/** The value of a series at the plot's right edge, if it gets there. Steps always do, as they keep their level. */
function valueAtEdge<Value>(series: Series<Value>, { area, x }: Plot): number | undefined {
  const [last, edge] = [series.points.at(-1), area.x + area.width];
  if (!last || isStepped(series)) return last?.y;
  return x(last.x) >= edge - 1 ? least(series.points, (point) => Math.abs(x(point.x) - edge))!.y : undefined;
}

const isMarked = ({ look, colour }: Series<unknown>) => look === 'steps' && isMethodColour(colour);

const drawRing = ({ x, y }: Point, frame: Frame): Shape<never> => ({
  type: 'circle',
  key: 'chosen',
  x,
  y,
  radius: frame.fontSize * 0.5,
  stroke: frame.theme.ink,
  strokeWidth: hairline(frame) * 1.5,
  clipped: true,
});

export function drawLineChart<Value>(chart: LineChart<Value>, frame: Frame): Drawing<Value> {
  const { across, series, levels = [], namesLevelsInside, chosen, topMargin = 1.7 } = chart;
  const { theme, fontSize } = frame;
  const named = isNarrow(chart, frame) ? [] : series;
  const levelLabels = (namesLevelsInside ? [] : levels).map(({ name, y, text }) => ({
    text: isNarrow(chart, frame) ? name : `${name} ${text ?? formatNumber(y)}`,
    y,
    fill: theme.muted,
  }));
  const texts = [...levelLabels.map(({ text }) => text), ...named.map(({ name, label }) => label ?? name)];
  const markRoom = named.some(isMarked) ? fontSize * MARK_ROOM : 0;
  const right = texts.length > 0 || series.some(isStepped) ? endLabelRoom(frame, texts) + markRoom : 0;
  const plot = drawAxes(frame, across, chart.up, { right, top: fontSize * topMargin });
  // A logarithmic axis has no place for the start of a run, at 0.
  const stepX = ({ x }: Point) => plot.x(Math.max(across.domain[0], x));
  const labels: EndLabel[] = [
    ...levelLabels,
    ...named.flatMap((one) => {
      const y = valueAtEdge(one, plot);
      return y === undefined
        ? []
        : [
            {
              text: one.label ?? one.name,
              y,
              fill: swatchOf(theme, one.colour).ink,
              mark: isMarked(one) ? one.colour : undefined,
            },
          ];
    }),
  ];
  return {
    shapes: [
      ...plot.shapes,
      ...drawLevels(levels, plot, frame),
      ...drawMarker(chart.marker, plot, frame),
      ...series.flatMap((one) => drawSeries(one, plot, frame, stepX)),
      ...drawStepMarkers(series, plot, frame, stepX),
      ...(namesLevelsInside ? drawLevelNames(levels, plot, frame) : []),
      ...(chosen ? [drawRing({ x: stepX(chosen), y: plot.y(chosen.y) }, frame)] : []),
      ...drawEndLabels(
        frame,
        plot,
        labels.map((label) => ({ ...label, y: plot.y(label.y) })),
      ),
    ],
    zoom: series.some(({ points }) => points.length > 0) ? plot.zoom : undefined,
    probe: (point) =>
      series.every(isStepped)
        ? readOutSteps(series, across.describe, plot, frame, point, stepX)
        : readOutNearest(series, across.describe, plot, frame, point),
  };
}

function tableOf<Value>({ across, series }: LineChart<Value>): Table {
  const xs = [...new Set(series.flatMap(({ points }) => points.map(({ x }) => x)))].sort(ascending);
  return {
    columns: [across.title, ...series.map(({ name }) => name)],
    rows: xs.map((at) => [
      String(at),
      ...series.map(({ points }) => points.find(({ x }) => x === at)?.text ?? ''),
    ]),
  };
}

const legendOf = <Value>(chart: LineChart<Value>): LegendItem[] =>
  chart.series.map((series) => ({
    label: series.name,
    colour: series.colour,
    symbol: LEGEND_SYMBOLS[series.look],
    hasMarker: isStepped(series),
    // In greyscale an end label cannot say which of several steps at one level it names.
    isNeededIn: (frame) =>
      isNarrow(chart, frame) || (frame.theme.isGreyscale && isStepped(series) && chart.series.length > 1),
  }));

/** Series on shared axes, named at their ends and read out together on pointing. */
export const lineChartFigure = <Value = never>(chart: LineChart<Value>): Figure<Value> => ({
  kind: chart.kind,
  title: chart.title,
  legend: legendOf(chart),
  draw: (frame) => drawLineChart(chart, frame),
  table: () => tableOf(chart),
});
