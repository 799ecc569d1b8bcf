import type { Drawing, Figure, Frame, LegendItem } from './figure';
import { curveStroke, guideStroke, hairline, shadedArea } from './paint';
import { inset, type Box, type Shape } from './shapes';
import { shorten, textWidth, wrap } from './text';
import { swatchOf } from './theme';

function legendSymbol(frame: Frame, key: string, { symbol, colour }: LegendItem, box: Box): Shape<never>[] {
  const { fill } = swatchOf(frame.theme, colour);
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const line = { type: 'line', key, x1: box.x, x2: box.x + box.width, y1: middle.y, y2: middle.y } as const;
  const circle = { type: 'circle', key, ...middle, radius: box.height * 0.4 } as const;
  if (symbol === 'line') return [{ ...line, ...curveStroke(frame, colour) }];
  if (symbol === 'dashed') return [{ ...line, ...guideStroke(frame, colour) }];
  if (symbol === 'area') return shadedArea(frame, key, box, colour);
  if (symbol === 'ring') return [{ ...circle, stroke: fill, strokeWidth: hairline(frame) * 1.5 }];
  return [
    symbol === 'dot' ? { ...circle, fill } : { type: 'rect', key, ...box, radius: box.height / 6, fill },
  ];
}

/** Centred lines of items along the bottom of the frame. */
function drawLegend(frame: Frame, items: readonly LegendItem[]): { shapes: Shape<never>[]; height: number } {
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
      const x = frame.x + (frame.width - line.width) / 2 + item.offset;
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

/** The figure with its title above and its legend below, all inside the frame. */
export function compose<Value>(
  figure: Figure<Value>,
  frame: Frame,
  { title = false, legend = true } = {},
): Drawing<Value> {
  const size = frame.fontSize * 1.15;
  const heading = (title ? wrap(figure.title, frame.width, size, true) : []).map(
    (text, line): Shape<Value> => ({
      ...{ type: 'text', key: `title ${line}`, text, size, bold: true, anchor: 'middle' },
      ...{ x: frame.x + frame.width / 2, y: frame.y + (line + 0.5) * size * 1.3, fill: frame.theme.ink },
    }),
  );
  const key = drawLegend(frame, (legend && figure.legend) || []);
  const top = heading.length > 0 ? (heading.length * 1.3 + 0.6) * size : 0;
  const drawing = figure.draw({ ...frame, ...inset(frame, top, 0, key.height) });
  return { ...drawing, shapes: [...drawing.shapes, ...heading, ...key.shapes] };
}
