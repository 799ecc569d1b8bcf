import { interpolateRgb } from 'd3';
import { range } from '../../core/arrays';
import { amountsIn, netOf, sumsOf, totalOf, type FromToChart } from '../../core/flow/fromTo';
import { ratioOf } from '../../core/flow/hollier';
import { formatAmount, formatRatio, type LineStep, type MarginEntry } from '../../core/flow/lineSteps';
import { isZoomed } from '../kit/camera';
import { isPrinted, type Drawing, type Figure, type Frame, type Table } from '../kit/figure';
import { hairline } from '../kit/paint';
import { contains, inset, overlaps, round, type Box, type Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';
import { explainMove, formatRoughAmount, formatShortAmount } from './amounts';
import { fitChart } from './fitChart';

/** More entries in view than this are drawn as one path for each shade. */
const MAX_SHAPES = 1500;
const SHADES = 8;

/** A step of Hollier's methods, as the chart shows it. */
export type ChartMarks = Omit<LineStep, 'sentence' | 'places'>;

interface Margin {
  readonly of: MarginEntry['of'] | 'net';
  readonly title: string;
  text(machine: number, format: (amount: number) => string): string;
  tip(machine: number): string;
}

/** The row of sums, and then the columns of them. */
function marginsOf(chart: FromToChart, marks?: ChartMarks): [Margin, ...Margin[]] {
  const sums = marks?.sums ?? sumsOf(chart);
  const [from, to] = [sums.from.map(formatAmount), sums.to.map(formatAmount)];
  const { machines } = chart;
  const net: Margin = {
    of: 'net',
    title: 'From − To',
    text: (machine, format) => (netOf(sums, machine) > 0 ? '+' : '') + format(netOf(sums, machine)),
    tip(machine) {
      const amount = netOf(sums, machine);
      const meaning =
        amount === 0
          ? 'As much leaves as arrives at'
          : `${formatAmount(Math.abs(amount))} ${amount > 0 ? 'enter the line at' : 'leave the line at'}`;
      return `${from[machine]} − ${to[machine]}\n${meaning} ${machines[machine]}`;
    },
  };
  const ratio: Margin = {
    of: 'ratio',
    title: 'From/To',
    text: (machine) => formatRatio(ratioOf(sums, machine)),
    tip: (machine) => `${from[machine]} / ${to[machine]}`,
  };
  return [
    {
      of: 'to',
      title: 'To',
      text: (machine, format) => format(sums.to[machine]!),
      tip: (machine) => `${machines[machine]} receives ${to[machine]}: the sum of its column`,
    },
    {
      of: 'from',
      title: 'From',
      text: (machine, format) => format(sums.from[machine]!),
      tip: (machine) => `${machines[machine]} sends ${from[machine]}: the sum of its row`,
    },
    ...(marks ? (marks.showsRatios ? [ratio] : []) : [net]),
  ];
}

function fitOf(chart: FromToChart, frame: Frame, margins: readonly Margin[], needsKeys: boolean) {
  // Room for the first sums, so that the chart holds still while they shrink.
  const [receives] = marginsOf(chart);
  const fitWith = (format: typeof formatAmount) => {
    const textsOf = ({ text }: Margin) => chart.machines.map((_, machine) => text(machine, format));
    const sums = [
      ...margins.slice(1).flatMap((margin) => [margin.title, ...textsOf(margin)]),
      format(totalOf(chart)),
    ];
    return {
      format,
      ...fitChart(frame, chart.machines, textsOf(receives), sums, margins.length - 1, needsKeys),
    };
  };
  const rough = fitWith(formatRoughAmount);
  const isLegible = ({ showsAmounts, size }: typeof rough) =>
    showsAmounts && size >= Math.min(rough.size, frame.fontSize) * 0.7;
  return [formatAmount, formatShortAmount].map(fitWith).find(isLegible) ?? rough;
}

/** `needsKeys` numbers the machines, for a drawing beside it that has no room for their names. */
export function drawFromTo(
  chart: FromToChart,
  frame: Frame,
  marks?: ChartMarks,
  needsKeys = false,
): Drawing<never> {
  const { theme, camera } = frame;
  const [receives, ...margins] = marginsOf(chart, marks);
  const { body, size, margin, format, rowNames, columnNames, isTurned, showsAmounts, keyList } = fitOf(
    chart,
    frame,
    [receives, ...margins],
    needsKeys,
  );
  const count = chart.machines.length;
  const struck = new Set(marks?.struck);
  const [width, height] = [
    body.width / count / (camera.x[1] - camera.x[0]),
    body.height / count / (camera.y[1] - camera.y[0]),
  ];
  const xOf = (column: number) => body.x + (column - camera.x[0] * count) * width;
  const yOf = (row: number) => body.y + (row - camera.y[0] * count) * height;
  const entryAt = (row: number, column: number): Box => ({ x: xOf(column), y: yOf(row), width, height });
  const [right, bottom] = [body.x + body.width, body.y + body.height];
  const rows = range(count).filter((row) => yOf(row + 0.4) > body.y && yOf(row + 0.6) < bottom);
  const columns = range(count).filter((column) => xOf(column + 0.4) > body.x && xOf(column + 0.6) < right);
  const clipped = isZoomed(camera);
  let isWhole = true;

  /** Nothing where the box has no room for it. */
  function textIn(key: string, text: string, box: Box, look: object = {}): Shape<never>[] {
    const fits = box.height >= size * 1.2 && textWidth(text, size, true) + size * 0.25 <= box.width;
    isWhole &&= fits;
    const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    return fits
      ? [{ type: 'text', key, text, ...middle, size, anchor: 'middle', fill: theme.ink, ...look }]
      : [];
  }
  const faded = (...machines: number[]) =>
    machines.some((machine) => struck.has(machine)) ? { opacity: 0.35 } : {};

  const most = chart.moves.reduce((most, { amount }) => Math.max(most, amount), 0);
  const shade = (amount: number) =>
    interpolateRgb(
      theme.paper,
      theme.accent.fill,
    )(0.06 + (0.3 * Math.ceil((amount / most) * SHADES)) / SHADES);
  const inView = chart.moves.filter(({ from, to }) => overlaps(entryAt(from, to), body));
  const outline = (box: Box) =>
    `M${round(box.x)} ${round(box.y)}h${round(box.width)}v${round(box.height)}h${round(-box.width)}z`;
  const entries: Shape<never>[] =
    inView.length > MAX_SHAPES
      ? [...new Set(inView.map(({ amount }) => shade(amount)))].map((fill) => {
          const d = inView
            .flatMap(({ from, to, amount }) => (shade(amount) === fill ? outline(entryAt(from, to)) : []))
            .join('');
          isWhole = false;
          return { type: 'path', key: `entries ${fill}`, d, fill, clipped };
        })
      : inView.flatMap(({ from, to, amount }): Shape<never>[] => {
          const [key, box, look] = [
            `entry ${from} ${to}`,
            entryAt(from, to),
            { ...faded(from, to), clipped },
          ];
          return [
            { type: 'rect', key, ...box, fill: shade(amount), ...look },
            ...textIn(key, format(amount), box, look),
          ];
        });

  const targetOf = (machine: number) => chart.ids && { machines: [chart.ids[machine]!] };
  function drawSum({ of, text, tip }: Margin, machine: number, box: Box): Shape<never>[] {
    if (struck.has(machine)) return [];
    const key = `${of} ${machine}`;
    const isMarked = marks?.marked.some((entry) => entry.machine === machine && entry.of === of);
    const fill = isMarked ? theme.paper : of === 'net' ? theme.muted : theme.ink;
    return [
      ...(isMarked
        ? [{ type: 'rect', key, ...inset(box, 1), radius: size / 4, fill: theme.accent.ink } as const]
        : []),
      ...textIn(key, text(machine, format), box, {
        bold: of !== 'net',
        fill,
        tip: tip(machine),
        target: targetOf(machine),
      }),
    ];
  }
  const marginBox = (index: number, y: number, height: number) => ({
    x: right + index * margin.width,
    y,
    width: margin.width,
    height,
  });
  const name = (key: string, text: string, machine: number) =>
    ({
      type: 'text',
      key,
      text,
      size,
      fill: theme.ink,
      tip: chart.machines[machine],
      target: targetOf(machine),
      ...faded(machine),
    }) as const;
  const heading = { type: 'text', size, fill: theme.muted } as const;
  const [namesX, namesY] = [body.x - size * 0.5, body.y - size * 0.8];
  const namesTop =
    body.y - size * (isTurned ? Math.max(...columnNames.map((text) => textWidth(text, 1))) + 0.6 : 1.5);
  const lines = [
    ...(height > size / 2
      ? rows.map(
          (row) =>
            `M${round(body.x)} ${round(Math.max(body.y, yOf(row)))}H${round(right + margins.length * margin.width)}`,
        )
      : []),
    ...(width > size / 2
      ? columns.map(
          (column) =>
            `M${round(Math.max(body.x, xOf(column)))} ${round(body.y)}V${round(bottom + margin.height)}`,
        )
      : []),
  ];

  const strikes = [...struck].map((machine) => ({
    key: `strike ${machine}`,
    d: `M${round(body.x)} ${round(yOf(machine + 0.5))}H${round(right)}M${round(xOf(machine + 0.5))} ${round(body.y)}V${round(bottom)}`,
  }));

  const shapes: Shape<never>[] = [
    {
      type: 'path',
      key: 'diagonal',
      d: range(count)
        .map((machine) => outline(entryAt(machine, machine)))
        .join(''),
      fill: theme.surface,
      clipped,
    },
    ...entries,
    { type: 'path', key: 'grid', d: lines.join(''), stroke: theme.line, strokeWidth: hairline(frame) },
    ...strikes.map(({ key, d }): Shape<never> => ({
      type: 'path',
      key,
      d,
      stroke: theme.edge,
      strokeWidth: hairline(frame),
      clipped,
    })),
    { type: 'rect', key: 'body', ...body, stroke: theme.edge, strokeWidth: hairline(frame) },
    { ...heading, key: 'rows are', text: 'from', x: namesX, y: namesY, anchor: 'end' },
    {
      ...heading,
      key: 'columns are',
      text: 'to',
      x: body.x + body.width / 2,
      y: namesTop - size * 0.7,
      anchor: 'middle',
    },
    ...rows.flatMap((row): Shape<never>[] => [
      ...(height >= size * 1.2
        ? [
            {
              ...name(`machine ${row} →`, rowNames[row]!, row),
              x: namesX,
              y: yOf(row + 0.5),
              anchor: 'end',
            } as const,
          ]
        : []),
      ...margins.flatMap((sums, index) => drawSum(sums, row, marginBox(index, yOf(row), height))),
    ]),
    ...columns.flatMap((column): Shape<never>[] => {
      const label = { ...name(`machine → ${column}`, columnNames[column]!, column), x: xOf(column + 0.5) };
      const fits = width >= (isTurned ? size * 1.2 : textWidth(label.text, size) + size * 0.2);
      const placed = isTurned
        ? { ...label, y: body.y - size * 0.4, angle: -90 }
        : ({ ...label, y: namesY, anchor: 'middle' } as const);
      return [
        ...(fits ? [placed] : []),
        ...drawSum(receives, column, { x: xOf(column), y: bottom, width, height: margin.height }),
      ];
    }),
    ...margins.flatMap(({ of, title }, index) =>
      textIn(`${of} title`, title, marginBox(index, namesY - size, 2 * size), { bold: true }),
    ),
    {
      ...heading,
      key: 'to title',
      text: receives.title,
      x: namesX,
      y: bottom + margin.height / 2,
      anchor: 'end',
      bold: true,
      fill: theme.ink,
    },
    ...(marks
      ? []
      : textIn('total', format(totalOf(chart)), marginBox(0, bottom, margin.height), {
          fill: theme.muted,
          tip: 'All moves',
        })),
    ...(keyList?.draw(bottom + margin.height) ?? []),
  ];
  const zooms = clipped || ((!showsAmounts || size < frame.fontSize * 0.75) && !isPrinted(frame));
  return {
    shapes,
    leftOut: isWhole ? undefined : 'every name and amount',
    zoom: zooms
      ? {
          area: body,
          maxScale: { x: (count * size * 6) / body.width, y: (count * size * 2.5) / body.height },
        }
      : undefined,
    probe(point) {
      const move = contains(body, point) && inView.find(({ from, to }) => contains(entryAt(from, to), point));
      if (!move) return undefined;
      const ring = {
        type: 'rect',
        key: 'entry',
        ...entryAt(move.from, move.to),
        stroke: theme.accent.fill,
        strokeWidth: hairline(frame) * 2,
        clipped,
      } as const;
      return { ...explainMove(chart, move), shapes: [ring] };
    },
  };
}

export function fromToTable(chart: FromToChart, marks?: ChartMarks): Table {
  const [receives, ...margins] = marginsOf(chart, marks);
  const amounts = amountsIn(chart);
  const left = [...chart.machines.keys()].filter((machine) => !marks?.struck.includes(machine));
  return {
    columns: [
      'From \\ To',
      ...left.map((machine) => chart.machines[machine]!),
      ...margins.map(({ title }) => title),
    ],
    rows: [
      ...left.map((from) => [
        chart.machines[from]!,
        ...left.map((to) => (amounts[from]![to] ? formatAmount(amounts[from]![to]) : '')),
        ...margins.map(({ text }) => text(from, formatAmount)),
      ]),
      [receives.title, ...left.map((to) => receives.text(to, formatAmount)), ...margins.map(() => '')],
    ],
  };
}

/** What goes from each machine to each other, with the sums of rows and columns. */
export const fromToFigure = (chart: FromToChart, title: string): Figure<never> => ({
  kind: 'from-to chart',
  title,
  draw: (frame) => drawFromTo(chart, frame),
  table: () => fromToTable(chart),
});
