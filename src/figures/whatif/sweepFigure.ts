import { line } from 'd3';
import { clamp, range } from '../../core/arrays';
import { formatNumber, plural } from '../../core/format';
import { dialLabel, dialName, formatDialValue } from '../../core/whatif/dial';
import { costAt } from '../../core/whatif/envelope';
import { bandAt, summariseLayout } from '../../core/whatif/readSweep';
import { ignoresBudget, type Band } from '../../core/whatif/sweep';
import type { Plot } from '../charts/axes';
import { uprightLine } from '../charts/guides';
import type { Figure, Frame, LegendItem, Probe } from '../kit/figure';
import { curveStroke, guideStroke, hairline } from '../kit/paint';
import { contains, inset, overlaps, type Box, type Point, type Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';
import { HEADING_ROOM, sweepPlot, type AxisKind } from './sweepPlot';
import { costLineText, provisoOf, spanOf, statusText, startOf, type SweepChart } from './sweptLayouts';

/** A straight line bends on a logarithmic axis, and is drawn in this many pieces. */
const CURVE_PIECES = 16;

/** The bands that are in view, cut to it. */
function inView({ layouts }: SweepChart, { x }: Plot) {
  const [low, high] = x.domain() as [number, number];
  return layouts
    .map((band, index) => ({
      band,
      index,
      left: x(clamp(band.from, low, high)),
      right: x(clamp(band.to, low, high)),
    }))
    .filter(({ left, right }) => right > left);
}

function drawBands(chart: SweepChart, plot: Plot, frame: Frame): Shape<never>[] {
  const { theme } = frame;
  const { area } = plot;
  const shown = inView(chart, plot).map(({ index, left, right }) => ({
    index,
    box: { ...area, x: left, width: right - left },
  }));
  const look = { fill: theme.accent.tint, stroke: theme.accent.fill, strokeWidth: hairline(frame) };
  return [
    ...shown
      .filter(({ index }) => index % 2 === 0)
      .map(
        ({ index, box }) => ({ type: 'rect', key: `band ${index}`, ...box, fill: theme.surface }) as const,
      ),
    ...shown
      .filter(({ index }) => index === chart.selected)
      .map(({ box }) => ({ type: 'rect', key: 'selected', ...box, ...look }) as const),
  ];
}

/** Above each band, as much of its name, cells and duplicates as fits. */
function drawHeadings(chart: SweepChart, plot: Plot, { theme, fontSize }: Frame): Shape<never>[] {
  const size = fontSize * 0.9;
  return inView(chart, plot).flatMap(({ band, index, left, right }) => {
    const fits = (text: string) =>
      textWidth(text, size, true) + size * (text.includes(' ') ? 0.7 : 0.3) <= right - left;
    const doubt = band.status === 'proven' ? '' : '?';
    const facts = [
      plural(band.now.cells.length, 'cell'),
      plural(band.now.duplicateCount, 'duplicate'),
    ].filter(fits);
    const name = [band.name + doubt, `${index + 1}${doubt}`].find(fits);
    return (name ? [name, ...facts] : []).map((text, row) => ({
      ...({
        type: 'text',
        key: `heading ${index} ${row}`,
        text,
        size,
        anchor: 'middle',
        bold: row === 0,
      } as const),
      x: (left + right) / 2,
      y: plot.area.y - size * (3.2 - row * 1.2),
      fill: index === chart.selected ? theme.accent.ink : theme.muted,
    }));
  });
}

function pathOf(band: Band, left: number, right: number, { x, y }: Plot): string {
  const points = range(CURVE_PIECES + 1).map((piece): [number, number] => {
    const at = left + ((right - left) * piece) / CURVE_PIECES;
    return [at, y(costAt(band, x.invert(at)))];
  });
  return line().digits(2)(points)!;
}

function drawCurve(chart: SweepChart, plot: Plot, frame: Frame): Shape<never>[] {
  const { theme, fontSize } = frame;
  const { area, y } = plot;
  const size = fontSize * 0.85;
  const presentLine = { ...area, x: plot.x(chart.value) - size * 0.1, width: size * 0.2 };
  const taken: Box[] = [presentLine];
  const shown = inView(chart, plot);
  const pieces = shown.map(({ band, index, left, right }): Shape<never> => ({
    type: 'path',
    key: `curve ${index}`,
    d: pathOf(band, left, right, plot),
    clipped: true,
    ...curveStroke(frame, index === chart.selected ? 'accent' : 'neutral', index === chart.selected ? 3 : 2),
    ...(band.status !== 'proven' && { dash: guideStroke(frame).dash }),
  }));
  // Where labels would collide, the ends of the selected band keep theirs.
  const remoteness = ({ index }: { index: number }) => Math.abs(index - chart.selected - 0.5);
  const breakpoints = shown
    .slice(1)
    .sort((a, b) => remoteness(a) - remoteness(b))
    .flatMap(({ band, index, left }): Shape<never>[] => {
      const point = { x: left, y: y(costAt(band, band.from)) };
      if (!contains(area, point)) return [];
      const dot: Shape<never> = {
        type: 'circle',
        key: `break ${index}`,
        ...point,
        radius: fontSize * 0.22,
        fill: theme.mark,
      };
      const text = startOf(chart, index);
      const [width, height] = [textWidth(text, size), size * 1.1];
      // The curve rises, which leaves two corners free. The second is used to dodge the present value's line.
      const below = { x: point.x + size * 0.4, y: point.y + size * 0.25, width, height };
      const above = { x: point.x - size * 0.4 - width, y: point.y - size * 0.25 - height, width, height };
      const box = overlaps(presentLine, below) ? above : below;
      const isInside = contains(area, box) && contains(area, { x: box.x + width, y: box.y + height });
      if (!isInside || taken.some((other) => overlaps(other, box))) return [dot];
      taken.push(inset(box, 0, -size * 0.4));
      const label = { x: box.x, y: box.y + height / 2, text, size, fill: theme.ink };
      return [dot, { type: 'text', key: `break ${index}`, ...label }];
    });
  return [...pieces, ...breakpoints];
}

function drawPresent(
  { dial, layouts, value }: SweepChart,
  { area, x, y }: Plot,
  frame: Frame,
): Shape<never>[] {
  const { theme, fontSize } = frame;
  const [low, high] = x.domain() as [number, number];
  const at = x(clamp(value, low, high));
  const name = `now ${formatDialValue(dial, value)}`;
  const text = value < low ? `← ${name}` : value > high ? `${name} →` : name;
  const size = fontSize * 0.9;
  const level = y(costAt(bandAt(layouts, x.invert(at))!, x.invert(at)));
  const isLeft = at < area.x + area.width / 2;
  const isLow = level > area.y + area.height / 2;
  const label: Shape<never> = {
    type: 'text',
    key: 'now',
    text,
    size,
    bold: true,
    anchor: isLeft ? 'start' : 'end',
    fill: theme.ink,
    x: at + size * (isLeft ? 0.4 : -0.4),
    y: isLow ? area.y + size : area.y + area.height - size,
  };
  if (text !== name) return [label];
  return [
    {
      ...uprightLine('now', area, at),
      ...guideStroke(frame),
      stroke: theme.ink,
    },
    {
      type: 'circle',
      key: 'now',
      x: at,
      y: level,
      radius: fontSize * 0.36,
      fill: theme.paper,
      stroke: theme.ink,
      strokeWidth: hairline(frame) * 2,
      clipped: true,
    },
    label,
  ];
}

function probe(
  { problem, dial, layouts }: SweepChart,
  { area, x }: Plot,
  frame: Frame,
  point: Point,
): Probe<number> | undefined {
  if (!contains(inset(area, -frame.fontSize * HEADING_ROOM, 0, 0), point)) return undefined;
  const band = bandAt(layouts, x.invert(point.x))!;
  return {
    value: layouts.indexOf(band),
    tip:
      `${band.name}: ${summariseLayout(problem, band.layout)}\n` +
      `${dialLabel(problem.plant, dial)}: ${spanOf(dial, band)}, ${statusText(band)}\n` +
      `Cost = ${costLineText(band, dial)}`,
  };
}

/** The least cost against one dial, with a band for each optimal layout. There must be at least one. */
export function sweepFigure(chart: SweepChart, axis: AxisKind): Figure<number> {
  const { problem, dial, layouts } = chart;
  const proviso = provisoOf(layouts);
  const change: LegendItem = {
    label: `The best layout ${proviso ? 'so far ' : ''}changes`,
    symbol: 'dot',
    colour: 'neutral',
  };
  const doubt: LegendItem = { label: 'Not proven (?)', symbol: 'dashed', colour: 'neutral' };
  return {
    kind: 'sweep',
    title: `Least cost against ${dialName(problem.plant, dial)}${ignoresBudget(problem, dial) ? ', without the budget' : ''}${proviso}`,
    legend: [...(layouts.length > 1 ? [change] : []), ...(proviso ? [doubt] : [])],
    draw(frame) {
      const plot = sweepPlot(chart, axis, frame);

      return {
        shapes: [
          ...drawBands(chart, plot, frame),
          ...plot.shapes,
          ...drawHeadings(chart, plot, frame),
          ...drawCurve(chart, plot, frame),
          ...drawPresent(chart, plot, frame),
        ],
        probe: (point) => probe(chart, plot, frame, point),
        zoom: plot.zoom,
      };
    },
    table: () => ({
      columns: ['Layout', 'From', 'To', 'Cost', 'Cost at the start', 'Cells', 'Duplicates', 'Status'],
      rows: layouts.map((band) => [
        band.name,
        formatNumber(band.from, 8),
        band.to === Infinity ? 'no end' : formatNumber(band.to, 8),
        costLineText(band, dial),
        ...[costAt(band, band.from), band.now.cells.length, band.now.duplicateCount].map((number) =>
          formatNumber(number),
        ),
        statusText(band),
      ]),
    }),
  };
}
