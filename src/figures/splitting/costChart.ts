import { extent, line, ticks } from 'd3';
import { plural } from '../../core/format';
import { formatMoney, moneyHeading } from '../../core/model/units';
import { drawAxes, type Plot } from '../charts/axes';
import { WHOLE_VIEW, type Figure, type Frame } from '../kit/figure';
import { curveStroke, guideStroke, hairline } from '../kit/paint';
import type { Shape } from '../kit/shapes';
import { widest } from '../kit/text';
import { swatchOf, type Colour } from '../kit/theme';
import { drawCosts } from './costLabels';
import type { CostPath, CostPoint } from './costPath';

const tipOf = ({ plant }: CostPath, { duplicates, cost }: CostPoint) =>
  `${plural(duplicates, 'duplicate')}: ${formatMoney(plant, cost)}`;

function drawPath(
  frame: Frame,
  { x, y }: Plot,
  path: CostPath,
  name: string,
  points: readonly CostPoint[],
  colour: Colour,
  dash?: string,
): Shape<never>[] {
  const d =
    line<CostPoint>(
      (point) => x(point.duplicates),
      (point) => y(point.cost),
    ).digits(2)(points) ?? '';
  const radius = Math.min(frame.fontSize * 0.32, Math.max(hairline(frame), (x(1) - x(0)) / 3));
  const { fill } = swatchOf(frame.theme, colour);
  return [
    { type: 'path', key: name, d, ...curveStroke(frame, colour), dash },
    ...points.map((point, index): Shape<never> => ({
      type: 'circle',
      key: `${name} ${index}`,
      x: x(point.duplicates),
      y: y(point.cost),
      radius,
      fill,
      tip: tipOf(path, point),
    })),
  ];
}

function drawTried(
  frame: Frame,
  { x, y }: Plot,
  { plant, made, tried = [], trying }: CostPath,
): Shape<never>[] {
  const { theme, fontSize } = frame;
  const last = made.at(-1)!;
  const [from, across] = [{ x1: x(last.duplicates), y1: y(last.cost) }, x(last.duplicates + 1)];
  const ray = (key: string, cost: number, stroke: string, weight: number): Shape<never>[] => {
    const look = { stroke, strokeWidth: hairline(frame) * weight };
    const tip = `A cut that would cost ${formatMoney(plant, cost)}`;
    return [
      { type: 'line', key, ...from, x2: across, y2: y(cost), ...look },
      {
        type: 'circle',
        key,
        x: across,
        y: y(cost),
        radius: fontSize * 0.28,
        fill: theme.paper,
        tip,
        ...look,
      },
    ];
  };
  // Cuts that would be drawn on top of each other are drawn once.
  const apart = new Map(tried.map((cost) => [Math.round(y(cost) / hairline(frame) / 2), cost]));
  return [
    ...[...apart.values()].flatMap((cost) => ray(`tried ${last.duplicates} ${cost}`, cost, theme.edge, 1)),
    ...(trying === undefined ? [] : ray('trying', trying, theme.accent.fill, 2)),
  ];
}

function drawCostPath(path: CostPath, frame: Frame): Shape<never>[] {
  const { plant, allPoints, best, colour, made, escapePath } = path;
  const { theme, fontSize } = frame;
  const [low = 0, high = 0] = extent([...allPoints, ...(best ? [best] : [])], ({ cost }) => cost);
  // Room for a line of text above the dearest point and below the cheapest.
  const margin =
    (high - low || 1) * Math.min(0.6, (fontSize * 2.2) / Math.max(1, frame.height - fontSize * 8.5));
  const most = allPoints.reduce((largest, { duplicates }) => Math.max(largest, duplicates), 1);
  // And for a cost beside the first point and the last, in the width that the vertical axis leaves.
  const text =
    widest(
      [made[0]!.cost, high].map((cost) => formatMoney(plant, cost)),
      fontSize,
    ) +
    fontSize * 0.5;
  const side = most * Math.min(0.4, text / Math.max(1, frame.width - 3 * text - fontSize * 2));
  const plot = drawAxes(
    frame,
    {
      title: 'Duplicates',
      domain: [-side, most + side / 2],
      ticks: ticks(0, most, 6).filter(Number.isInteger),
    },
    { title: moneyHeading(plant, 'Cost'), domain: [low - margin, high + margin] },
    { right: Math.min(text / 2, frame.width / 8) },
  );
  const { area, y } = plot;
  const shapes = [...plot.shapes];
  if (best) {
    const [level, size] = [y(best.cost), fontSize * 0.9];
    const text = `${best.label} ${formatMoney(plant, best.cost)}`;
    shapes.push(
      {
        type: 'line',
        key: 'best',
        x1: area.x,
        x2: area.x + area.width,
        y1: level,
        y2: level,
        ...guideStroke(frame, 'good'),
      },
      {
        type: 'text',
        key: 'best',
        x: area.x + size * 0.3,
        y: level + size * 1.15,
        text,
        size,
        fill: theme.good.ink,
      },
    );
  }
  return [
    ...shapes,
    ...drawTried(frame, plot, path),
    ...(escapePath
      ? drawPath(frame, plot, path, 'escape', escapePath, 'neutral', guideStroke(frame).dash)
      : []),
    ...drawPath(frame, plot, path, 'made', made, colour),
    ...drawCosts(frame, plot, path),
  ];
}

/** A figure with the cost path beside it, or below it where the frame is tall. It still glides as the figure does. */
export const withCostPath = <Value>(figure: Figure<Value>, path: CostPath): Figure<Value> => ({
  ...figure,
  draw(frame) {
    const { x, y, width, height, fontSize } = frame;
    const gap = fontSize * 1.2;
    const isWide = width >= height * 1.15;
    const size = isWide ? Math.min(width * 0.36, fontSize * 26) : Math.min(height * 0.38, fontSize * 16);
    const tall = Math.min(height, size * 1.2);
    const pane = isWide
      ? { x: x + width - size, y: y + (height - tall) / 2, width: size, height: tall }
      : { x, y: y + height - size, width, height: size };
    if (Math.min(pane.width, pane.height) < fontSize * 9) return figure.draw(frame);
    const drawing = figure.draw({
      ...frame,
      ...(isWide ? { width: width - size - gap } : { height: height - size - gap / 2 }),
    });
    const chart = drawCostPath(path, { ...frame, ...pane, camera: WHOLE_VIEW });
    return {
      ...drawing,
      shapes: [...drawing.shapes, ...chart.map((shape) => ({ ...shape, key: `path ${shape.key}` }))],
    };
  },
});
