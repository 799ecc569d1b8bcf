import { clamp, range, sum } from '../../core/arrays';
import { boundsOf } from './bounds';
import type { Drawing, Figure, Frame, LegendItem } from './figure';
import { marker } from './marker';
import { onLines } from './names';
import { curveStroke, guideStroke, hairline, shadedArea, trianglePath } from './paint';
import { inset, type Box, type Point, type Shape, type TextLook } from './shapes';
import { widest, wrap, wrapEvenly } from './text';
import { swatchOf } from './theme';

function legendSymbol(
  frame: Frame,
  key: string,
  { symbol, colour, hasMarker }: LegendItem,
  box: Box,
): Shape<never>[] {
  const { fill } = swatchOf(frame.theme, colour);
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const line = { type: 'line', key, x1: box.x, x2: box.x + box.width, y1: middle.y, y2: middle.y } as const;
  const circle = { type: 'circle', key, ...middle, radius: box.height * 0.4 } as const;
  if (symbol === 'line')
    return [
      { ...line, ...curveStroke(frame, colour) },
      ...(hasMarker ? marker(frame, key, middle, colour) : []),
    ];
  if (symbol === 'dashed') return [{ ...line, ...guideStroke(frame, colour) }];
  if (symbol === 'area') return shadedArea(frame, key, box, colour);
  if (symbol === 'triangle')
    return [{ type: 'path', key, d: trianglePath(middle, box.height * 0.8, 'left'), fill }];
  if (symbol === 'ring') return [{ ...circle, stroke: fill, strokeWidth: hairline(frame) * 1.5 }];
  return [
    symbol === 'dot' ? { ...circle, fill } : { type: 'rect', key, ...box, radius: box.height / 6, fill },
  ];
}

/** The items along the bottom of the frame: on one line, or in as few lines of aligned columns as will fit. */
function drawLegend(frame: Frame, items: readonly LegendItem[], centreFor = (width: number) => width / 2) {
  const size = frame.fontSize * 0.9;
  const gap = size * 1.4;
  const entries = items.map((item) => {
    const lead = size * (item.symbol === 'line' || item.symbol === 'dashed' ? 3.3 : 1.4);
    const label = wrap(item.label, frame.width - lead, size);
    return { item, label, lead, width: lead + widest(label, size) };
  });
  const widthsIn = (lines: number) => {
    const count = Math.ceil(entries.length / lines);
    return range(count).map((column) =>
      Math.max(...entries.filter((_, index) => index % count === column).map(({ width }) => width + gap)),
    );
  };
  let lines = 1;
  while (lines < entries.length && sum(widthsIn(lines)) - gap > frame.width) lines++;
  if (entries.some(({ label }) => label.length > 1)) lines = entries.length;
  const widths = widthsIn(lines);
  // Where an item wraps, each has a line to itself.
  const heights = range(lines).map(
    (line) => size * (1.6 + 1.15 * ((entries[line * widths.length]?.label.length ?? 1) - 1)),
  );
  const left = centreFor(sum(widths) - gap) - (sum(widths) - gap) / 2;
  const shapes = entries.flatMap(({ item, label, lead }, index): Shape<never>[] => {
    const x = left + sum(widths.slice(0, index % widths.length));
    const line = Math.floor(index / widths.length);
    const y = frame.y + frame.height - sum(heights.slice(line)) + heights[line]! / 2;
    const key = `legend ${item.label}`;
    const box = { x, y: y - size * 0.45, width: lead - size * 0.5, height: size * 0.9 };
    return [
      ...legendSymbol(frame, `${key} ${item.symbol}`, item, box),
      ...onLines({ type: 'text', key, x: x + lead, y, text: '', size, fill: frame.theme.muted }, label),
    ];
  });
  return { shapes, height: entries.length > 0 ? sum(heights) + size * 0.5 : 0 };
}

/** A sentence under the figure. `lines` are kept for it, so that a series of figures holds still. */
export interface Caption {
  readonly text: string;
  readonly lines: number;
}

export interface Composition {
  readonly title?: boolean;
  readonly legend?: boolean;
  readonly caption?: Caption;
  /** Title and legend are centred on what is drawn, and the title comes down to it. */
  readonly isTight?: boolean;
}

const LEADING = 1.3;

const centredLines = (key: string, lines: readonly string[], top: Point, look: TextLook & { fill: string }) =>
  lines.map((text, line): Shape<never> => ({
    type: 'text',
    key: `${key} ${line}`,
    text,
    anchor: 'middle',
    ...look,
    x: top.x,
    y: top.y + (line + 0.5) * look.size * LEADING,
  }));

/** A title's lines in a frame, and the height that they take with the gap below them. */
export function headingOf(title: string, { width, fontSize, theme }: Frame, scale = 1.15) {
  const size = fontSize * scale;
  const lines = title ? wrapEvenly(title, width, size, true) : [];
  return {
    width: widest(lines, size, true),
    height: lines.length > 0 ? (lines.length * LEADING + 0.6) * size : 0,
    draw: (top: Point) => centredLines('title', lines, top, { size, bold: true, fill: theme.ink }),
  };
}

/** The figure with its title above, and its legend and caption below, all inside the frame. */
export function compose<Value>(
  figure: Figure<Value>,
  frame: Frame,
  { title = false, legend = true, caption, isTight = false }: Composition = {},
): Drawing<Value> {
  const { fontSize, theme } = frame;
  const heading = headingOf(title ? figure.title : '', frame);
  const items = ((legend && figure.legend) || []).filter(({ isNeededIn }) => isNeededIn?.(frame) ?? true);
  const captionHeight = caption?.lines ? (caption.lines * LEADING + 0.6) * fontSize : 0;
  const legendHeight = drawLegend(frame, items).height;
  const room = inset(frame, heading.height, 0, legendHeight + captionHeight);
  const drawing = figure.draw({ ...frame, ...room });

  const drawn = ((isTight || items.length > 0) && boundsOf(drawing)) || room;
  const spareBelow = Math.max(0, room.y + room.height - drawn.y - drawn.height - fontSize * 0.3);
  const spareAbove = isTight ? Math.max(0, drawn.y - room.y) : 0;
  const centreFor = (width: number) =>
    isTight
      ? clamp(drawn.x + drawn.width / 2, frame.x + width / 2, frame.x + frame.width - width / 2)
      : frame.x + frame.width / 2;
  const key = drawLegend({ ...frame, ...inset(frame, 0, 0, captionHeight + spareBelow) }, items, centreFor);
  const titleAt = { x: centreFor(heading.width), y: frame.y + spareAbove };
  const captionAt = { x: centreFor(frame.width), y: frame.y + frame.height - captionHeight + fontSize * 0.6 };
  const sentence = caption?.lines ? wrap(caption.text, frame.width, fontSize) : [];
  return {
    ...drawing,
    shapes: [
      ...drawing.shapes,
      ...heading.draw(titleAt),
      ...key.shapes,
      ...centredLines('caption', sentence, captionAt, { size: fontSize, fill: theme.ink }),
    ],
  };
}
