import { least, line } from 'd3';
import { formatPercent, plural } from '../../core/format';
import { cellTarget } from '../../core/model/target';
import { formatShortMoney } from '../../core/model/units';
import {
  describeCells,
  describeMachines,
  formatSpending,
  nameOfPlan,
  measuresFor,
  statusOfPlan,
} from '../../core/plans/describePlan';
import type { Plan, PlanList } from '../../core/plans/plan';
import { isUnpriced } from '../../core/plans/realPrices';
import { drawAxes, type Plot } from '../charts/axes';
import type { Figure, Frame, LegendItem } from '../kit/figure';
import { curveStroke, guideStroke, hairline } from '../kit/paint';
import { contains, inset, type Box, type Point, type Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';

const UP = 'Size of cells (one shop = 100%)';

/** Where every plan is smaller, the level of one shop is left out, as it would flatten the curve. */
const MIN_SIZE_BESIDE_ONE_SHOP = 0.5;

const overlap = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** The curve falls to the right, so there is room above and right of each point. A crowded one keeps just its letter. */
function drawLabels({ plans, present }: PlanList, places: readonly Point[], { area }: Plot, frame: Frame) {
  const size = frame.fontSize * 0.9;
  const taken: Box[] = places.map(({ x, y }) => ({
    x: x - size * 0.35,
    y: y - size * 0.35,
    width: size * 0.7,
    height: size * 0.7,
  }));
  return [...new Set(present ? [present, ...plans] : plans)].flatMap((plan): Shape<never>[] => {
    const place = places[plans.indexOf(plan)]!;
    if (!contains(inset(area, -1), place)) return [];
    const bold = plan === present;
    const name = plan.letter ?? 'Now';
    const label = [`${name}: ${plural(plan.arrangement.cells.length, 'cell')}`, name]
      .flatMap((text) => {
        const width = textWidth(text, size, true);
        const x = Math.min(place.x + size * 0.6, frame.x + frame.width - width);
        return [-1.5, 0.6].map((rise) => ({ text, x, y: place.y + size * rise, width, height: size * 1.05 }));
      })
      .find((box) => !taken.some((other) => overlap(box, other)));
    if (!label) return [];
    taken.push(label);
    const { text, x, y, height } = label;
    const fill = bold ? frame.theme.accent.ink : frame.theme.ink;
    return [{ type: 'text', key: `label ${name}`, x, y: y + height / 2, text, size, bold, fill }];
  });
}

/** A level to compare the plans with, named at its right end. */
function drawLevel(name: string, size: number, { area, y }: Plot, frame: Frame): Shape<never>[] {
  const [at, end] = [y(size), area.x + area.width];
  if (at < area.y || at > area.y + area.height) return [];
  const { fontSize, theme } = frame;
  return [
    { type: 'line', key: name, x1: area.x, x2: end, y1: at, y2: at, ...guideStroke(frame) },
    {
      type: 'text',
      key: `${name} label`,
      x: end,
      y: at - fontSize * 0.7,
      text: name,
      size: fontSize * 0.9,
      anchor: 'end',
      fill: theme.muted,
    },
  ];
}

function drawLevels({ plans: [first] }: PlanList, plot: Plot, frame: Frame): Shape<never>[] {
  const isApart =
    first?.arrangement.duplicateCount === 0 &&
    Math.abs(plot.y(first.size) - plot.y(1)) > frame.fontSize * 1.6;
  return [
    ...drawLevel('One shop', 1, plot, frame),
    ...(isApart ? drawLevel('No duplicates', first.size, plot, frame) : []),
  ];
}

/** What each plan spends on duplicates, against the size of its cells. */
export function plansFigure(list: PlanList): Figure<Plan> {
  const {
    problem: { plant, repricing },
    plans,
    present,
  } = list;
  const isCounted = isUnpriced(plant);
  const across = isCounted
    ? 'Duplicates bought'
    : `Spent on duplicates${repricing ? ', at the what-if prices' : ''}`;
  const spent = ({ shopping }: Plan) => shopping.forCells.price;
  const bought = ({ shopping }: Plan, most: number) =>
    describeMachines(plant, shopping.forCells, most) || 'nothing';
  const legend: (LegendItem | false)[] = [
    plans.some(({ isProven }) => isProven) && {
      label: 'Proven: no smaller cells for the money',
      symbol: 'dot',
      colour: 'neutral',
    },
    plans.some(({ isProven }) => !isProven) && {
      label: 'Best found, not proven',
      symbol: 'ring',
      colour: 'neutral',
    },
  ];
  return {
    kind: 'plans',
    title: `${isCounted ? 'Duplicates' : 'Money spent'} against the size of cells`,
    legend: legend.filter((item) => item !== false),
    cells: () => present?.arrangement.cells.map((cell) => cellTarget(plant, cell)) ?? [],
    draw(frame) {
      const { theme, fontSize } = frame;
      const most = Math.max(...plans.map(spent)) || 1;
      const largest = Math.max(...plans.map(({ size }) => size));
      const top = largest < MIN_SIZE_BESIDE_ONE_SHOP ? largest || 1 : Math.max(1, largest);
      const plot = drawAxes(
        frame,
        {
          title: across,
          domain: [most * -0.03, most * 1.08],
          whole: isCounted || most === 1,
          format: (amount) => formatShortMoney(isCounted ? {} : plant, amount),
        },
        {
          title: UP,
          domain: [0, top * (1.02 + (fontSize * 2) / frame.height)],
          format: (share) => formatPercent(share),
        },
      );
      const places = plans.map((plan) => ({ x: plot.x(spent(plan)), y: plot.y(plan.size) }));
      const dots = plans.map((plan, index): Shape<never> => {
        const colour = plan === present ? theme.accent.fill : theme.mark;
        return {
          type: 'circle',
          key: `plan ${plan.letter ?? 'now'}`,
          ...places[index]!,
          radius: fontSize * (plan === present ? 0.5 : 0.34),
          fill: plan.isProven ? colour : theme.paper,
          stroke: colour,
          strokeWidth: hairline(frame) * (plan === present ? 2.5 : 1.5),
          clipped: true,
        };
      });
      const d = line().digits(2)(places.map(({ x, y }) => [x, y]))!;
      return {
        shapes: [
          ...plot.shapes,
          ...drawLevels(list, plot, frame),
          { type: 'path', key: 'frontier', d, ...curveStroke(frame, 'neutral', 1.2), clipped: true },
          ...dots,
          ...drawLabels(list, places, plot, frame),
        ],
        probe(point) {
          const distance = (index: number) =>
            Math.hypot(places[index]!.x - point.x, places[index]!.y - point.y);
          const index = least(places.keys(), distance)!;
          if (distance(index) > fontSize * 2.5) return undefined;
          const plan = plans[index]!;
          const purchase =
            plan.shopping.forCells.count > 0
              ? `Buy ${bought(plan, 6)}: ${formatSpending(plant, spent(plan))}`
              : 'No duplicates';
          return {
            value: plan,
            tip: `${nameOfPlan(plan)} (${statusOfPlan(plan)})\n${describeCells(plan)}\n${purchase}`,
          };
        },
        zoom: plot.zoom,
      };
    },
    table: () => ({
      columns: [
        'Plan',
        'Cells',
        'Duplicates',
        across,
        ...measuresFor(plans[0]).map(({ title }) => title),
        'Status',
      ],
      rows: plans.map((plan) => [
        nameOfPlan(plan) + (plan === present && plan.letter ? ' (chosen)' : ''),
        describeCells(plan),
        bought(plan, Infinity),
        formatSpending(plant, spent(plan)),
        ...measuresFor(plans[0]).map(({ text }) => text(plan)),
        statusOfPlan(plan),
      ]),
    }),
  };
}
