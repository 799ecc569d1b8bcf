import { scaleLinear, scaleLog, type ScaleContinuousNumeric } from 'd3';
import { clamp } from '../../core/arrays';
import { formatNumber, superscript } from '../../core/format';
import { axisNameIn, smallestTextIn, type Drawing, type Frame } from '../kit/figure';
import { LEADING, onLines } from '../kit/names';
import { marker } from '../kit/marker';
import { hairline } from '../kit/paint';
import { inset, type Box, type Shape } from '../kit/shapes';
import { fitTexts, spread, widest } from '../kit/text';
import type { Colour } from '../kit/theme';

type Scale = ScaleContinuousNumeric<number, number>;

export interface AxisSpec {
  readonly title: string;
  readonly domain: readonly [number, number];
  readonly log?: boolean;
  /** Ticks at whole numbers only. */
  readonly whole?: boolean;
  /** Replaces the chosen ticks. */
  readonly ticks?: readonly number[];
  readonly format?: (value: number) => string;
}

export interface Plot {
  readonly area: Box;
  /** The scales follow the frame's camera. Mark what is drawn with them `clipped`. */
  readonly x: Scale;
  readonly y: Scale;
  /** Grid, axes, ticks and titles. */
  readonly shapes: readonly Shape<never>[];
  /** Pass it on in the drawing to let the chart zoom. */
  readonly zoom: Drawing['zoom'];
}

const MAX_ZOOM = 1000;

const isPowerOfTen = (value: number) => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-9;

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 10 });
const formatCompact = (tick: number) => compact.format(tick).replace('K', 'k').replace('-', '−');
/** "2.125M" is still read at a glance, and "4.33042M" is not. */
const MAX_COMPACT_LENGTH = 6;

/** Powers of ten are written as such where one of them would be long, and an axis that runs into millions as "2.5M". */
function formatFor(spec: AxisSpec, ticks: readonly number[]): (value: number) => string {
  if (spec.format) return spec.format;
  const isLong = (tick: number) => Math.abs(Math.log10(tick)) > 4.5;
  if (spec.log && ticks.every(isPowerOfTen) && ticks.some(isLong))
    return (value) => `10${superscript(Math.round(Math.log10(value)))}`;
  const isLarge =
    ticks.some((tick) => Math.abs(tick) >= 1e6) &&
    ticks.every((tick) => formatCompact(tick).length <= MAX_COMPACT_LENGTH);
  return isLarge ? formatCompact : (value) => formatNumber(value, 8);
}

/** An axis' title in its length, and how much deeper it is than one line. */
function fitTitle(title: string, length: number, frame: Frame) {
  const smallest = Math.max(smallestTextIn(frame), frame.fontSize * 0.85);
  const { size, lines, mostLines } = fitTexts([title], length, frame.fontSize, smallest);
  return { size, lines: lines[0]!, extra: (mostLines - 1) * size * LEADING };
}

/** `view` runs from the axis' low end. */
function scaleOf({ domain: [low, high], log }: AxisSpec, view: readonly number[]): Scale {
  const scale: Scale = log ? scaleLog() : scaleLinear();
  scale.domain([low, high > low ? high : log ? low * 10 : low + 1]);
  return scale.domain(view.map((share) => scale.invert(share)));
}

function ticksOf(spec: AxisSpec, scale: Scale, most: number): number[] {
  const [low, high] = scale.domain() as [number, number];
  const count = Math.max(2, Math.floor(most));
  let ticks = spec.ticks?.filter((tick) => tick >= low - 1e-9 && tick <= high + 1e-9) ?? scale.ticks(count);
  if (spec.log && !spec.ticks) {
    const leading = (digits: string) => ticks.filter((tick) => digits.includes(tick.toExponential()[0]!));
    ticks = [ticks, leading('125'), leading('1')].find((kept) => kept.length <= count) ?? leading('1');
  }
  if (spec.whole) ticks = ticks.filter(Number.isInteger);
  const every = Math.ceil(ticks.length / (count + 1));
  return ticks.filter((_, index) => index % every === 0);
}

/** Lays out a chart in the frame. `margin` keeps room for labels beside or above the plot. */
export function drawAxes(
  frame: Frame,
  across: AxisSpec,
  up: AxisSpec,
  margin: { right?: number; top?: number } = {},
): Plot {
  const { theme, fontSize, camera } = frame;
  const size = fontSize * 0.9;

  const x = scaleOf(across, camera.x);
  const y = scaleOf(up, [1 - camera.y[1], 1 - camera.y[0]]);
  const [xTitle, yTitle] = [
    fitTitle(axisNameIn(frame, across.title), frame.width, frame),
    fitTitle(axisNameIn(frame, up.title), frame.height, frame),
  ];
  const yTicks = ticksOf(up, y, (frame.height - fontSize * 4) / (size * 3.6));
  const formatY = formatFor(up, yTicks);
  const left = widest(yTicks.map(formatY), size) + fontSize * 2.3 + yTitle.extra;
  const sample = ticksOf(across, x, 5);
  const tickWidth = widest(sample.map(formatFor(across, sample)), size);
  const right = Math.max(margin.right ?? 0, tickWidth / 2 + 2);
  const area = inset(frame, margin.top ?? size, right, fontSize * 3.2 + xTitle.extra, left);
  const [bottom, end] = [area.y + area.height, area.x + area.width];
  x.range([area.x, end]);
  y.range([bottom, area.y]);
  const xTicks = ticksOf(
    across,
    x,
    area.width / Math.max(size * (across.log ? 3.4 : 5), tickWidth + size * 2),
  );
  const formatX = formatFor(across, xTicks);
  /** A title is centred on its axis, as far as the frame allows. */
  const centred = (title: typeof xTitle, middle: number, start: number, length: number) => {
    const half = Math.min(length, widest(title.lines, title.size)) / 2;
    return clamp(middle, start + half, start + length - half);
  };

  const rule = (
    key: string,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    stroke: string,
  ): Shape<never> => ({
    type: 'line',
    key,
    x1,
    y1,
    x2,
    y2,
    stroke,
    strokeWidth: hairline(frame),
  });
  const tick = { type: 'text', size, fill: theme.muted } as const;
  const title = { type: 'text', text: '', anchor: 'middle', fill: theme.ink } as const;
  const shapes: Shape<never>[] = [
    ...yTicks.flatMap((value): Shape<never>[] => [
      rule(`y grid ${value}`, area.x, y(value), end, y(value), theme.line),
      {
        ...tick,
        key: `y tick ${value}`,
        x: area.x - size * 0.5,
        y: y(value),
        text: formatY(value),
        anchor: 'end',
      },
    ]),
    ...xTicks.flatMap((value): Shape<never>[] => [
      rule(`x mark ${value}`, x(value), bottom, x(value), bottom + size * 0.35, theme.edge),
      {
        ...tick,
        key: `x tick ${value}`,
        x: x(value),
        y: bottom + size * 1.15,
        text: formatX(value),
        anchor: 'middle',
      },
    ]),
    rule('x axis', area.x, bottom, end, bottom, theme.edge),
    ...onLines(
      {
        ...title,
        key: 'x title',
        size: xTitle.size,
        x: centred(xTitle, area.x + area.width / 2, frame.x, frame.width),
        y: bottom + fontSize * 2.5 + xTitle.extra / 2,
      },
      xTitle.lines,
    ),
    ...onLines(
      {
        ...title,
        key: 'y title',
        size: yTitle.size,
        x: frame.x + fontSize * 0.65 + yTitle.extra / 2,
        y: centred(yTitle, area.y + area.height / 2, frame.y, frame.height),
        angle: -90,
      },
      yTitle.lines,
    ),
  ];
  return { area, x, y, shapes, zoom: { area, maxScale: { x: MAX_ZOOM, y: MAX_ZOOM } } };
}

export interface EndLabel {
  readonly text: string;
  /** Where its curve ends. */
  readonly y: number;
  readonly fill: string;
  /** A method's colour: its marker stands before the text. */
  readonly mark?: Colour;
}

/** In font sizes. */
export const MARK_ROOM = 0.9;

/** The right margin that these end labels need. */
export const endLabelRoom = (frame: Frame, texts: readonly string[]): number =>
  Math.min(frame.width * 0.36, widest(texts, frame.fontSize * 0.9) + frame.fontSize * 1.3);

/** Names curves at their ends, right of the plot, moved apart and tied to their curves where they would collide. */
export function drawEndLabels(frame: Frame, { area }: Plot, labels: readonly EndLabel[]): Shape<never>[] {
  const shown = labels.filter(({ y }) => y >= area.y - 1 && y <= area.y + area.height + 1);
  const markRoom = shown.some(({ mark }) => mark) ? frame.fontSize * MARK_ROOM : 0;
  const [end, x] = [area.x + area.width, area.x + area.width + frame.fontSize * 1.2 + markRoom];
  const smallest = smallestTextIn(frame);
  const { size, lines } = fitTexts(
    shown.map(({ text }) => text),
    frame.x + frame.width - x,
    clamp(area.height / (shown.length * 1.25), smallest, frame.fontSize * 0.9),
    smallest,
  );
  const places = spread(
    shown.map(({ y }) => y),
    lines.map(({ length }) => size * (1.25 + (length - 1) * LEADING)),
    area.y,
    area.y + area.height,
  );
  return shown.flatMap(({ text, y, fill, mark }, index): Shape<never>[] => [
    {
      type: 'line',
      key: `tie ${index}`,
      x1: end + size * 0.2,
      y1: y,
      x2: x - markRoom - size * 0.25,
      y2: places[index]!,
      stroke: fill,
      strokeWidth: hairline(frame) * 0.7,
    },
    ...(mark ? marker(frame, `end marker ${index}`, { x: x - markRoom * 0.7, y: places[index]! }, mark) : []),
    ...onLines({ type: 'text', key: `end ${index}`, x, y: places[index]!, text, size, fill }, lines[index]!),
  ]);
}
