import { clamp } from '../../core/arrays';
import { boundsOf } from './bounds';
import type { Drawing, Figure, Frame, LegendItem } from './figure';
import { curveStroke, guideStroke, hairline, shadedArea, trianglePath } from './paint';
import { inset, type Box, type Point, type Shape, type TextLook } from './shapes';
import { shorten, textWidth, widest, wrap } from './text';
import { swatchOf } from './theme';

function legendSymbol(frame: Frame, key: string, { symbol, colour }: LegendItem, box: Box): Shape<never>[] {
  const { fill } = swatchOf(frame.theme, colour);
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const line = { type: 'line', key, x1: box.x, x2: box.x + box.width, y1: middle.y, y2: middle.y } as const;
  const circle = { type: 'circle', key, ...middle, radius: box.height * 0.4 } as const;
  if (symbol === 'line') return [{ ...line, ...curveStroke(frame, colour) }];
  if (symbol === 'dashed') return [{ ...line, ...guideStroke(frame, colour) }];
  if (symbol === 'area') return shadedArea(frame, key, box, colour);
  if (symbol === 'triangle')
    return [{ type: 'path', key, d: trianglePath(middle, box.height * 0.8, 'left'), fill }];
  if (symbol === 'ring') return [{ ...circle, stroke: fill, strokeWidth: hairline(frame) * 1.5 }];
  return [
    symbol === 'dot' ? { ...circle, fill } : { type: 'rect', key, ...box, radius: box.height / 6, fill },
  ];
}

/** Centred lines of items along the bottom of the frame. */
function drawLegend(
  frame: Frame,
  items: readonly LegendItem[],
  centreFor = (width: number) => width / 2,
): { shapes: Shape<never>[]; height: number } {
  const size = frame.fontSize * 0.9;
  const [gap, lineHeight] = [size * 1.4, size * 1.6];
  const lines: { width: number; items: (LegendItem & { offset: number; lead: number })[] }[] = [];
  for (const item of items) {
    const lead = size * (item.symbol === 'line' || item.symbol === 'dashed' ? 2.7 : 1.4);
    const label = shorten(item.label, frame.width - lead, size);
    const width = lead + textWidth(label, size);
    if (!lines.at(-1) || lines.at(-1)!.width + gap + width > frame.width)
      lines.push({ width: -gap, items: [] });
    const line = lines.at(-1)!;
    line.items.push({ ...item, label, lead, offset: line.width + gap });
    line.width += gap + width;
  }
  const shapes = lines.flatMap((line, index) =>
    line.items.flatMap((item): Shape<never>[] => {
      const x = centreFor(line.width) - line.width / 2 + item.offset;
      const y = frame.y + frame.height - (lines.length - index - 0.5) * lineHeight;
      const key = `legend ${item.label}`;
      const box = { x, y: y - size * 0.45, width: item.lead - size * 0.5, height: size * 0.9 };
      return [
        ...legendSymbol(frame, `${key} ${item.symbol}`, item, box),
        { type: 'text', key, x: x + item.lead, y, text: item.label, size, fill: frame.theme.muted },
      ];
    }),
  );
  return { shapes, height: lines.length > 0 ? lines.length * lineHeight + size * 0.5 : 0 };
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
    ...{ type: 'text', key: `${key} ${line}`, text, anchor: 'middle', ...look },
    ...{ x: top.x, y: top.y + (line + 0.5) * look.size * LEADING },
  }));

/** The figure with its title above, and its legend and caption below, all inside the frame. */
export function compose<Value>(
  figure: Figure<Value>,
  frame: Frame,
  { title = false, legend = true, caption, isTight = false }: Composition = {},
): Drawing<Value> {
  const { fontSize, theme } = frame;
  const size = fontSize * 1.15;
  const heading = title ? wrap(figure.title, frame.width, size, true) : [];
  const items = ((legend && figure.legend) || []).filter(({ isNeededIn }) => isNeededIn?.(frame) ?? true);
  const top = heading.length > 0 ? (heading.length * LEADING + 0.6) * size : 0;
  const captionHeight = caption?.lines ? (caption.lines * LEADING + 0.6) * fontSize : 0;
  const legendHeight = drawLegend(frame, items).height;
  const room = inset(frame, top, 0, legendHeight + captionHeight);
  const drawing = figure.draw({ ...frame, ...room });

  const drawn = ((isTight || items.length > 0) && boundsOf(drawing)) || room;
  const spareBelow = Math.max(0, room.y + room.height - drawn.y - drawn.height - fontSize * 0.3);
  const spareAbove = isTight ? Math.max(0, drawn.y - room.y) : 0;
  const centreFor = (width: number) =>
    isTight
      ? clamp(drawn.x + drawn.width / 2, frame.x + width / 2, frame.x + frame.width - width / 2)
      : frame.x + frame.width / 2;
  const key = drawLegend({ ...frame, ...inset(frame, 0, 0, captionHeight + spareBelow) }, items, centreFor);
  const titleAt = { x: centreFor(widest(heading, size, true)), y: frame.y + spareAbove };
  const captionAt = { x: centreFor(frame.width), y: frame.y + frame.height - captionHeight + fontSize * 0.6 };
  const sentence = caption?.lines ? wrap(caption.text, frame.width, fontSize) : [];
  return {
    ...drawing,
    shapes: [
      ...drawing.shapes,
      ...centredLines('title', heading, titleAt, { size, bold: true, fill: theme.ink }),
      ...key.shapes,
      ...centredLines('caption', sentence, captionAt, { size: fontSize, fill: theme.ink }),
    ],
  };
}
