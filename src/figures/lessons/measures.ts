import { range } from '../../core/arrays';
import { formatPercent } from '../../core/format';
import type { Figure, Frame, Steps } from '../kit/figure';
import { curveStroke, hairline } from '../kit/paint';
import type { Point, Shape } from '../kit/shapes';
import { arrowPath, caption, fitted } from './drawing';

/** A made-up line: parts an hour, the hours that each stays, and the minutes that it takes on each machine. */
export const SAMPLE_LINE = {
  throughput: 4,
  hours: 6,
  minutes: 12,
  machines: ['Saw', 'Lathe', 'Drill'],
} as const;

const { throughput, hours, minutes, machines } = SAMPLE_LINE;
const inside = throughput * hours;
const utilisation = (throughput * minutes) / 60;

const MEASURES = [
  {
    name: 'Throughput',
    value: `${throughput} parts an hour`,
    sentence: `Throughput is what comes out: ${throughput} finished parts an hour.`,
  },
  {
    name: 'Machine utilisation',
    value: formatPercent(utilisation),
    sentence: `Each machine works on ${throughput} parts an hour for ${minutes} minutes each, so it is busy ${formatPercent(utilisation)} of the time.`,
  },
  {
    name: 'Work in progress',
    value: `${inside} parts`,
    sentence: `Work in progress is all that has come in and not gone out: ${inside} parts, most of them in a queue.`,
  },
  {
    name: 'Lead time',
    value: `${hours} hours`,
    sentence: `Lead time runs from door to door: ${hours} hours, for ${minutes * machines.length} minutes of work.`,
  },
] as const;

function drawLine(frame: Frame, lit: number): Shape<never>[] {
  const { theme, fontSize } = frame;
  const { unit, ...box } = fitted(frame, 26, 15);
  const at = (x: number, y: number): Point => ({ x: box.x + x * unit, y: box.y + y * unit });
  const size = Math.min(fontSize * 1.25, unit * 0.95);
  const inkOf = (measure: number) => (measure === lit ? theme.accent.fill : theme.mark);
  const part = (key: string, x: number, y: number, measure: number): Shape<never> => ({
    type: 'circle',
    key,
    ...at(x, y),
    radius: unit * 0.34,
    fill: inkOf(measure),
  });
  const arrow = (key: string, from: Point, to: Point, stroke: string): Shape<never> => ({
    type: 'path',
    key,
    d: arrowPath([from, to], unit * 0.4),
    ...curveStroke(frame, 'neutral'),
    stroke,
  });
  const rect = (key: string, x: number, y: number, width: number, height: number) =>
    ({
      type: 'rect',
      key,
      ...at(x, y),
      width: width * unit,
      height: height * unit,
      radius: unit * 0.15,
      strokeWidth: hairline(frame),
    }) as const;

  const stations = machines.flatMap((name, station) => {
    const left = 1.6 + station * 7;
    const queue = range(inside / machines.length - 1).map((place) =>
      part(
        `${name} waiting ${place}`,
        left + 2.7 - Math.floor(place / 3) * 0.9,
        7.2 + ([0, -0.9, 0.9][place % 3] ?? 0),
        2,
      ),
    );
    return [
      ...queue,
      { ...rect(name, left + 3.5, 5.3, 3, 3.4), fill: theme.paper, stroke: theme.mark },
      ...caption(frame, `${name} name`, name, at(left + 5, 6.05), box.width, { size }),
      part(`${name} working`, left + 5, 7.2, 2),
      { ...rect(`${name} time`, left + 3.8, 8, 2.4, 0.4), stroke: inkOf(1) },
      { ...rect(`${name} busy`, left + 3.8, 8, 2.4 * utilisation, 0.4), fill: inkOf(1) },
    ];
  });
  const places = [at(22.6, 2.4), at(13.6, 2.4), at(4.6, 2.4), at(12, 12.6)];
  const pointers = [
    [24.4, 6.2],
    [13.6, 5.2],
    [3.8, 5.8],
  ] as const;
  const labels = MEASURES.slice(0, lit + 1).flatMap(({ name, value }, index): Shape<never>[] => {
    const { x, y } = places[index]!;
    const look = { size, fill: index === lit ? theme.accent.ink : theme.ink };
    const pointer = pointers[index] && at(pointers[index][0], pointers[index][1]);
    return [
      ...caption(frame, `${name} name`, name, { x, y: y - size * 0.7 }, box.width, { ...look, bold: true }),
      ...caption(frame, `${name} value`, value, { x, y: y + size * 0.7 }, box.width, look),
      pointer
        ? {
            type: 'line',
            key: `${name} pointer`,
            x1: x,
            y1: y + size * 1.5,
            x2: pointer.x,
            y2: pointer.y,
            stroke: inkOf(index),
            strokeWidth: hairline(frame),
          }
        : arrow('door to door', at(1.4, 10.7), at(22.8, 10.7), inkOf(index)),
    ];
  });
  return [
    { ...rect('plant', 1.4, 4.5, 21.4, 5.2), fill: theme.surface, stroke: theme.edge },
    arrow('in', at(0, 7.2), at(1.2, 7.2), theme.mark),
    ...stations,
    ...range(throughput).map((place) => part(`finished ${place}`, 23.5 + place * 0.72, 6.8, 0)),
    arrow('out', at(23.1, 7.8), at(26, 7.8), inkOf(0)),
    ...labels,
  ];
}

/** Measures up to `lit` are named. */
const measuresFigure = (lit: number): Figure<never> => ({
  kind: 'four-measures',
  title: 'Four measures of a small plant',
  legend: [{ label: 'A part', symbol: 'dot', colour: 'neutral' }],
  draw: (frame) => ({ shapes: drawLine(frame, lit) }),
  table: () => ({ columns: ['Measure', 'Value'], rows: MEASURES.map(({ name, value }) => [name, value]) }),
});

export const MEASURE_STEPS: Steps<never> = [
  () => ({
    sentence: 'Every part is sawn, turned and drilled, and waits its turn at each machine.',
    figure: measuresFigure(-1),
  }),
  ...MEASURES.map(({ sentence }, index) => () => ({ sentence, figure: measuresFigure(index) })),
];
