import { least, line } from 'd3';
import { formatNumber } from '../../core/format';
import { formatMoney, moneyHeading } from '../../core/model/units';
import { summariseLayout, tradeOff } from '../../core/whatif/readSweep';
import { ignoresBudget } from '../../core/whatif/sweep';
import { drawAxes, type Plot } from '../charts/axes';
import type { Figure, Frame, LegendItem } from '../kit/figure';
import { curveStroke, guideStroke, hairline } from '../kit/paint';
import { contains, inset, type Point, type Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';
import { provisoOf, spanOf, statusText, type SweepChart } from './sweptLayouts';

const [ACROSS, UP] = ['Spent on duplicates', 'Size cost of the cells'];

/** A point's number, and for a few what they stand for. The most telling come first, and take the room. */
function drawNames(
  { problem, dial, layouts, selected, present }: SweepChart,
  places: readonly Point[],
  { area }: Plot,
  frame: Frame,
) {
  const { theme, fontSize } = frame;
  const size = fontSize * 0.9;
  const last = layouts.length - 1;
  const isProven = layouts[present]!.status === 'proven';
  const best = isProven ? 'best' : 'best so far';
  const taken: (Point & { end: number })[] = [];
  return [...new Set([selected, present, last, ...layouts.keys()])].flatMap((index): Shape<never>[] => {
    const place = places[index]!;
    if (!contains(inset(area, -1), place)) return [];
    const roles = [
      index === present &&
        (ignoresBudget(problem, dial) ? `${best} without the budget` : isProven ? 'best now' : best),
      index === last && layouts[last]!.now.duplicateCount === 0 && 'buy nothing',
      index === 0 && last > 0 && 'if machines were free',
    ].filter(Boolean);
    const words = [index + 1, roles.join(' · ')].filter(Boolean);
    const width = textWidth(words.join(': '), size, true);
    const overhangs = place.x + size * 0.6 + width > frame.x + frame.width;
    // The number stands at the end that is next to its point.
    const text = (overhangs ? words.toReversed() : words).join(': ');
    const x = overhangs ? place.x + size * 0.5 - width : place.x + size * 0.6;
    // A label that runs left goes under the curve, or else over the numbers of its neighbours.
    const fitsBelow = place.y + size * 1.9 < area.y + area.height;
    const y = place.y + size * (!overhangs ? -0.9 : fitsBelow ? 1.2 : -2.1);
    if (
      taken.some(
        (other) => x < other.end + 3 && other.x < x + width + 3 && Math.abs(other.y - y) < size * 1.2,
      )
    )
      return [];
    taken.push({ x, y, end: x + width });
    const bold = index === selected;
    return [
      {
        type: 'text',
        key: `name ${index}`,
        x: overhangs ? x + width : x,
        anchor: overhangs ? 'end' : undefined,
        y,
        text,
        size,
        bold,
        fill: bold ? theme.accent.ink : theme.ink,
      },
    ];
  });
}

function drawBudget({ problem }: SweepChart, { area, x }: Plot, frame: Frame): Shape<never>[] {
  const at = x(problem.limits?.budget ?? Infinity);
  if (!(at >= area.x && at <= area.x + area.width)) return [];
  return [
    {
      type: 'line',
      key: 'budget',
      x1: at,
      x2: at,
      y1: area.y,
      y2: area.y + area.height,
      ...guideStroke(frame, 'bad'),
    },
  ];
}

/** The layouts of a sweep of all prices: what each spends, at the present prices, against its size cost. */
export function investmentFigure(chart: SweepChart): Figure<number> {
  const { problem, dial, layouts, selected } = chart;
  const points = layouts.map(({ layout }) => tradeOff(problem, layout));
  const [spent, sizes] = [points.map(({ investment }) => investment), points.map(({ sizeCost }) => sizeCost)];
  const proviso = provisoOf(layouts);
  const legend: (LegendItem | false)[] = [
    { label: 'Optimal at some level of prices', symbol: 'dot', colour: 'neutral' },
    proviso !== '' && { label: 'Not proven', symbol: 'ring', colour: 'neutral' },
    ignoresBudget(problem, dial) && {
      label: `Budget: ${formatMoney(problem.plant, problem.limits!.budget!)}`,
      symbol: 'dashed',
      colour: 'bad',
    },
  ];
  return {
    kind: 'investment',
    title: `Investment against complexity${proviso}`,
    legend: legend.filter((item) => item !== false),
    draw(frame) {
      const { theme, fontSize } = frame;
      const [low, high] = [Math.min(...sizes), Math.max(...sizes)];
      const pad = (high - low || high || 1) * Math.max(0.1, (fontSize * 3.6) / frame.height);
      const most = Math.max(...spent) || 1;
      const plot = drawAxes(
        frame,
        {
          title: moneyHeading(problem.plant, ACROSS),
          domain: [most * -0.03, most * 1.06],
        },
        {
          title: moneyHeading(problem.plant, UP),
          domain: [Math.max(0, low - pad), high + pad],
        },
      );
      const places = points.map(({ investment, sizeCost }) => ({
        x: plot.x(investment),
        y: plot.y(sizeCost),
      }));
      const dots = places.map((place, index): Shape<never> => {
        const colour = index === selected ? theme.accent.fill : theme.mark;
        return {
          type: 'circle',
          key: `point ${index}`,
          ...place,
          radius: fontSize * (index === selected ? 0.48 : 0.3),
          fill: layouts[index]!.status === 'proven' ? colour : theme.paper,
          stroke: colour,
          strokeWidth: hairline(frame) * 1.5,
          clipped: true,
        };
      });
      const d = line().digits(2)(places.map(({ x, y }) => [x, y]))!;
      return {
        shapes: [
          ...plot.shapes,
          ...drawBudget(chart, plot, frame),
          { type: 'path', key: 'frontier', d, ...curveStroke(frame, 'neutral', 1.2), clipped: true },
          ...dots,
          ...drawNames(chart, places, plot, frame),
        ],
        probe(point) {
          const distance = (index: number) =>
            Math.hypot(places[index]!.x - point.x, places[index]!.y - point.y);
          const index = least(places.keys(), distance)!;
          if (distance(index) > fontSize * 2.5) return undefined;
          const band = layouts[index]!;
          const tip =
            `${band.name}: ${summariseLayout(problem, band.layout)}\nSize cost ${formatMoney(problem.plant, sizes[index]!)}\n` +
            `Prices ${spanOf(dial, band)}: ${statusText(band)}`;
          return { value: index, tip };
        },
        zoom: plot.zoom,
      };
    },
    table: () => ({
      columns: ['Layout', ACROSS, UP, 'Cost now', 'Cells', 'Duplicates', 'Best at prices', 'Status'],
      rows: layouts.map((band, index) => [
        band.name,
        ...[spent[index]!, sizes[index]!, band.now.cost, band.now.cells.length, band.now.duplicateCount].map(
          (number) => formatNumber(number),
        ),
        spanOf(dial, band),
        statusText(band),
      ]),
    }),
  };
}
